package proof

import "slices"

// Variable 0 is not in any constraint, so a witness uses its literals as constants.
const (
	truth     lit = 0
	falsehood lit = 1
)

// A witness gives each literal the literal or constant that takes its place. Most keep their own.
type witness []lit

// red accepts a constraint c if the live constraints and the negation of c
// imply, after the witness's substitution, c itself, each live constraint, and
// that the objective has not risen.
func (k *checker) red() constraint {
	c := k.constraint()
	k.negated = c.negation(k.negated.terms)
	k.expect(":")
	changed := k.readWitness()
	if !k.follows(k.substitute(c)) {
		reject("the witness does not make this constraint hold")
	}
	// A constraint needs no proof if each of its literals stays or becomes true.
	harmed := func(t term) bool { return k.witness[t.lit] != t.lit && k.witness[t.lit] != truth }
	k.db.mentioning(changed, func(e *entry) {
		if k.poll(); slices.ContainsFunc(e.terms, harmed) && !k.follows(k.substitute(e.constraint)) {
			reject("the witness may break constraint %d", e.id)
		}
	})
	var gain constraint // objective − substituted objective ≥ 0
	for _, l := range changed {
		if int(l) < len(k.cost) && k.cost[l] != 0 {
			cost := k.cost[l]
			after := k.substitute(constraint{terms: []term{{-cost, l}}})
			gain.terms = append(append(gain.terms, after.terms...), term{cost, l})
			gain.degree += after.degree
		}
	}
	if !k.follows(k.scratch.normal(gain)) {
		reject("the witness may worsen the objective")
	}
	return c
}

// readWitness fills k.witness, and returns its keys.
func (k *checker) readWitness() []lit {
	for _, l := range k.changed {
		k.witness[l] = l
	}
	k.changed = k.changed[:0]
	for k.word != nil {
		from, to := k.literal(), truth
		if k.witness[from] != from || from != from.variable() {
			reject("a witness must map variables, each at most once")
		}
		if k.accept("->"); k.accept("0") {
			to = falsehood
		} else if !k.accept("1") {
			to = k.literal()
		}
		if to == from {
			continue // listed as changed, it could be listed again, and its cost would count twice
		}
		k.witness[from], k.witness[from.not()] = to, to.not()
		k.changed = append(k.changed, from, from.not())
	}
	return k.changed
}

// substitute returns the normal form of c under the witness. It lasts until the next call.
func (k *checker) substitute(c constraint) constraint {
	k.goal = constraint{k.goal.terms[:0], c.degree}
	for _, t := range c.terms {
		switch to := k.witness[t.lit]; to {
		case truth:
			k.goal.degree -= t.coef
		case falsehood:
		default:
			k.goal.terms = append(k.goal.terms, term{t.coef, to})
		}
	}
	return k.scratch.normal(k.goal)
}

// follows reports whether goal is implied by k.negated alone, or by unit
// propagation from that and the live constraints.
func (k *checker) follows(goal constraint) bool {
	if goal.degree <= 0 || k.scratch.implies(k.negated, goal) {
		return true
	}
	// The negation of "k·l + row ≥ k" forces ¬l, and then says that the row fails.
	k.local.apply(k.negated)
	rest := constraint{k.rest[:0], k.negated.degree}
	for _, t := range k.negated.terms {
		if k.local.holds[t.lit] {
			rest.degree -= t.coef
		} else {
			rest.terms = append(rest.terms, t)
		}
	}
	met := k.local.meets(goal)
	k.local.truncate(0)
	k.rest = rest.terms
	return met || k.scratch.implies(rest, goal) || k.db.refutes(k.negated, goal.negation(nil))
}
