package bmv2run

import (
	"context"
	_ "embed" // for the library's source
	"path/filepath"
	"runtime"
	"strings"

	"github.com/qdc/qdc/internal/base/tool"
)

//go:embed steady_clock.c.txt
var steadyClock []byte

// SteadyClock builds the library that keeps a switch running when the wall clock steps, or finds it
// in the cache. It returns the path to put in the switch's LD_PRELOAD.
func SteadyClock(ctx context.Context) (string, error) {
	const compiler, source, library = "cc", "steady_clock.c", "steady_clock.so"
	if runtime.GOOS != "linux" {
		return "", &tool.Error{Tool: Switch, Problem: "its steady clock needs Linux, and this is " + runtime.GOOS}
	}
	args := []string{"-O2", "-shared", "-fPIC", "-o", library, source}
	dir, err := tool.Cached(compiler, args, map[string][]byte{source: steadyClock}, func(dir string) error {
		_, err := tool.Run(ctx, dir, compiler, args...)
		return err
	})
	if err != nil {
		return "", err
	}
	if strings.ContainsAny(dir, " :") {
		return "", &tool.Error{Tool: Switch, Problem: "LD_PRELOAD can't name " + dir + "; set QDC_CACHE to a folder without spaces or colons"}
	}
	return filepath.Join(dir, library), nil
}
