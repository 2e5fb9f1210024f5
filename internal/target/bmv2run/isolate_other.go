//go:build !linux

package bmv2run

import "syscall"

func isolate(*syscall.SysProcAttr) {}
