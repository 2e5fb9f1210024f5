package main

import (
	"log"
	"runtime"
	"slices"
	"sync"
	"time"
)

// progressPeriod is the least time between two lines of progress.
const progressPeriod = 15 * time.Second

// parallel maps f over the inputs on all cores, and shows its progress. Calls must not nest.
func parallel[In, Out any](inputs []In, f func(In) Out) []Out {
	outputs, cores := make([]Out, len(inputs)), make(chan struct{}, runtime.GOMAXPROCS(0))
	var running sync.WaitGroup
	shown := time.Now()
	for i, in := range inputs {
		cores <- struct{}{}
		if time.Since(shown) > progressPeriod {
			log.Printf("  run %d of %d", i+1, len(inputs))
			shown = time.Now()
		}
		running.Go(func() {
			outputs[i] = f(in)
			<-cores
		})
	}
	running.Wait()
	return outputs
}

// sweep runs every point with every seed, and returns the runs of each point.
func sweep[Point, Out any](points []Point, seeds []uint64, f func(Point, uint64) Out) [][]Out {
	var jobs []func() Out
	for _, point := range points {
		for _, seed := range seeds {
			jobs = append(jobs, func() Out { return f(point, seed) })
		}
	}
	return slices.Collect(slices.Chunk(parallel(jobs, func(job func() Out) Out { return job() }), len(seeds)))
}

// figures runs every point with every seed, and returns for each point an estimate of each number that f gives.
func figures[Point any](points []Point, seeds []uint64, f func(Point, uint64) []float64) [][]estimate {
	return each(sweep(points, seeds, f), transpose)
}

// nth takes one estimate from each point.
func nth(points [][]estimate, i int) []estimate {
	return each(points, func(point []estimate) estimate { return point[i] })
}

// across takes one figure from the runs of each point of a sweep.
func across[T any](points [][]T, figure func(T) float64) []estimate {
	return each(points, func(runs []T) estimate { return measure(runs, figure) })
}

// seeds returns 1 to n.
func seeds(n int) []uint64 {
	list := make([]uint64, n)
	for i := range list {
		list[i] = uint64(i + 1)
	}
	return list
}
