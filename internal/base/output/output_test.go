package output_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/qdc/qdc/internal/base/output"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got the error %v, want one with %q", err, text)
	}
}

// wantTree compares the files under the current folder, less the manifests. A folder's text is "/".
func wantTree(t *testing.T, want map[string]string) {
	t.Helper()
	got := map[string]string{}
	must(t, filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == "." || entry.Name() == output.Manifest {
			return err
		}
		text := []byte("/")
		if !entry.IsDir() {
			text, err = os.ReadFile(path)
		}
		got[path] = string(text)
		return err
	}))
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("files (-want +got):\n%s", diff)
	}
}

func files(pairs ...string) map[string][]byte {
	m := map[string][]byte{}
	for i := 0; i < len(pairs); i += 2 {
		m[pairs[i]] = []byte(pairs[i+1])
	}
	return m
}

func TestAbortKeepsTheOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("log", []byte("old"), 0o600))
	f, err := output.Create("log")
	must(t, err)
	_, err = f.Write(make([]byte, 1<<20))
	must(t, err)
	f.Abort()
	wantTree(t, map[string]string{"log": "old"})
}

func TestCommitFollowsLinksAndKeepsTheMode(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("real", []byte("old"), 0o600))
	must(t, os.Symlink("real", "link"))
	must(t, output.WriteFile("link", []byte("new")))
	wantTree(t, map[string]string{"real": "new", "link": "new"})
	info, err := os.Stat("real")
	must(t, err)
	if info.Mode().Perm() != 0o600 {
		t.Errorf("got the mode %v, want 0600", info.Mode())
	}
}

func TestPipesAndDevicesAreWrittenInPlace(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	must(t, syscall.Mkfifo(pipe, 0o600))
	written := make(chan error)
	go func() { written <- output.WriteFile(pipe, []byte("through")) }()
	got, err := os.ReadFile(pipe)
	must(t, err)
	must(t, <-written)
	if string(got) != "through" {
		t.Errorf("the pipe gave %q", got)
	}
	must(t, output.WriteFile(os.DevNull, []byte("gone")))
	if _, err := os.Stat("/dev/full"); err == nil {
		wantError(t, output.WriteFile("/dev/full", []byte("x")), "cannot write /dev/full: no space left")
	}
}

func TestBadPaths(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("kept", []byte("x"), 0o444))
	wantError(t, output.WriteFile("no/such", nil), "cannot write no/such: there is no folder no")
	wantError(t, output.WriteFile(".", nil), "it is a folder")
	wantError(t, output.WriteFile("kept", nil), "read-only")
	wantError(t, output.WriteDir("kept", nil), "it is a file")
	wantError(t, output.WriteDir("out", files("../escape", "x")), "not allowed")
	wantTree(t, map[string]string{"kept": "x"})
}

func TestDistinct(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("in", nil, 0o600))
	must(t, os.Link("in", "hard"))
	must(t, os.Symlink("in", "soft"))
	for _, name := range []string{"./in", "hard", "soft"} {
		wantError(t, output.Distinct(name, "missing", "in"), "also the input in")
	}
	must(t, output.Distinct("new", "in"))
	must(t, output.Distinct(os.DevNull, os.DevNull))
}

func TestRebuildRemovesOnlyItsOwnFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, output.WriteDir("out", files("a.v", "1", "sim/b.v", "1", "edited.v", "1")))
	must(t, os.WriteFile("out/notes", []byte("mine"), 0o600))
	must(t, os.WriteFile("out/edited.v", []byte("mine"), 0o600))
	must(t, output.WriteDir("out", files("a.v", "2", "c.v", "2")))
	wantTree(t, map[string]string{"out": "/", "out/a.v": "2", "out/c.v": "2", "out/notes": "mine", "out/edited.v": "mine"})
}

func TestWriteDirChangesNothingRatherThanClobber(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, output.WriteDir("out", files("a.v", "1", "b.v", "1")))
	must(t, os.WriteFile("out/z.v", []byte("mine"), 0o600))
	wantError(t, output.WriteDir("out", files("a.v", "2", "z.v", "2")), "out/z.v: it exists, and qdc didn't write it")
	must(t, os.WriteFile("out/b.v", []byte("mine"), 0o600))
	wantError(t, output.WriteDir("out", files("a.v", "2", "b.v", "2")), "out/b.v: it has been edited")
	wantTree(t, map[string]string{"out": "/", "out/a.v": "1", "out/b.v": "mine", "out/z.v": "mine"})
}

func TestWriteDirLeavesNoPartialFolder(t *testing.T) {
	for _, bad := range []string{strings.Repeat("z", 300), "a.v/inside"} {
		t.Chdir(t.TempDir())
		wantError(t, output.WriteDir("new/out", files("a.v", "1", bad, "1")), "cannot write")
		wantTree(t, map[string]string{})
	}
}
