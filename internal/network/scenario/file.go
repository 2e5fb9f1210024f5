package scenario

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/qdc/qdc/internal/base/textfile"
)

const maxFileBytes = 1 << 20

// IsFile reports whether an argument names a scenario file, and not a discipline.
func IsFile(name string) bool {
	return slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(filepath.Ext(name)))
}

// plainer replaces the spaces and quotes that word processors and web pages put in text, and DOS's end of file.
var plainer = strings.NewReplacer("\u00a0", " ", "\u200b", "", "\ufeff", "", "“", `"`, "”", `"`, "‘", "'", "’", "'", "\x1a", "", "\x00", "")

var yamlError = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

// Read returns the runs of a file. Seeds, unless it is empty, takes the place of the file's.
func Read(path, seeds string) ([]Scenario, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(textfile.NewReader(file), maxFileBytes+1))
	if err != nil {
		return nil, err
	} else if len(data) > maxFileBytes {
		return nil, fmt.Errorf("%s is larger than the %d bytes that a scenario may have", path, maxFileBytes)
	}
	root, err := parseYAML(path, plainer.Replace(textfile.String(data)))
	if err != nil {
		return nil, err
	}
	r := newReader(path)
	if seeds != "" {
		r.seedsFlag = scalar("", seeds)
	}
	return r.runs(root)
}

func parseYAML(path, text string) (*yaml.Node, error) {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var root *yaml.Node
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF) && root == nil:
			return nil, fmt.Errorf("%s: the file is empty; a scenario needs links and flows", path)
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return nil, syntaxError(path, text, err)
		case document.Content[0].Tag == "!!null":
		case root != nil:
			return nil, fmt.Errorf("%s:%d: a second scenario begins here; give each its own file, or use a sweep", path, document.Line)
		default:
			root = document.Content[0]
		}
	}
}

func syntaxError(path, text string, err error) error {
	if tab := regexp.MustCompile(`(?m)^ *\t\s*\S`).FindStringIndex(text); tab != nil && !strings.HasPrefix(strings.TrimSpace(text), "{") {
		return fmt.Errorf("%s:%d: this line is indented with a tab, and YAML allows only spaces", path, 1+strings.Count(text[:tab[0]], "\n"))
	}
	if match := yamlError.FindStringSubmatch(err.Error()); match != nil && match[1] != "" {
		path += ":" + match[1]
	}
	return fmt.Errorf("%s: this isn't YAML: %s", path, yamlError.ReplaceAllString(err.Error(), ""))
}
