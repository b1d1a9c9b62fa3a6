package proof

import "github.com/udsat/udsat/pb"

// A checker is the state of one check.
type checker struct {
	parser

	rows      id // the model's rows are the constraints up to this one
	modelVars weight
	objective []term   // to be minimised
	cost      []weight // the objective again, by literal of the model
	best      weight   // the objective value of the latest solution
	db        database
	// looseUpper lets the conclusion's upper bound lie above its solution's value, as version 1 did and VeriPB does not.
	looseUpper bool

	// Working space, which carries nothing from one rule to the next.
	scratch               scratch
	local                 assignment
	stack                 calculator
	parsed, negated, goal constraint
	hints                 []constraint
	witness               witness
	changed               []lit
	rest                  []term
}

// load makes the model's rows the first constraints, and negates a maximum, as its OPB file does.
func (k *checker) load(m *pb.Model) {
	k.modelVars = weight(m.Vars)
	k.grow(m.Vars)
	convert := func(terms []pb.Term, sign weight) []term {
		out := make([]term, len(terms))
		for i, t := range terms {
			if out[i] = (term{sign * weight(t.Coef), lit(2 * t.Lit.Var())}); t.Lit.Negated() {
				out[i].lit++
			}
		}
		return out
	}
	if k.objective = convert(m.Objective, 1); m.Sense == pb.Maximise {
		k.objective = convert(m.Objective, -1)
	}
	k.cost = make([]weight, len(k.scratch))
	for _, t := range k.objective {
		k.cost[t.lit] += t.coef
	}
	for row := range m.Rows {
		sign := weight(1)
		if k.poll(); row.Relation == pb.AtMost {
			sign = -1
		}
		k.db.add(k.scratch.normal(constraint{convert(row.Terms, sign), sign * weight(row.Bound)}), true)
	}
	k.rows = k.db.last
}

// run checks the rest of the proof, and returns its bounds on the least value of the objective.
func (k *checker) run() (lower, upper weight) {
	for k.nextRule(); !k.accept("output"); k.nextRule() {
		k.rule()
	}
	return k.conclude()
}

// grow makes room for the variables up to v.
func (k *checker) grow(v int) {
	more := 2*v + 2 - len(k.scratch)
	k.scratch = append(k.scratch, make(scratch, more)...)
	k.local.holds = append(k.local.holds, make([]bool, more)...)
	k.db.holds = append(k.db.holds, make([]bool, more)...)
	k.db.watches = append(k.db.watches, make([][]watch, more)...)
	k.db.counts = append(k.db.counts, make([][]count, more)...)
	k.db.uses = append(k.db.uses, make([]use, more/2)...)
	for l := len(k.witness); l < len(k.scratch); l++ {
		k.witness = append(k.witness, lit(l))
	}
}
