// Package p4src holds the hand-written P4 that surrounds every emitted discipline:
// parsers, the frame store, the event loop and the reports. The files are templates
// whose only holes are sizes and the back end's generated sections.
package p4src

import (
	"embed"
	"strings"
	"text/template"
)

//go:embed */*.p4
var files embed.FS

// Render fills in main.p4 of a folder, which includes the folder's other files.
func Render(folder string, data any) (string, error) {
	parts, err := template.ParseFS(files, folder+"/*.p4")
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = parts.ExecuteTemplate(&text, "main.p4", data)
	return text.String(), err
}
