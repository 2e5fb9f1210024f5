//go:build !unix

package main

import (
	"runtime"
	"time"
)

var started = time.Now()

// processorTime is an upper bound here: the time that all cores have had.
func processorTime() time.Duration { return time.Since(started) * time.Duration(runtime.GOMAXPROCS(0)) }
