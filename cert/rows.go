package cert

import (
	"math/bits"

	"github.com/udsat/udsat/graph"
)

// A Kind says which of the definitions of the domination chain a set meets.
type Kind struct {
	Dominating, Independent, Irredundant bool
	Maximal                              bool // irredundant, and not so with any one more vertex
}

// KindOf judges a set of a graph with a word for each N[v], as in a graph.Small or
// graph.Rows. Bit v stands for vertex v, and a set with any other bit is of no kind. It does not allocate.
func KindOf[Word graph.Mask | uint64](closed []Word, set Word) Kind {
	all := uint64(1)<<len(closed) - 1
	if len(closed) > 64 || uint64(set)&^all != 0 {
		return Kind{}
	}
	once, twice, irredundant := dominated(closed, set)
	kind := Kind{Dominating: uint64(once) == all, Independent: set&twice == 0, Irredundant: irredundant, Maximal: irredundant}
	// A new member would have no private neighbour beside a dominating set.
	for v := 0; v < len(closed) && kind.Maximal && !kind.Dominating; v++ {
		if larger := set | 1<<v; larger != set {
			_, _, addable := dominated(closed, larger)
			kind.Maximal = !addable
		}
	}
	return kind
}

// dominated returns the vertices that set dominates at least once and at least
// twice, and whether each member has a private neighbour.
func dominated[Word graph.Mask | uint64](closed []Word, set Word) (once, twice Word, irredundant bool) {
	for rest := set; rest != 0; rest &= rest - 1 {
		row := closed[bits.TrailingZeros64(uint64(rest))]
		once, twice = once|row, twice|once&row
	}
	for rest := set; rest != 0; rest &= rest - 1 {
		if closed[bits.TrailingZeros64(uint64(rest))]&^twice == 0 {
			return once, twice, false
		}
	}
	return once, twice, true
}

// MinimalRows reports whether set, in which bit v stands for vertex v, is a
// minimal dominating set of g. It does not allocate.
func MinimalRows(g graph.Rows, set uint64) bool {
	kind := KindOf(g, set)
	return kind.Dominating && kind.Irredundant
}

// MinimalSmall is MinimalRows for a graph.Small.
func MinimalSmall(g *graph.Small, set graph.Mask) bool {
	kind := KindOf(g.Closed[:g.N], set)
	return kind.Dominating && kind.Irredundant
}
