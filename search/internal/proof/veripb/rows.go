package veripb

import "github.com/udsat/udsat/pb"

// Count returns the row that says at least k of the literals hold.
func Count(k int, lits ...pb.Lit) pb.Row {
	row := pb.Row{Terms: make([]pb.Term, len(lits), len(lits)+1), Bound: pb.Weight(k)}
	for i, l := range lits {
		row.Terms[i] = pb.Term{Coef: 1, Lit: l}
	}
	return row
}

// All returns the row that says every literal holds.
func All(lits ...pb.Lit) pb.Row { return Count(len(lits), lits...) }

// Negations returns the negation of each literal.
func Negations(lits ...pb.Lit) []pb.Lit {
	negations := make([]pb.Lit, len(lits))
	for i, l := range lits {
		negations[i] = l.Not()
	}
	return negations
}

// A Definition is a variable that Define has made equivalent to a row.
type Definition struct {
	Lit              pb.Lit
	Implies, Implied ID
}

// Conjunction makes l, whose variable is in no live constraint, equivalent to the conjunction of lits. It is Define without the rows.
func (w *Writer) Conjunction(l pb.Lit, lits []pb.Lit) Definition {
	w.word("red")
	w.implication(l, lits)
	implies := w.witness(l.Not())
	w.word("red")
	for _, other := range lits {
		w.unit(other.Not())
	}
	w.unit(l)
	w.word(">= 1")
	return Definition{l, implies, w.witness(l)}
}

// Name defines a fresh variable.
func (w *Writer) Name(row pb.Row) Definition {
	d := Definition{Lit: w.Fresh().Lit()}
	d.Implies, d.Implied = w.Define(d.Lit, row)
	return d
}
