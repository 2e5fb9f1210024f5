package output

import (
	"errors"
	"os"
	"sync"
)

var errInterrupted = errors.New("interrupted")

// unfinished holds the temporary files and folders of this process, so that it can remove
// them even when the code that made them is stuck.
var unfinished = struct {
	sync.Mutex
	paths       map[string]bool
	interrupted bool
}{paths: map[string]bool{}}

// unlessInterrupted runs a short step that makes or names files. Interrupt waits for it, so the step
// happens whole or not at all.
func unlessInterrupted(step func() error) error {
	unfinished.Lock()
	defer unfinished.Unlock()
	if unfinished.interrupted {
		return errInterrupted
	}
	return step()
}

// Interrupt makes every later attempt to create or commit an output fail. A command that is
// interrupted may take a cut-off input for a whole one, so nothing that it goes on to write can be trusted.
func Interrupt() {
	unfinished.Lock()
	defer unfinished.Unlock()
	unfinished.interrupted = true
}

// RemoveUnfinished removes every uncommitted file and every scratch folder, before the process exits.
func RemoveUnfinished() {
	unfinished.Lock()
	defer unfinished.Unlock()
	for path := range unfinished.paths {
		_ = os.RemoveAll(path) // nothing more can be done about it
	}
	clear(unfinished.paths)
}

// Scratch makes a temporary folder, as os.MkdirTemp does. The caller should defer Discard.
func Scratch(parent, prefix string) (dir string, err error) {
	err = unlessInterrupted(func() error {
		if dir, err = os.MkdirTemp(parent, prefix); err == nil {
			unfinished.paths[dir] = true
		}
		return err
	})
	return dir, err
}

// Discard removes a temporary file or folder, if it is still there.
func Discard(path string) {
	_ = os.RemoveAll(path) // nothing more can be done about it
	unfinished.Lock()
	defer unfinished.Unlock()
	delete(unfinished.paths, path)
}
