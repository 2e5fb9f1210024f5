package tool

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/qdc/qdc/internal/base/output"
)

// cacheLifetime is how long a build stays in the cache without being used.
const cacheLifetime = 30 * 24 * time.Hour

// Cached returns a folder that holds the files and whatever build made of them with
// the named program. It builds only if the cache has no folder for the same files,
// settings and program. Build runs in a folder that is renamed afterwards, so
// concurrent callers are safe and a failure leaves nothing.
func Cached(program string, settings []string, files map[string][]byte, build func(dir string) error) (string, error) {
	key, err := cacheKey(program, settings, files)
	if err != nil {
		return "", err
	}
	root, err := CacheFolder("builds")
	if err != nil {
		return "", err
	}
	dir := filepath.Join(root, filepath.Base(program)+"-"+key)
	if now := time.Now(); os.Chtimes(dir, now, now) == nil {
		return dir, nil
	}
	prune(root)
	work, err := output.Scratch(root, "building-")
	if err != nil {
		return "", err
	}
	defer output.Discard(work)
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(work, name), content, 0o644); err != nil {
			return "", err
		}
	}
	if err := build(work); err != nil {
		return "", err
	}
	if err := os.Rename(work, dir); err != nil {
		// Another caller may have finished the same build first.
		if _, missing := os.Stat(dir); missing != nil {
			return "", err
		}
	}
	return dir, nil
}

func cacheKey(program string, settings []string, files map[string][]byte) (string, error) {
	path, err := Find(program)
	if err != nil {
		return "", err
	}
	info, err := os.Stat(path)
	if err != nil {
		return "", err
	}
	hash := sha256.New()
	fmt.Fprintf(hash, "%q %d %d %q\n", path, info.Size(), info.ModTime().UnixNano(), settings)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		fmt.Fprintf(hash, "%q %d\n%s", name, len(files[name]), files[name])
	}
	return hex.EncodeToString(hash.Sum(nil)[:12]), nil
}

// CacheFolder makes a folder for one purpose under $QDC_CACHE, the user's cache folder or, for a
// user with no usable home, the temporary folder.
func CacheFolder(purpose string) (string, error) {
	if dir := os.Getenv("QDC_CACHE"); dir != "" {
		dir, err := filepath.Abs(filepath.Join(dir, "qdc-"+purpose))
		if err != nil {
			return "", err
		}
		return dir, os.MkdirAll(dir, 0o700)
	}
	if dir, err := os.UserCacheDir(); err == nil {
		if dir = filepath.Join(dir, "qdc", purpose); os.MkdirAll(dir, 0o700) == nil {
			return dir, nil
		}
	}
	// A fresh name, because another user could have planted a predictable one.
	return output.Scratch("", "qdc-"+purpose+"-")
}

// prune removes builds that have not been used for a long time. It is best effort.
func prune(root string) {
	entries, _ := os.ReadDir(root)
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > cacheLifetime {
			_ = os.RemoveAll(filepath.Join(root, entry.Name()))
		}
	}
}
