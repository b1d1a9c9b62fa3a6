package backtrack

// The truth table leaves the two ends of the chain to these searches, which never give up.
// Its sets for γ and Γ are nearly always optimal there too, and little work shows that.

import (
	"math"
	"math/bits"

	"github.com/udsat/udsat/graph"
)

func (s *search) load(g *graph.Small, best graph.Mask) {
	s.best, s.work = word(best), math.MaxInt
	for v, closed := range &g.Closed {
		s.closed[v] = word(closed)
	}
}

// Irredundance returns a smallest maximal irredundant set of g, given a smallest dominating set.
func Irredundance(g *graph.Small, dominating graph.Mask) graph.Mask {
	if bits.OnesCount16(uint16(dominating)) <= 2 {
		return dominating // as smallestMaximal would, without the set-up
	}
	var s search
	s.load(g, dominating)
	s.smallestMaximal(1<<g.N - 1)
	return graph.Mask(s.best)
}

// UpperIrredundance returns a largest irredundant set of g, given a largest minimal dominating set.
//
// Let a largest irredundant set S be larger still, and let P hold a private neighbour of each
// member, itself where possible. P is irredundant too, so neither dominates: S misses N[u],
// and P misses N[w]. Then u is not in N[w], or w could join S. And three or more members are
// outside P, or S ∪ P would hold an independent set as large as S. Few pairs u, w leave room
// for that, and as S and P can swap roles, one order of each is enough.
func UpperIrredundance(g *graph.Small, dominating graph.Mask) graph.Mask {
	const outside = 3
	need, all := bits.OnesCount16(uint16(dominating))+1, word(1)<<g.N-1
	if need < outside || need+outside+2 > g.N {
		return dominating
	}
	var sparse word
	for v, closed := range g.Closed[:g.N] {
		sparse |= word(uint64(need-(all&^word(closed)).Count())>>63) << (v & 63)
	}
	var s search
	s.load(g, dominating)
	for ; sparse != 0; sparse = sparse.Rest() {
		u := sparse.First()
		apart := all &^ s.closed[u]
		for others := sparse & apart; others != 0; others = others.Rest() {
			w := others.First()
			candidates, privates := apart&^(1<<w), all&^s.closed[w]&^(1<<u)
			if (candidates | privates).Count() >= need+outside {
				s.largestIrredundant(0, 0, candidates, privates)
			}
		}
	}
	return graph.Mask(s.best)
}
