package proof

import "math"

// noSolution is the best value before any solution is logged.
const noSolution weight = math.MaxInt64

// conclude checks the three closing lines, after the word "output". It returns
// the bounds that they claim on the least value of the objective.
func (k *checker) conclude() (lower, upper weight) {
	k.expect("NONE")
	k.nextRule()
	k.expect("conclusion", "BOUNDS")
	lower = k.integer()
	bound := k.atLeast(lower)
	implies := func(e *entry) bool { return e.slack() < 0 || k.scratch.implies(e.constraint, bound) }
	proved := false
	if k.accept(":") {
		proved = implies(k.db.get(id(k.integer())))
	} else {
		for e := range k.db.live.all {
			k.poll()
			proved = proved || implies(e)
		}
	}
	upper = k.integer()
	best := k.best
	if k.accept(":") {
		// This solution need meet only the model's rows.
		if !k.local.apply(k.literals()) {
			reject("the solution gives a variable both values")
		}
		k.best = k.evaluate(&k.local, k.rows)
		best = min(best, k.best)
	}
	switch {
	case k.best > upper:
		reject("no solution given has an objective value of %d or less", upper)
	case lower > best:
		reject("the lower bound %d is above the value %d of a solution", lower, best)
	case k.best < upper && !k.looseUpper:
		reject("the upper bound %d is not the value %d of the solution", upper, k.best)
	case !proved:
		reject("the proof has not derived that the objective is at least %d", lower)
	}
	k.nextRule()
	k.expect("end", "pseudo-Boolean", "proof")
	if k.finishRule(); k.scan() {
		reject("the proof goes on after its end")
	}
	return lower, upper
}
