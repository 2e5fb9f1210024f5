// Package page is what qdc's HTML pages share. Each is one file that loads nothing, and its
// security policy lets no script run but its own.
package page

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
)

var (
	//go:embed page.css
	style string
	//go:embed tables.js
	tables string
)

// Head returns a page's head, but for its title. It adds a style and a script, which must be
// qdc's own text, to those of every page. The script runs once the page has been read.
func Head(ownStyle, ownScript string) template.HTML {
	script := tables + ownScript
	sum := sha256.Sum256([]byte(script))
	return template.HTML(fmt.Sprintf(`<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
<style>
%s</style>
<script type="module">%s</script>`, base64.StdEncoding.EncodeToString(sum[:]), style+ownStyle, script))
}
