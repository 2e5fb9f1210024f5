package replay

import (
	"fmt"
	"strings"
	"time"

	"github.com/qdc/qdc/lang"
)

// ParseChanges reads changes of the form TIME:NAME=VALUE, such as 20ms:buffer=64kB.
func ParseChanges(texts ...string) ([]Change, error) {
	var changes []Change
	for _, text := range texts {
		when, setting, _ := strings.Cut(text, ":")
		at, timeErr := time.ParseDuration(strings.TrimSpace(when))
		settings, err := lang.ParseSettings(setting)
		if timeErr != nil || err != nil || at < 0 {
			return nil, fmt.Errorf("got the change %q, want TIME:NAME=VALUE with a time like 20ms", text)
		}
		changes = append(changes, Change{at.Nanoseconds(), settings})
	}
	return changes, nil
}

// Texts returns the change as ParseChanges reads it.
func (c Change) Texts() []string {
	texts := make([]string, len(c.Settings))
	for i, s := range c.Settings {
		texts[i] = fmt.Sprintf("%dns:%s", c.Time, s)
	}
	return texts
}
