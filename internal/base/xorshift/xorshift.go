// Package xorshift defines the random generator of the language. The front end builds a
// handler's code from it, and the search for test traffic uses it to foresee that code's draws.
package xorshift

// Shifts are the three steps of one draw. Each combines the state, by exclusive or, with
// itself shifted by so many bits: to the left if positive, and to the right if negative.
var Shifts = [...]int{13, -17, 5}

// Start returns the first state for a seed. It is never 0, which the generator can't leave.
func Start(seed uint64) uint32 { return max(uint32(seed)*2654435761, 1) }

// Next returns the state after one draw.
func Next(state uint32) uint32 {
	for _, by := range Shifts {
		if by > 0 {
			state ^= state << by
		} else {
			state ^= state >> -by
		}
	}
	return state
}
