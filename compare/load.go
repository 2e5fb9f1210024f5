package compare

import (
	"fmt"
	"os"
	"regexp"
	"slices"

	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/lang"
)

// ownSetting matches the last of the settings that follow a discipline's name.
var ownSetting = regexp.MustCompile(`^(.+):(\w+)=([^:]*)$`)

// Load compiles disciplines, each given as a built-in name or a path, perhaps with
// settings of its own: "ddf:conserving=true:buffer=50ms". A shared setting applies to each
// that has the parameter, and it is an error if none has.
func Load(specs []string, shared []lang.Setting) ([]Entry, error) {
	var entries []Entry
	used := map[string]bool{}
	for _, spec := range specs {
		name, own := splitSpec(spec)
		src, imports, err := disciplines.Source(name)
		if err != nil {
			return nil, err
		}
		params, err := lang.ParamNames(src, imports)
		if err != nil {
			return nil, err
		}
		settings := slices.DeleteFunc(slices.Clone(shared), func(s lang.Setting) bool { return !slices.Contains(params, s.Name) })
		for _, s := range settings {
			used[s.Name] = true
		}
		d, err := lang.Compile(src, imports, append(settings, own...))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", spec, err)
		}
		entries = append(entries, Entry{Label: spec, Discipline: d})
	}
	for _, s := range shared {
		if !used[s.Name] {
			return nil, fmt.Errorf("none of the disciplines has the parameter %q; `qdc list` shows what each has", s.Name)
		}
	}
	return entries, nil
}

func splitSpec(spec string) (name string, own []lang.Setting) {
	if _, err := os.Stat(spec); err == nil {
		return spec, nil
	}
	match := ownSetting.FindStringSubmatch(spec)
	if match == nil {
		return spec, nil
	}
	name, own = splitSpec(match[1])
	return name, append(own, lang.Setting{Name: match[2], Value: match[3]})
}
