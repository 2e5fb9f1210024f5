//go:build !linux

package softswitch

import (
	"errors"
	"time"
)

var errNotLinux = errors.New("only Linux can forward frames between namespaces")

// Port sends and receives the frames of one interface. Only Linux has any.
type Port struct{}

// OpenPorts fails.
func OpenPorts(string, bool, ...string) ([]Port, error) { return nil, errNotLinux }

// Receive fails.
func (Port) Receive([]byte) ([]byte, error) { return nil, errNotLinux }

// Send fails.
func (Port) Send([]byte) error { return errNotLinux }

// Missed is 0.
func (Port) Missed() int64 { return 0 }

// Close does nothing.
func (Port) Close() {}

func await([]Port, time.Duration, []bool) error { return errNotLinux }
