package output

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Manifest is the file in which WriteDir lists what it wrote, in sha256sum's format.
const Manifest = ".qdc-files"

// WriteDir makes dir hold the files, whose names are relative and may have folders.
// It removes the files of an earlier call that are no longer among them. It never
// replaces or removes a file that it didn't write or that has been edited since, and
// it changes nothing unless it can write everything.
func WriteDir(dir string, files map[string][]byte) error {
	if dir == "" {
		return errors.New("cannot write the output: the folder's name is empty")
	}
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return fmt.Errorf("cannot write %s: it is a file, not a folder", dir)
	}
	earlier := readManifest(dir)
	names := slices.Sorted(maps.Keys(files))
	var manifest bytes.Buffer
	for _, name := range names {
		if err := replaceable(dir, name, files[name], earlier[name]); err != nil {
			return failure(filepath.Join(dir, name), err)
		}
		fmt.Fprintf(&manifest, "%s  %s\n", digest(files[name]), name)
	}

	return unlessInterrupted(func() error {
		var s staging
		defer s.undo()
		for _, name := range names {
			if err := s.add(filepath.Join(dir, name), files[name]); err != nil {
				return err
			}
		}
		if err := s.add(filepath.Join(dir, Manifest), manifest.Bytes()); err != nil {
			return err
		}
		if err := s.commit(); err != nil {
			return err
		}
		for name, sum := range earlier {
			if _, wanted := files[name]; !wanted {
				removeStale(dir, name, sum)
			}
		}
		return nil
	})
}

func digest(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

// readManifest returns the digests of the files that were last written to dir.
func readManifest(dir string) map[string]string {
	sums := map[string]string{}
	text, _ := os.ReadFile(filepath.Join(dir, Manifest)) // without one, no file is ours
	for line := range strings.Lines(string(text)) {
		if sum, name, ok := strings.Cut(strings.TrimSpace(line), "  "); ok && filepath.IsLocal(name) {
			sums[name] = sum
		}
	}
	return sums
}

// replaceable returns an error if writing data as name would lose someone's work.
func replaceable(dir, name string, data []byte, written string) error {
	if !filepath.IsLocal(name) || name == Manifest {
		return errors.New("the name is not allowed in an output folder")
	}
	path := filepath.Join(dir, name)
	info, err := os.Lstat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	const advice = "; move it away, or choose another folder"
	if info.Mode().IsRegular() {
		old, err := os.ReadFile(path)
		if err != nil || bytes.Equal(old, data) || digest(old) == written {
			return err
		}
		if written != "" {
			return errors.New("it has been edited since qdc wrote it" + advice)
		}
	}
	return errors.New("it exists, and qdc didn't write it" + advice)
}

// removeStale removes a file that is as it was written, and the folders that this empties.
func removeStale(dir, name, written string) {
	if data, err := os.ReadFile(filepath.Join(dir, name)); err != nil || digest(data) != written {
		return
	}
	for name != "." && os.Remove(filepath.Join(dir, name)) == nil {
		name = filepath.Dir(name)
	}
}

// staging holds files under temporary names until all of them are written.
type staging struct {
	made  []string // folders and temporary files, oldest first
	moves []move
}

type move struct {
	from, to string
	fresh    bool // nothing had the name before
}

func (s *staging) add(path string, data []byte) error {
	if err := s.mkdir(filepath.Dir(path)); err != nil {
		return failure(path, err)
	}
	temp := temporary(path)
	s.made = append(s.made, temp)
	_, absent := os.Lstat(path)
	s.moves = append(s.moves, move{temp, path, absent != nil})
	mode := fs.FileMode(0o666)
	if bytes.HasPrefix(data, []byte("#!")) {
		mode = 0o777
	}
	return failure(path, os.WriteFile(temp, data, mode))
}

func (s *staging) mkdir(dir string) error {
	if _, err := os.Stat(dir); !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir) {
		return err
	}
	if err := s.mkdir(filepath.Dir(dir)); err != nil {
		return err
	}
	s.made = append(s.made, dir)
	return os.Mkdir(dir, 0o777)
}

func (s *staging) commit() error {
	for _, move := range s.moves {
		if err := os.Rename(move.from, move.to); err != nil {
			return failure(move.to, err)
		}
		if move.fresh {
			s.made = append(s.made, move.to)
		}
	}
	s.made = nil
	return nil
}

func (s *staging) undo() {
	for _, path := range slices.Backward(s.made) {
		_ = os.Remove(path) // it may never have been made
	}
}
