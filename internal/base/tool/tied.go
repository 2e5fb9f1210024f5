package tool

import (
	"os/exec"
	"path/filepath"
	"runtime"
)

// StartTied starts a Command that, on Linux, can't outlive this process even if that is
// killed. The channel is closed when the command has ended, and its ProcessState is set.
func StartTied(cmd *exec.Cmd) (exited <-chan struct{}, err error) {
	dieWithParent(cmd.SysProcAttr)
	started, done := make(chan error), make(chan struct{})
	go func() {
		defer close(done)
		// To the kernel, the parent is the thread.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		err := cmd.Start()
		if started <- err; err == nil {
			_ = cmd.Wait()
		}
	}()
	if err := <-started; err != nil {
		return nil, &Error{Tool: filepath.Base(cmd.Path), Problem: err.Error()}
	}
	return done, nil
}
