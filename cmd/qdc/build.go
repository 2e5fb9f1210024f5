package main

import "github.com/qdc/qdc/lang"

// reachedTargets names the build targets that accept a discipline.
func reachedTargets(*lang.Discipline) []string { return nil }
