// Command papers repeats the papers' experiments. It rewrites their tables in docs/papers and
// draws their plots, and leaves the pages' prose alone.
//
// Usage: papers [-full] [-docs DIR] [NAME...]
//
// A name is that of a paper or of one experiment. With none, everything runs.
package main

import (
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"slices"
	"strings"
	"time"
)

// papers are the names of the pages.
var papers = []string{"dsf", "ddf", "abe", "rolling-priority", "qlbp"}

// experiment fills one section of a paper's page.
type experiment struct {
	// name starts with that of the paper and a hyphen. It marks the section in the page's source.
	name string
	run  func(*report)
	// robust lists rows, by a part of their names, that hold even in a test's short run.
	robust []string
	// slow experiments, such as those that need ns-3, are tested only in a soak.
	slow bool
}

var experiments = map[string]experiment{}

// register adds an experiment. Each file calls it for its own.
func register(e experiment) {
	if _, taken := experiments[e.name]; taken || e.paper() == "" {
		panic("an experiment needs a new name that starts with a paper's, and not " + e.name)
	}
	experiments[e.name] = e
}

func (e experiment) paper() string {
	for _, paper := range papers {
		if strings.HasPrefix(e.name, paper+"-") {
			return paper
		}
	}
	return ""
}

// choose returns the experiments that some names stand for, or all if there are none.
func choose(names ...string) (chosen []experiment, err error) {
	all := slices.Sorted(maps.Keys(experiments))
	for _, name := range names {
		if !slices.Contains(papers, name) && !slices.Contains(all, name) && name != summaryName {
			return nil, fmt.Errorf("there is no paper or experiment %q\nThe papers are %s.\nThe experiments are %s.\nThe name %s only counts the pages' rows again",
				name, strings.Join(papers, ", "), strings.Join(all, ", "), summaryName)
		}
	}
	for _, name := range all {
		if e := experiments[name]; len(names) == 0 || slices.Contains(names, name) || slices.Contains(names, e.paper()) {
			chosen = append(chosen, e)
		}
	}
	return chosen, nil
}

func repeat(docs string, effort effort, names []string) error {
	chosen, err := choose(names...)
	if err != nil {
		return err
	}
	// A missing section should be found before the runs, and not after them.
	for _, e := range chosen {
		if _, err := readSection(pagePath(docs, e.paper()), e.name); err != nil {
			return err
		}
	}
	start := time.Now()
	for i, e := range chosen {
		log.Printf("[%d/%d] %s, at %s", i+1, len(chosen), e.name, time.Since(start).Round(time.Second))
		r, before := &report{name: e.name, effort: effort}, processorTime()
		e.run(r)
		r.took += processorTime() - before
		if err := r.publish(docs, e.paper()); err != nil {
			return err
		}
		fmt.Println(r.findings() + r.footer())
	}
	// Runs of single experiments leave the index alone, so that their changes merge.
	if len(names) > 0 && !slices.ContainsFunc(names, func(name string) bool { return experiments[name].run == nil }) {
		return nil
	}
	return summarise(docs)
}

func main() {
	log.SetFlags(0)
	docs := flag.String("docs", "docs", "the `folder` that holds papers.md")
	long := flag.Bool("full", false, "run as long and as often as the papers did")
	flag.Parse()
	effort := usual
	if *long {
		effort = full
	}
	if err := repeat(*docs, effort, flag.Args()); err != nil {
		log.Printf("papers: %v", err)
		os.Exit(1)
	}
}
