package rtl_test

import (
	"fmt"
	"strings"

	"github.com/qdc/qdc/rtl"
)

func ExampleModule() {
	for line := range strings.Lines(string(rtl.Module("ram", "mine", "mine_ram"))) {
		if strings.HasPrefix(line, "module") {
			fmt.Print(line)
		}
	}
	// Output: module mine_ram #(
}
