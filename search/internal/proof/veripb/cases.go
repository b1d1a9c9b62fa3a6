package veripb

import "github.com/udsat/udsat/pb"

// Derive proves a row by cases. It names the row as a goal; refute then writes
// any lemmas, which are deleted afterwards, and returns hints by which the goal cannot be false.
func (w *Writer) Derive(row pb.Row, refute func(goal Definition) []ID) ID {
	mark := w.Mark()
	goal := w.Name(row)
	holds := w.Clause([]pb.Lit{goal.Lit}, append(refute(goal), goal.Implied)...)
	derived := w.Pol(goal.Implies).AddTimes(holds, row.Normal().Bound).End()
	w.DeleteRange(goal.Implies, holds)
	w.Release(mark)
	return derived
}

// ClauseBySum derives a clause whose negation falsifies the sum of some rows.
func (w *Writer) ClauseBySum(lits []pb.Lit, rows ...ID) ID {
	sum := w.Pol(rows...).End()
	defer w.Delete(sum)
	return w.Clause(lits, sum)
}

// AtMost derives Σ lits ≤ some, where some is their disjunction. excludes returns hints by which lits[i] falsifies the others.
func (w *Writer) AtMost(some Definition, lits []pb.Lit, excludes func(i int) []ID) ID {
	if len(lits) == 1 {
		return some.Implied
	}
	return w.Derive(Count(len(lits), append(Negations(lits...), some.Lit)...), func(goal Definition) []ID {
		cases := make([]ID, len(lits), len(lits)+1)
		for i, l := range lits {
			cases[i] = w.Clause([]pb.Lit{l.Not(), goal.Lit}, append(append([]ID{some.Implied}, excludes(i)...), goal.Implied)...)
		}
		return cases
	})
}
