//go:build unix

package tool

import (
	"os/exec"
	"syscall"
)

// killAsGroup gives a command a process group of its own, all of which is killed when it is cancelled.
func killAsGroup(cmd *exec.Cmd) {
	cmd.SysProcAttr.Setpgid = true
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
