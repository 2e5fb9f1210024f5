//go:build !linux

package bmv2run

import "syscall"

func confine(*syscall.SysProcAttr, bool) {}
