//go:build !unix

package portctl

import (
	"errors"
	"os"
)

func mapFile(*os.File, int64, int) ([]byte, error) { return nil, errors.ErrUnsupported }

func unmapFile([]byte) {}

func tryLock(*os.File) bool { return true }

func isUIO(string) bool { return false }
