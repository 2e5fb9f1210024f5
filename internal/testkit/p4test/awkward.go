package p4test

import (
	"testing"

	"github.com/qdc/qdc/internal/testkit/testenv"
)

// Awkward is a feed-forward discipline whose comments and names mean something in P4, in
// its preprocessor, in Python, or to the programs' fixed parts.
const Awkward = `// */ #include "nothing" """ {{.Heading}} %s \
// #error ??/
discipline apply

classes 2

// #define meta \
param value: [classes]bytes = [9000B, 3000B]
param parser: bytes = 700B
packet { header: time, length_: bytes }
queue register, action: packet
var hdr: time
var md: bool
var link: bool

on arrive(p) {
    md = !md
    link = !link
    p.header = now // \
    if hdr - now >= value[p.class] {
        drop p, cell
    } else if md && link && p.length > parser {
        drop p, links
    } else {
        hdr = max(hdr, now) + p.length
        action.push(p)
    }
}

on serve {
    while !action.empty {
        let p = action.pop()
        if now - p.header < 3 * parser {
            send p
        }
        drop p, sent_
    }
    if !register.empty {
        send register.pop()
    }
}
`

// OnV1Model runs a test with the name of each target that runs the bmv2 program.
func OnV1Model(t *testing.T, test func(t *testing.T, target string)) {
	t.Run("p4sim", func(t *testing.T) { test(t, "p4sim") })
	t.Run("bmv2", func(t *testing.T) {
		testenv.Slow(t, "bmv2")
		NeedBMv2(t)
		test(t, "bmv2")
	})
}
