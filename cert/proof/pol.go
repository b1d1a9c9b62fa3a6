package proof

// maxTerms bounds the terms in the model, and on the stack of one pol rule.
const maxTerms = 1 << 27

// A calculator is the stack of a pol rule. The terms of its operands lie end to
// end, so addition is free. It normalises only before a step that needs the
// normal form, which gives the same result as normalising after every step.
type calculator struct {
	terms    []term
	operands []operand
}

type operand struct {
	start        int // in terms
	degree, mass weight
}

// pol evaluates a cutting-planes derivation in reverse Polish notation.
func (k *checker) pol() constraint {
	s := &k.stack
	s.terms, s.operands = s.terms[:0], s.operands[:0]
	for k.word != nil {
		switch first := k.word[0]; {
		case k.accept("+"):
			b, a := s.pop(), s.pop()
			s.operands = append(s.operands, operand{a.start, a.degree + b.degree, a.mass + b.mass})
			if a.mass+b.mass > maxMass {
				reject(overflow)
			}
			if len(s.terms)-a.start > 4*len(k.scratch) {
				s.push(k.popNormal())
			}
		case k.accept("s"):
			s.push(saturate(k.popNormal()))
		case first == 'x' || first == '~':
			if l := k.literal(); l == l.variable() && k.accept("w") {
				s.push(weaken(k.popNormal(), l))
			} else {
				s.push(constraint{terms: []term{{1, l}}})
			}
		default:
			switch n := k.integer(); {
			case n > 0 && k.accept("*"):
				s.multiply(n)
			case n > 0 && k.accept("d"):
				s.push(divide(k.popNormal(), n))
			default:
				k.poll()
				e := k.db.get(id(n))
				s.pushWithMass(e.constraint, e.mass)
			}
		}
	}
	if len(s.operands) != 1 {
		reject("pol leaves %d constraints on its stack, not one", len(s.operands))
	}
	return k.popNormal()
}

func (s *calculator) push(c constraint) { s.pushWithMass(c, c.mass()) }

func (s *calculator) pushWithMass(c constraint, mass weight) {
	if len(s.terms)+len(c.terms) > maxTerms {
		reject("pol has more than %d terms on its stack", maxTerms)
	}
	s.operands = append(s.operands, operand{len(s.terms), c.degree, mass})
	s.terms = append(s.terms, c.terms...)
}

// pop leaves the operand's terms where they are.
func (s *calculator) pop() operand {
	if len(s.operands) == 0 {
		reject("an operation of pol lacks an operand")
	}
	top := s.operands[len(s.operands)-1]
	s.operands = s.operands[:len(s.operands)-1]
	return top
}

// popNormal returns a constraint that lasts until the next push.
func (k *checker) popNormal() constraint {
	top := k.stack.pop()
	terms := k.stack.terms[top.start:]
	k.stack.terms = k.stack.terms[:top.start]
	return k.scratch.normal(constraint{terms, top.degree})
}

func (s *calculator) multiply(factor weight) {
	top := s.pop()
	if top.mass > maxMass/factor {
		reject(overflow)
	}
	for i := top.start; i < len(s.terms); i++ {
		s.terms[i].coef *= factor
	}
	s.operands = append(s.operands, operand{top.start, top.degree * factor, top.mass * factor})
}

func divide(c constraint, divisor weight) constraint {
	up := func(a weight) weight {
		if a > 0 {
			a += divisor - 1
		}
		return a / divisor // towards zero, which is up for a negative a
	}
	for i, t := range c.terms {
		c.terms[i].coef = up(t.coef)
	}
	return constraint{c.terms, up(c.degree)}
}

func saturate(c constraint) constraint {
	for i, t := range c.terms {
		c.terms[i].coef = min(t.coef, max(c.degree, 0))
	}
	return c
}

func weaken(c constraint, variable lit) constraint {
	for i, t := range c.terms {
		if t.lit.variable() == variable {
			c.terms[i].coef = 0
			c.degree -= t.coef
		}
	}
	return c
}
