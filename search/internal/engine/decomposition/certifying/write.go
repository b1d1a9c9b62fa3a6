package certifying

import (
	"cmp"
	"context"
	"slices"

	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A writer writes the proof of a plan that has been searched.
type writer struct {
	*plan
	*veripb.Writer
	X     []pb.Lit
	pairs *proof.Pairs // nil for a smallest set

	sums []veripb.ID // together they bound Σ X
	boundRows
	unclaimed []pb.Lit // under a bound, the literal that every table's clause ends with
	spare     []pb.Lit // the variables of deleted states
}

// proved is what the proof holds of a table.
type proved struct {
	names   []veripb.Definition
	named   []veripb.Definition // names, before any was pruned
	sum     veripb.ID           // for the choices of a vertex: its items sum to at most the negation of level 1
	some    veripb.ID           // one of names holds
	levels  []pb.Lit            // by cost; 0 where that says nothing
	below   []veripb.ID         // by cost: its level implies the lower ones
	counter *counter            // nil for the choices of a vertex
}

// write returns the row that states the optimum or, under a bound, that no set reaches its target.
func write(ctx context.Context, p *plan, t *proof.Tracer) (_ veripb.ID, err error) {
	w := &writer{plan: p, Writer: t.Writer, X: t.X}
	if p.Direction == problem.Maximise {
		if w.pairs, err = t.Pairs(ctx); err != nil {
			return 0, err
		}
		w.pairs.LinkAll()
		w.sums = append(w.sums, w.pairs.Count())
	}
	failure := func() error { return cmp.Or(ctx.Err(), w.Err()) }
	for i := range p.steps {
		if w.define(p.newMoves(&p.steps[i])); failure() != nil {
			return 0, failure()
		}
	}
	if p.bound != nil {
		w.defineBound()
	}
	var last veripb.ID
	for i := range p.steps {
		if last = w.prove(p.newMoves(&p.steps[i]), i, failure); failure() != nil {
			return 0, failure()
		}
		p.steps[i] = step{}
	}
	if p.bound != nil {
		return w.Pol(w.claim.Implied).AddTimes(last, pb.Weight(len(w.X)-p.bound.target+1)).End(), nil
	}
	return w.Pol(w.sums...).End(), nil
}

// nameStates gives each state a variable. Reusing those of deleted states keeps the checker's memory small.
func (w *writer) nameStates(t *table) {
	of := w.literals(t)
	t.names = make([]veripb.Definition, len(t.states))
	var lits []pb.Lit
	for i := range t.states {
		lits = append(lits[:0], t.levels[t.states[i].cost])
		for c := range t.states[i].cube.All() {
			lits = append(lits, of[c])
		}
		var name pb.Lit
		if last := len(w.spare) - 1; last >= 0 {
			name, w.spare = w.spare[last], w.spare[:last]
		} else {
			name = w.Fresh().Lit()
		}
		t.names[i] = w.Conjunction(name, slices.DeleteFunc(lits, func(l pb.Lit) bool { return l == 0 }))
	}
}

// replay finds the states of a step's table again.
func (w *writer) replay(m *moves) {
	out, leads := m.out, m.leads
	out.states = make([]state, m.found)
	m.each(func(_ int32, _ []column, rest []int32, next func(int32) *transition) bool {
		for _, j := range rest {
			for _, candidate := range next(j).candidates {
				if leads[0] < 0 {
					out.states[^leads[0]] = state{candidate.cube, w.relative(out, candidate.cost)}
				}
				leads = leads[1:]
			}
		}
		return true
	})
}

// prove proves that a state of the step's table holds, and deletes the two tables that it came from. It returns that clause.
func (w *writer) prove(m *moves, i int, failure func() error) veripb.ID {
	if m.found == 0 {
		return w.Clause(w.unclaimed, append(w.transitions(m, failure), m.a.some)...)
	}
	w.replay(m)
	out := m.out
	var inputs []pb.Lit
	for _, t := range []*table{m.a, m.b} {
		inputs = append(inputs, t.levels[min(1, len(t.levels)):]...)
	}
	c := newCounter(w.Writer, inputs, int(out.least), int(out.least+out.states[len(out.states)-1].cost))
	out.counter, out.levels, out.below = c, append([]pb.Lit{0}, c.excess()...), c.below
	if out.least > 0 {
		out.levels[0] = c.levels[0].Lit
	}
	w.nameStates(out)

	first := w.Last() + 1
	lemmas := w.transitions(m, failure)
	if failure() != nil {
		return 0
	}
	names, hints := append(make([]pb.Lit, len(out.names)), w.unclaimed...), slices.Clone(out.below)
	for i, name := range out.names {
		names[i], hints = name.Lit, append(hints, name.Implies)
	}
	out.some = w.Clause(names, append(lemmas, m.a.some)...)
	w.DeleteRange(first, out.some-1)
	var reached veripb.ID
	if out.least > 0 {
		reached = w.Clause(slices.Concat(out.levels[:1], w.unclaimed), append(hints, out.some)...)
	}
	link := c.link(w.Writer, reached)
	if w.sums, out.named = append(w.sums, link, m.b.sum), out.names; w.bound != nil {
		w.dismiss(m, i, link, m.b.sum)
	}
	w.forget(m.a)
	w.forget(m.b)
	return out.some
}

func (w *writer) forget(t *table) {
	if t.counter != nil {
		w.Delete(append(t.counter.rows(), t.some)...)
		w.DeleteRange(t.named[0].Implies, t.named[len(t.named)-1].Implied)
		for _, name := range t.named {
			w.spare = append(w.spare, name.Lit)
		}
	}
	*t = table{}
}
