// Package compat tests that what was released keeps working: the Go API, commands and flags,
// .qd files with their decisions, stored traces and logs, emitted ports and register addresses.
//
// The folder testdata holds all that the tests need of the release, which is commit 08e09ab.
// To record another release, name a checkout of it:
//
//	QDC_RELEASE=/path/to/checkout go test ./internal/testkit/compat -run TestRecord
package compat
