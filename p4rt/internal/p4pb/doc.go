// Package p4pb is the Go form of the P4Runtime messages that qdc uses. Only p4rt
// imports it, so moving to the official bindings touches nothing else.
package p4pb

//go:generate protoc --go_out=. --go_opt=paths=source_relative p4rt.proto
