package lab

import (
	"os/exec"
	"os/signal"
	"syscall"

	"golang.org/x/sys/unix"
)

// lendTerminal makes a command the terminal's foreground job. The result takes the terminal back.
func lendTerminal(cmd *exec.Cmd) (takeBack func()) {
	cmd.SysProcAttr.Foreground = true
	return func() {
		signal.Ignore(syscall.SIGTTOU)
		_ = unix.IoctlSetPointerInt(0, unix.TIOCSPGRP, syscall.Getpgrp())
	}
}
