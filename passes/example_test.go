package passes_test

import (
	"fmt"
	"log"

	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/passes"
)

func ExampleOptimize() {
	const source = `discipline example
		var size: count
		var unread: count
		queue q: packet
		on arrive(p) { size = min(q.count, 100)  unread += 1  q.push(p) }
		on serve { if !q.empty && size < 50 { send q.pop() } }`
	d, err := lang.Compile(lang.Source{Name: "example.qd", Text: []byte(source)}, nil, nil)
	if err != nil {
		log.Fatal(err)
	}
	optimized, err := passes.Optimize(d.Program, passes.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, v := range optimized.Vars {
		fmt.Println(v.Name, "needs", v.Range.Bits(), "bits")
	}
	// Output: size needs 7 bits
}
