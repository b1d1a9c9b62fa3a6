package sat

import (
	"context"
	"slices"

	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A tracer logs the proof of a run (Gocht, Martins, Nordström and Oertel,
// SAT 2022). Each variable of an encoding is defined as a bound on a sum, and
// each of its clauses follows from those definitions. Learned clauses follow by
// unit propagation. The methods that the loop calls as it goes do nothing on a nil tracer.
type tracer struct {
	w     *veripb.Writer
	part  *proof.Tracer
	model *model

	rowIDs      []veripb.ID // of the model's rows; nil where they are the proof's own
	names       []pb.Lit    // the proof's literal for each of the loop's
	definitions map[pb.Var]definition
	rows        int      // how many have been opened
	rowVars     []pb.Var // the variables defined for the last

	// Learned clauses wait, each ended by a 0, until a refutation needs them. So
	// a call that another engine overtakes leaves nothing in the proof.
	learned             []pb.Lit
	maxLearned, written int

	link veripb.ID // score ≥ scale·value, or 0 where the score is the value
	last pb.Lit    // the last bound to be refuted, or 0
	unit veripb.ID // its negation

	scratch []pb.Lit
}

// A definition holds both halves of v ⇔ Σ ≥ k.
type definition struct {
	implies, implied veripb.ID
	excess           pb.Weight // the coefficient of v in implied
}

// bytesPerLearned is the memory to allow for each waiting literal, most of it for the solver.
const bytesPerLearned = 32

// newTracer needs a proof about m itself, or about f1 if m is tight. A published model must be of the whole graph.
func newTracer(ctx context.Context, task engine.Task, m *model) (*tracer, error) {
	t := &tracer{
		w: task.Tracer.Writer, part: task.Tracer, model: m, names: make([]pb.Lit, m.Vars+1),
		definitions: map[pb.Var]definition{}, maxLearned: int(task.Memory / bytesPerLearned),
	}
	copy(t.names[1:], t.part.X)
	switch {
	case m.tight != nil:
		t.rowIDs = t.part.Dominated // no other row is encoded
		return t, t.deriveTight(ctx)
	case m.informed:
		return t, t.deriveRows(ctx, task)
	}
	for v := len(t.part.X) + 1; v <= m.Vars; v++ {
		t.names[v] = pb.Lit(v)
	}
	return t, nil
}

// deriveRows derives the model of another parameter than Γ on a part. For IR, z is that a vertex is not alone.
func (t *tracer) deriveRows(ctx context.Context, task engine.Task) error {
	if task.Dominating {
		t.rowIDs = slices.Clone(t.part.Dominated)
	}
	if task.Parameter == problem.UpperIrredundance {
		ps, err := t.part.Pairs(ctx)
		if err != nil {
			return err
		}
		for v, alone := range ps.Alone {
			t.names[len(t.part.X)+1+v], t.rowIDs = alone.Lit.Not(), append(t.rowIDs, alone.Implies)
		}
	}
	known := len(t.rowIDs)
	for row := range t.model.Rows {
		if known--; known >= 0 {
			continue
		} else if ctx.Err() != nil {
			return ctx.Err()
		}
		t.rowIDs = append(t.rowIDs, t.w.RUP(t.renamed(row)))
	}
	return nil
}

func (t *tracer) err() error {
	if t == nil {
		return nil
	}
	if t.w.Checked() && t.written > 4*t.maxLearned { // the checker keeps every learned clause
		return engine.ErrMemory
	}
	return t.w.Err()
}

func (t *tracer) lit(l pb.Lit) pb.Lit {
	if l.Negated() {
		return t.names[l.Var()].Not()
	}
	return t.names[l]
}

func (t *tracer) lits(clause []pb.Lit) []pb.Lit {
	t.scratch = t.scratch[:0]
	for _, l := range clause {
		t.scratch = append(t.scratch, t.lit(l))
	}
	return t.scratch
}

func (t *tracer) renamed(r pb.Row) pb.Row {
	r.Terms = slices.Clone(r.Terms)
	for i, term := range r.Terms {
		r.Terms[i].Lit = t.lit(term.Lit)
	}
	return r
}

func (t *tracer) openRow() {
	if t != nil {
		t.rows++
	}
}

// closeRow drops the row's definitions, which only its clauses needed.
func (t *tracer) closeRow() {
	if t == nil {
		return
	}
	for _, v := range t.rowVars {
		t.w.Delete(t.definitions[v].implies, t.definitions[v].implied)
		delete(t.definitions, v)
	}
	t.rowVars = t.rowVars[:0]
}

func (t *tracer) define(v pb.Var, terms []pb.Term, k pb.Weight) {
	if t == nil {
		return
	}
	t.names, t.rowVars = append(t.names, t.w.Fresh().Lit()), append(t.rowVars, v)
	d := definition{excess: 1 - k}
	for _, term := range terms {
		d.excess += term.Coef
	}
	d.implies, d.implied = t.w.Define(t.lit(v.Lit()), t.renamed(pb.Row{Terms: terms, Bound: k}))
	t.definitions[v] = d
}

// encoded derives a clause of an encoding, as cnf.Definer describes. One with
// no defined variable propagates nothing that its row does not, and is left out.
func (t *tracer) encoded(clause []pb.Lit) {
	if t == nil {
		return
	}
	var halves []veripb.ID
	conditional := false
	for _, l := range clause {
		if d, defined := t.definitions[l.Var()]; defined && l.Negated() {
			halves, conditional = append(halves, d.implies), true
		} else if defined {
			halves = append(halves, d.implied)
		}
	}
	if len(halves) == 0 {
		return
	}
	sum := t.w.Pol()
	if !conditional {
		sum.Add(t.row()).Saturate()
	}
	id := sum.Add(halves...).End()
	t.w.Clause(t.lits(clause), id)
	t.w.Delete(id)
}

// row returns the proof's name for the open row.
func (t *tracer) row() veripb.ID {
	if t.rows <= len(t.rowIDs) {
		return t.rowIDs[t.rows-1]
	}
	return veripb.ID(t.rows)
}

func (t *tracer) learn(clause []pb.Lit) {
	if t.learned = append(append(t.learned, clause...), 0); len(t.learned) > t.maxLearned {
		t.writeLearned()
	}
}

func (t *tracer) writeLearned() {
	for rest := t.learned; len(rest) > 0; {
		end := slices.Index(rest, 0)
		t.w.Clause(t.lits(rest[:end]))
		rest = rest[end+1:]
	}
	t.written, t.learned = t.written+len(t.learned), t.learned[:0]
}

// refuted records that the solver found no model under a bound.
func (t *tracer) refuted(bound pb.Lit) {
	if t != nil {
		t.writeLearned()
		t.last, t.unit = bound, t.w.Clause(t.lits([]pb.Lit{bound.Not()}))
	}
}

// bound derives the bound on the set's size that the last refutation gives, or the number of terms in the score.
func (t *tracer) bound() veripb.ID {
	sum := t.w.Pol()
	switch d, defined := t.definitions[t.last.Var()]; {
	case defined:
		sum.Add(d.implied).AddTimes(t.unit, d.excess)
	case t.last != 0: // a score of one term is its own bound
		sum.Add(t.unit)
	default:
		for _, term := range t.model.score {
			sum.Axiom(t.lit(term.Lit.Not()), 1)
		}
	}
	if t.link != 0 {
		sum.Add(t.link).Divide(t.model.scale)
	}
	return sum.End()
}
