package p4src_test

import (
	"fmt"

	"github.com/qdc/qdc/p4src"
)

// The back ends give Render the generated parts. It refuses to leave one out.
func ExampleRender() {
	_, err := p4src.Render("bmv2", map[string]any{})
	fmt.Println(err != nil)
	// Output: true
}
