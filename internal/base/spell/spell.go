// Package spell suggests the name that a user probably meant.
package spell

import (
	"strings"

	"github.com/agnivade/levenshtein"
)

// Hint returns " (did you mean NAME?)" for the nearest of the names, or "" if none is near.
func Hint(word string, names []string) string {
	best, distance := "", min((len(word)+4)/3, len(word))
	for _, name := range names {
		if gap := len(name) - len(word); name == word || max(gap, -gap) > distance || len(name) > 100 {
			continue
		}
		d := levenshtein.ComputeDistance(strings.ToLower(word), strings.ToLower(name))
		if d < distance || d == distance && best != "" && name < best {
			best, distance = name, d
		}
	}
	if best == "" {
		return ""
	}
	return " (did you mean " + best + "?)"
}
