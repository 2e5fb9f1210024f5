//go:build unix

package portctl

import (
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/sys/unix"
)

func mapFile(file *os.File, offset int64, size int) ([]byte, error) {
	return unix.Mmap(int(file.Fd()), offset, size, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_SHARED)
}

func unmapFile(mapped []byte) { _ = unix.Munmap(mapped) }

// tryLock takes the file for this process until it is closed, and reports whether it was free.
// A file that can't be locked at all counts as free.
func tryLock(file *os.File) bool {
	return unix.Flock(int(file.Fd()), unix.LOCK_EX|unix.LOCK_NB) != unix.EWOULDBLOCK
}

func isUIO(path string) bool {
	target, err := filepath.EvalSymlinks(path)
	return err == nil && strings.HasPrefix(filepath.Base(target), "uio")
}
