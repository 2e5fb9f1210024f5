// Package output writes files and folders all or nothing: a run that fails or is
// interrupted leaves what was there before.
package output

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// File is an output that takes its name only when it is committed. Standard output,
// devices and pipes can't be replaced, so they are written as the data comes.
type File struct {
	*bufio.Writer
	name   string // as the user gave it
	file   *os.File
	target string // where a temporary file goes on Commit; "" if there is none
	done   bool
}

// Create starts writing path. "-" is standard output. The caller should defer Abort.
func Create(path string) (*File, error) {
	f := &File{name: path}
	if err := f.open(); err != nil {
		return nil, failure(path, err)
	}
	f.Writer = bufio.NewWriterSize(f.file, 1<<16)
	return f, nil
}

func (f *File) open() error {
	if f.name == "" {
		return errors.New("the name is empty")
	}
	if f.file = standard(f.name); f.file != nil {
		return nil
	}
	info, err := os.Stat(f.name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case info.IsDir():
		return errors.New("it is a folder")
	case !info.Mode().IsRegular():
		f.file, err = os.OpenFile(f.name, os.O_WRONLY, 0)
		return err
	case info.Mode().Perm()&0o200 == 0:
		return errors.New("it is read-only")
	}
	f.target = resolve(f.name)
	err = unlessInterrupted(func() (err error) {
		if f.file, err = os.OpenFile(temporary(f.target), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err == nil {
			unfinished.paths[f.file.Name()] = true
		}
		return err
	})
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no folder %s", filepath.Dir(f.target))
	}
	if err == nil && info != nil {
		_ = f.file.Chmod(info.Mode().Perm()) // some file systems have no modes
	}
	return err
}

// IsStdout reports whether path stands for this process's standard output.
func IsStdout(path string) bool { return standard(path) == os.Stdout }

// standard returns the standard stream that path names, if any. Opening it again
// would lose the shell's position in a redirected file.
func standard(path string) *os.File {
	switch path {
	case "-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1":
		return os.Stdout
	case "/dev/stderr", "/dev/fd/2", "/proc/self/fd/2":
		return os.Stderr
	}
	return nil
}

// resolve follows symbolic links, also to a file that doesn't exist yet.
func resolve(path string) string {
	for range 40 {
		if dir, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
			path = filepath.Join(dir, filepath.Base(path))
		}
		link, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(link) {
			link = filepath.Join(filepath.Dir(path), link)
		}
		path = link
	}
	return path
}

// temporary returns an unused name in the same folder as path.
func temporary(path string) string {
	return filepath.Join(filepath.Dir(path), ".qdc-"+rand.Text()[:12]+".tmp")
}

// Write buffers p. An error is kept, and Commit returns it too.
func (f *File) Write(p []byte) (int, error) {
	n, err := f.Writer.Write(p)
	return n, failure(f.name, err)
}

// Commit finishes the file and gives it its name.
func (f *File) Commit() error {
	if f.done {
		return failure(f.name, os.ErrClosed)
	}
	f.done = true
	err := f.Flush()
	if closed := f.close(); err == nil {
		err = closed
	}
	if err == nil && f.target != "" {
		err = unlessInterrupted(func() error { return os.Rename(f.file.Name(), f.target) })
	}
	f.remove()
	return failure(f.name, err)
}

// Abort discards the file. It does nothing after Commit.
func (f *File) Abort() {
	if !f.done {
		f.done = true
		_ = f.close() // the data is being thrown away
		f.remove()
	}
}

func (f *File) close() error {
	if f.file == os.Stdout || f.file == os.Stderr {
		return nil
	}
	return f.file.Close()
}

func (f *File) remove() {
	if f.target != "" {
		Discard(f.file.Name())
	}
}

// WriteFile writes data to path, all or nothing.
func WriteFile(path string, data []byte) error {
	f, err := Create(path)
	if err != nil {
		return err
	}
	defer f.Abort()
	if _, err := f.Write(data); err != nil {
		return err
	}
	return f.Commit()
}

// Distinct returns an error if writing path would replace one of the inputs, under
// any of its names. The input "-" is standard input.
func Distinct(path string, inputs ...string) error {
	out, err := os.Stat(path)
	if path == "-" || err != nil || !out.Mode().IsRegular() {
		return nil //nolint:nilerr // what isn't a file can't be replaced
	}
	for _, name := range inputs {
		in, err := os.Stat(name)
		if name == "-" {
			in, err = os.Stdin.Stat()
		}
		if err == nil && os.SameFile(in, out) {
			return fmt.Errorf("cannot write %s: it is also the input %s", path, name)
		}
	}
	return nil
}

// failure words an error with the name that the user knows, not a temporary one.
func failure(name string, err error) error {
	if err == nil {
		return nil
	}
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	} else if link, ok := errors.AsType[*os.LinkError](err); ok {
		err = link.Err
	}
	return fmt.Errorf("cannot write %s: %w", name, err)
}
