package sweep

import (
	"math"
	"math/bits"

	"github.com/udsat/udsat/graph"
)

// The weighted bound. Let h(v) count the roles that v plays, so that the sum of
// h is twice the number of pairs, and h(u) + h(v) ≤ 2 on every edge. Weights on
// the edges that add up to at most 1 at each vertex, a fractional matching,
// then bound the sum over the undecided vertices, with a term for each vertex
// of the boundary. It costs a few population counts, so it is applied to every
// state that is made.

const (
	unit       = 2 // the weight that stands for 1
	weightBits = 2
)

// edgeWeight returns the weight of the edge uv in the schedule's fractional matching, if it has one.
func (s *Schedule) edgeWeight(u, v graph.Vertex) int32 {
	if s.matching == nil {
		return 0
	}
	return count(s.matching[u] == v) + count(s.matching[v] == u)
}

// weight returns the share of a boundary vertex that edges to undecided vertices leave uncovered.
func (s *Schedule) weight(p *boundaryVertex) int {
	return unit - int(s.info[p.vertex].all.weight-p.decided.weight)
}

// budget returns the most loss that a solution of atLeast pairs can have.
func (s *Schedule) budget(atLeast int) int { return s.rootBound - 2*unit*atLeast }

// loss implements rules.
func (*sweeper) loss(f *frame, s *state) int { return f.loss(s) }

// rank implements rules. The weighted bound undercharges dead vertices, and the count of those alive ignores the rest.
func (*sweeper) rank(f *frame, s *state) int { return f.loss(s) + unit*(s.dead().size()-2*f.pairs(s)) }

// loss returns how far below the root's bound the weighted bound of a state is.
// It never falls as more is decided, nor from a state to one that it dominates.
func (f *frame) loss(s *state) int {
	open := s.forbidden &^ s.taken
	return f.below + f.spent + unit*(bits.OnesCount64(uint64(s.taken))-2*f.pairs(s)) +
		bits.OnesCount64(uint64(open&f.weightBit[0])) + 2*bits.OnesCount64(uint64(open&f.weightBit[1]))
}

// lossBelow implements rules. The weight that no edge covers is left to the table on top, or a vertex on both boundaries would lose it twice.
func (w *sweeper) lossBelow(t *layer) int {
	own := frame{below: t.below, spent: t.spent, tieBits: t.tieBits}
	for rest := t.boundary; rest != 0; rest &= rest - 1 {
		for k := range own.weightBit {
			own.weightBit[k] |= asBoth(rest&-rest) * roles(t.at[rest.first()].decided.weight>>k&1)
		}
	}
	least := math.MaxInt
	for i := range t.states {
		least = min(least, own.loss(&t.states[i]))
	}
	w.work += Steps(len(t.states) / 16)
	return least
}
