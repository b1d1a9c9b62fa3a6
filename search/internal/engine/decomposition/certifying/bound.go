package certifying

import (
	"math/bits"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/matching"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// Where a largest set comes close to the matching bound, that prunes most states on a path.
// Each pair has two ends, and the two vertices of a matched edge have at most two between them. So
// the pairs to come have at most two ends, less those taken, at each edge or unmatched vertex that is
// wholly outside the table, and at the rest of an edge those that are not forbidden.

// A bound prunes the states that cannot reach a target.
type bound struct {
	target int
	mate   []graph.Vertex // or the vertex itself

	// These follow the steps.
	gone []bool
	ends int // of a solution that extends a state of no cost and no restriction, leaving out the edges that are half gone
}

// newBound breaks each odd cycle of m into edges and a vertex.
func newBound(m matching.Matching, target int) *bound {
	b := &bound{target: target, mate: make([]graph.Vertex, len(m))}
	for rest := range m.Parts() {
		for ; len(rest) > 1; rest = rest[2:] {
			b.mate[rest[0]], b.mate[rest[1]] = rest[1], rest[0]
		}
		for _, v := range rest {
			b.mate[v] = v
		}
	}
	b.restart()
	return b
}

func (b *bound) restart() {
	b.gone, b.ends = make([]bool, len(b.mate)), 0
	for v, mate := range b.mate {
		b.ends += 2 * int(count(graph.Vertex(v) <= mate))
	}
}

// prune follows a step, and reports which of its states fall short. It returns nil if there is no bound.
func (p *plan) prune(m *moves) (short []bool) {
	b, v := p.bound, m.out.eliminated
	if b == nil {
		return nil
	}
	b.ends += 2 * int(count(len(p.vertices[v].items) > 0)-m.out.least-count(!b.gone[b.mate[v]]))
	b.gone[v] = true
	var open, whole cube
	for u := range m.out.open() {
		for _, side := range p.sides() {
			if b.gone[b.mate[u.vertex]] {
				put(&open, forbidden.on(side), p.bit(u.vertex)&^m.exhausted[side])
			} else {
				put(&whole, taken.on(side), p.bit(u.vertex))
			}
		}
	}
	spare := b.ends + open.Count() - 2*b.target
	open.Or(&whole)
	for _, s := range m.out.states {
		short = append(short, 2*int(s.cost)+bits.OnesCount64(s.cube.Words[0]&open.Words[0])+bits.OnesCount64(s.cube.Words[1]&open.Words[1]) > spare)
	}
	return short
}

// without removes the entries that fall short.
func without[T any](list []T, short []bool) []T {
	kept := list[:0]
	for i := range list {
		if short == nil || !short[i] {
			kept = append(kept, list[i])
		}
	}
	return kept
}

// block is how many steps share one sum over the whole graph.
const block = 32

// boundRows holds the rows from which the bound of each table is a short sum.
type boundRows struct {
	claim       veripb.Definition // the set reaches the target
	parts       []veripb.ID       // by vertex of the order: the ends of the edge that it starts are at most two
	blocks      []veripb.ID       // their sums
	done, start veripb.ID         // the steps before this block; and with those, the blocks after it
	pending     []veripb.ID       // the steps of this block
}

func (w *writer) defineBound() {
	ps, b := w.pairs, w.bound
	w.claim = w.Name(veripb.Count(b.target, w.X...))
	w.done, w.unclaimed = w.Pol(w.claim.Implies, ps.Count()).Times(2).End(), []pb.Lit{w.claim.Lit.Not()}
	b.restart()
	for _, v := range w.order {
		var row veripb.ID
		ends := []*proof.EndRows{ps.Rows(proof.End{Side: proof.Member, Vertex: v}), ps.Rows(proof.End{Side: proof.Private, Vertex: v})}
		if mate := b.mate[v]; mate == v {
			row = w.Pol(ends[0].Has, ends[1].Has).Axiom(ends[0].Lit.Not(), 1).Axiom(ends[1].Lit.Not(), 1).End()
		} else if !b.gone[mate] {
			row = w.Pol(ps.Edge(v, mate), ends[0].Has, ends[1].Has, ps.Rows(proof.End{Side: proof.Member, Vertex: mate}).Has, ps.Rows(proof.End{Side: proof.Private, Vertex: mate}).Has).End()
		}
		b.gone[v], w.parts = true, append(w.parts, row)
	}
	for rows := range slices.Chunk(w.parts, block) {
		w.blocks = append(w.blocks, w.Pol(rows...).End())
	}
	b.restart()
}

// dismiss proves that the states of step i that fall short do not hold, and removes them. rows are the step's own.
func (w *writer) dismiss(m *moves, i int, rows ...veripb.ID) {
	if i%block == 0 {
		old := []veripb.ID{w.done, w.start}
		w.done = w.twice(w.pending).Add(w.done).End()
		w.start, w.pending = w.Pol(w.blocks[i/block+1:]...).Add(w.done).End(), nil
		w.Delete(old[:min(i+1, 2)]...)
	}
	w.pending = append(w.pending, rows...)
	out, short := m.out, w.prune(m)
	if !slices.Contains(short, true) {
		return
	}
	sum := w.twice(w.pending).Add(w.start).Add(w.parts[i+1 : min(len(w.parts), (i/block+1)*block)]...)
	for u := range out.open() {
		for _, side := range w.sides() {
			if !w.bound.gone[w.bound.mate[u.vertex]] {
				sum.Add(u.within[side])
			} else if m.exhausted[side]&w.bit(u.vertex) == 0 {
				sum.Add(w.pairs.Rows(proof.End{Side: side, Vertex: u.vertex}).Has, u.within[side], u.forbids[side])
			}
		}
	}
	limit := sum.End()
	hints, names := []veripb.ID{}, slices.Clone(w.unclaimed)
	for k, name := range out.names {
		if short[k] {
			hints = append(hints, w.Clause([]pb.Lit{name.Lit.Not(), w.unclaimed[0]}, name.Implies, out.below[out.states[k].cost], limit))
		} else {
			names = append(names, name.Lit)
		}
	}
	some := w.Clause(names, append(hints, out.some)...)
	w.DeleteRange(limit, some-1)
	w.Delete(out.some)
	out.some, out.names, out.states = some, without(slices.Clone(out.names), short), without(out.states, short)
}

func (w *writer) twice(rows []veripb.ID) *veripb.Pol {
	sum := w.Pol()
	for _, row := range rows {
		sum.AddTimes(row, 2)
	}
	return sum
}
