//go:build !linux

package lab

import "os/exec"

// lendTerminal is never reached, because Check refuses any system but Linux.
func lendTerminal(*exec.Cmd) (takeBack func()) { return nil }
