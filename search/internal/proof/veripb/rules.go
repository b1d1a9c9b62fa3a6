package veripb

import (
	"slices"

	"github.com/udsat/udsat/pb"
)

// An ID names a constraint: a row of the model, or what a rule derived.
type ID int64

// Last returns the latest ID. Each rule that derives a constraint takes the next.
func (w *Writer) Last() ID { return w.last }

// Fresh returns a variable that neither the model nor an earlier call has used.
// A caller that numbers its own variables has no need of it.
func (w *Writer) Fresh() pb.Var {
	w.vars++
	return w.vars
}

// RUP derives a row whose negation unit propagation refutes. Given hints, only
// the negation and those constraints propagate, and fastest in the order in which they fire.
// A hint of 0 stands for no constraint.
func (w *Writer) RUP(row pb.Row, hints ...ID) ID {
	w.word("rup")
	w.row(row)
	return w.hinted(hints)
}

// Clause is RUP for a clause.
func (w *Writer) Clause(lits []pb.Lit, hints ...ID) ID {
	w.word("rup")
	for _, l := range lits {
		w.unit(l)
	}
	w.word(">= 1")
	return w.hinted(hints)
}

// Implication is RUP for the row that says every literal holds if condition does.
func (w *Writer) Implication(condition pb.Lit, lits []pb.Lit, hints ...ID) ID {
	w.word("rup")
	w.implication(condition, lits)
	return w.hinted(hints)
}

func (w *Writer) hinted(hints []ID) ID {
	if len(hints) > 0 {
		w.word(":")
		for _, id := range hints {
			if id != 0 {
				w.id(id)
			}
		}
	}
	return w.derived()
}

// Red derives a row by redundance: making witness true turns any solution that
// breaks the row into one, no worse, that meets it. Each constraint that this
// changes must follow by unit propagation, or from the row's negation alone.
func (w *Writer) Red(row pb.Row, witness pb.Lit) ID {
	w.word("red")
	w.row(row)
	return w.witness(witness)
}

func (w *Writer) witness(witness pb.Lit) ID {
	w.word(":")
	w.lit(witness.Var().Lit())
	if witness.Negated() {
		w.word("0")
	} else {
		w.word("1")
	}
	return w.derived()
}

// Define makes l, whose variable is in no live constraint, equivalent to a row.
// With the row in normal form Σ a·l ≥ k, and A = Σ a, it derives
//
//	implies:  k·¬l + Σ a·l ≥ k
//	implied:  (A−k+1)·l + Σ a·¬l ≥ A−k+1
func (w *Writer) Define(l pb.Lit, row pb.Row) (implies, implied ID) {
	row = row.Normal()
	opposite := pb.Row{Bound: 1 - row.Bound}
	for _, t := range row.Terms {
		opposite.Terms = append(opposite.Terms, pb.Term{Coef: t.Coef, Lit: t.Lit.Not()})
		opposite.Bound += t.Coef
	}
	return w.Red(unless(l.Not(), row), l.Not()), w.Red(unless(l, opposite), l)
}

// unless returns the row that holds when l or the normal row does.
func unless(l pb.Lit, row pb.Row) pb.Row {
	if row.Bound > 0 {
		row.Terms = append(slices.Clip(row.Terms), pb.Term{Coef: row.Bound, Lit: l})
	}
	return row
}

// Delete drops derived constraints.
func (w *Writer) Delete(ids ...ID) {
	if len(ids) == 0 {
		return
	}
	w.word("del id")
	for _, id := range ids {
		w.id(id)
	}
	w.end()
}

// DeleteRange is Delete for first to last, which must all be live.
func (w *Writer) DeleteRange(first, last ID) {
	if first <= last {
		w.word("del range")
		w.number(int64(first))
		w.number(int64(last + 1))
		w.end()
	}
}
