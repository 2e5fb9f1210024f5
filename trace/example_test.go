package trace_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/qdc/qdc/trace"
)

func ExampleNewReader() {
	saved := "Time (us);Length;Class\r\n0;1500;\r\n4,5;64;0\r\n"
	f, err := trace.NewReader(strings.NewReader(saved), "sheet.csv", trace.Options{Classes: 2})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(trace.ReadAll(f))
	// Output: [{0 1500 1} {4500 64 0}] <nil>
}
