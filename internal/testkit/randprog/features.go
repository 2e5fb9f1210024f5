package randprog

// Features is a set of those parts of the language that a target can lack.
type Features uint

// The features.
const (
	Headers      Features = 1 << iota // the flow, and ECN and DSCP as marks
	OwnInputs                         // fields from the payload and the sideband
	SortedQueues                      // alone, in lists and in arrays
	LargeArrays                       // of variables, counters and queues
	OwnDepths
	Timers
	Division
	StatedBounds

	AllFeatures = StatedBounds<<1 - 1
)

// chooseFeatures keeps some of those allowed, so that each is seen both nearly alone and among others.
func (g *generator) chooseFeatures(allowed Features) {
	for allowed != 0 && g.features == 0 {
		g.features = allowed & Features(oneOf(g, g.Uint(), g.Uint(), g.Uint()|g.Uint(), g.Uint()&g.Uint()))
	}
}

func (g *generator) has(f Features) bool { return g.features&f != 0 }

// uses reports whether to use a feature here, which it does once in n times if the program has it.
func (g *generator) uses(f Features, n int) bool { return g.has(f) && g.oneIn(n) }
