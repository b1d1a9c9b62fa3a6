package proof

// rule checks one rule, other than those that close the proof.
func (k *checker) rule() {
	switch {
	case k.accept("pol"):
		k.db.add(k.pol(), false)
	case k.accept("rup"):
		k.db.add(k.rup(), false)
	case k.accept("red"):
		k.db.add(k.red(), false)
	case k.accept("soli"):
		k.db.add(k.soli(), true)
	case k.accept("del"):
		k.del()
	case k.accept("f"):
		if n := k.integer(); id(n) != k.rows {
			reject("the proof is for another graph: its model has %d rows, and this graph's has %d", n, k.rows)
		}
	default:
		reject("%s is not a rule that this checker accepts", k.quoted())
	}
}

// rup accepts a constraint whose negation leads to a conflict by unit propagation.
func (k *checker) rup() constraint {
	c := k.constraint()
	k.negated = c.negation(k.negated.terms)
	if !k.accept(":") {
		if k.negated.slack() >= 0 && !k.db.refutes(k.negated) {
			reject("unit propagation does not refute the negation of this constraint")
		}
		return c
	}
	k.hints = append(k.hints[:0], k.negated)
	for k.word != nil {
		if !k.accept("~") { // it stands for the negation
			k.hints = append(k.hints, k.db.get(id(k.integer())).constraint)
		}
	}
	if !k.conflict(k.hints...) {
		reject("unit propagation on the hints does not refute the negation of this constraint")
	}
	return c
}

// conflict reports whether unit propagation on the given constraints alone meets a conflict.
func (k *checker) conflict(given ...constraint) bool {
	defer k.local.truncate(0)
	for length := -1; length != len(k.local.trail); k.poll() {
		length = len(k.local.trail)
		for _, c := range given {
			if !k.local.apply(c) {
				return true
			}
		}
	}
	return false
}

// soli accepts a solution, and returns the constraint that asks for a better one.
func (k *checker) soli() constraint {
	solution := k.literals()
	if !k.db.settle() {
		reject("the solution breaks the constraints so far")
	}
	defer k.db.undo(len(k.db.trail))
	if !k.db.assume(solution) {
		reject("the solution breaks the constraints so far")
	}
	k.best = k.evaluate(&k.db.assignment, k.db.last)
	return k.atLeast(k.best).negation(nil)
}

// evaluate returns the objective value of an assignment, which must meet the
// live constraints up to the given one.
func (k *checker) evaluate(a *assignment, upTo id) weight {
	broken := upTo + 1
	for e := range k.db.live.all {
		if e.id < broken && !a.meets(e.constraint) {
			broken = e.id
		}
	}
	if broken <= upTo {
		reject("the solution does not satisfy constraint %d", broken)
	}
	var value weight
	for _, t := range k.objective {
		if a.free(t.lit) {
			reject("the solution gives no value to x%d", t.lit/2)
		} else if a.holds[t.lit] {
			value += t.coef
		}
	}
	return value
}

// atLeast returns the normal form of "objective ≥ bound".
func (k *checker) atLeast(bound weight) constraint {
	return k.scratch.normal(constraint{append([]term(nil), k.objective...), bound})
}

func (k *checker) del() {
	if k.accept("range") {
		from, to := id(k.integer()), id(k.integer())
		if from <= 0 || to < from {
			reject("%d to %d is not a range of constraints", from, to)
		}
		for n := from; n < to; n++ {
			k.db.remove(k.db.get(n))
		}
		return
	}
	for k.expect("id"); k.word != nil; {
		k.db.remove(k.db.get(id(k.integer())))
	}
}
