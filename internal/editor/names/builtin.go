package names

import "strings"

// builtIn makes symbols of one kind from pairs of a signature and its meaning.
func builtIn(kind Kind, pairs ...string) (list []*Symbol) {
	for i := 0; i < len(pairs); i += 2 {
		name := pairs[i][:strings.IndexAny(pairs[i]+":", "(:")]
		list = append(list, &Symbol{Name: name, Kind: kind, Signature: pairs[i], Doc: pairs[i+1]})
	}
	return list
}

var builtInValues = builtIn(Constant,
	"now: time", "The tick of the event in hand.",
	"long_ago: time", "A time before any other.",
	"classes: count", "The number of classes.",
)

// proverValues are the names that only an invariant has.
func proverValues() []*Symbol {
	return builtIn(Constant,
		"link_free: time", "When the frame on the link ends, or now if there is none.",
		"next_serve: time", "When serve runs if nothing arrives.",
		"turns: count", "The finished turns of the loop in hand, or 0 between events.",
		"position: count", "The number of entries before this one in its queue.",
		"bytes_ahead: bytes", "The sum of the lengths of the entries before this one in its queue.",
	)
}

var builtInFunctions = builtIn(Function,
	"min(A, B, …)", "The least of its arguments.",
	"max(A, B, …)", "The greatest of its arguments.",
	"floor(X)", "X, rounded down.",
	"ceil(X)", "X, rounded up.",
	"round(X)", "X, rounded to the nearest whole number.",
	"count(X)", "The same number with no unit. A probability becomes its count out of 65,536.",
	"bytes(X)", "The same number, as bytes.",
	"duration(X)", "The same number, as ticks.",
	"random(N)", "N random bits, from 1 to 32.",
	"chance(P)", "True with the probability P.",
	"fraction(N, BITS)", "N over 2 to the power BITS, or exactly N, for arithmetic with probabilities.",
	"fixed(X)", "X as it is at build time. The parameters that it reads can't change at run time.",
	"sqrt(X)", "The square root. Only the host computes it.",
	"pow(X, Y)", "X to the power Y. Only the host computes it.",
	"exp(X)", "e to the power X. Only the host computes it.",
)

var builtInTypes = builtIn(Type,
	"bool", "A truth value.",
	"count", "A plain number, of 32 bits unless count<N> gives a width.",
	"bytes", "A number of ticks, of 32 bits unless bytes<N> gives a width. One tick sends one byte.",
	"duration", "A number of ticks, of 32 bits unless duration<N> gives a width. One tick sends one byte.",
	"time", "A tick on the clock.",
	"class", "A class, from 0.",
	"probability", "From 0 to 1, in steps of 2^-16, or of 2^-N with probability<N>.",
	"rate", "Bits a second. Only the host has these.",
	"real", "An exact fraction. Only the host has these.",
	"packet", "A packet, which each path must push, send or drop exactly once.",
)

func packetFields() []*Symbol {
	return builtIn(Field,
		"length: bytes", "The frame's length, with the overhead.",
		"class: class", "The packet's class.",
		"arrival: time", "The tick at which the packet arrived.",
		"flow: count<32>", "The CRC-32 of the addresses, the protocol and the ports.",
		"ecn: count<2>", "The ECN field of the IP header. It can be assigned.",
		"dscp: count<6>", "The code point of the IP header. It can be assigned.",
	)
}

// queueMembers are the operations of a queue whose entries have these fields.
func queueMembers(entry []*Symbol) []*Symbol {
	giveEntries := append(builtIn(Field, "head", "The entry that pop would take. Name one of its fields."), builtIn(Function,
		"pop()", "Takes the oldest entry, or of a sorted queue the least.",
		"pop_back()", "Takes the newest entry, or of a sorted queue the greatest.",
		"remove(N)", "Takes the entry at position N, from 0.",
	)...)
	for _, member := range giveEntries {
		member.members = entry
	}
	list := builtIn(Field,
		"empty: bool", "Whether the queue has no entry.",
		"count: count", "The number of entries.",
		"bytes: bytes", "The sum of the entries' lengths.",
	)
	return append(append(list, builtIn(Function, "push(ENTRY)", "Adds an entry.")...), giveEntries...)
}
