package veripb

import "github.com/udsat/udsat/pb"

// A Pol is a cutting-planes derivation being written: a running constraint,
// which starts as 0 ≥ 0. The Writer takes no other rule until End.
type Pol struct {
	w       *Writer
	started bool
	nested  bool
}

// Pol starts a derivation with the sum of the given constraints.
func (w *Writer) Pol(ids ...ID) *Pol {
	p := &Pol{w: w}
	return p.Add(ids...)
}

// Add adds constraints.
func (p *Pol) Add(ids ...ID) *Pol {
	for _, id := range ids {
		p.AddTimes(id, 1)
	}
	return p
}

// AddTimes adds a multiple of a constraint, unless either is 0.
func (p *Pol) AddTimes(id ID, factor pb.Weight) *Pol {
	if id == 0 || factor == 0 {
		return p
	}
	p.start()
	p.w.id(id)
	return p.Times(factor).plus()
}

// AddDerived adds the constraint that derive builds, which must have an operand.
func (p *Pol) AddDerived(derive func(*Pol)) *Pol {
	p.start()
	derive(&Pol{w: p.w, nested: true})
	return p.plus()
}

// Weaken removes the term of a variable.
func (p *Pol) Weaken(l pb.Lit) *Pol {
	p.w.lit(l.Var().Lit())
	p.w.word("w")
	return p
}

// Axiom adds a positive multiple of l ≥ 0.
func (p *Pol) Axiom(l pb.Lit, factor pb.Weight) *Pol {
	p.start()
	p.w.lit(l)
	return p.Times(factor).plus()
}

// Times multiplies by a positive factor.
func (p *Pol) Times(factor pb.Weight) *Pol { return p.scale(factor, "*") }

// Divide divides the normal form by a positive divisor, rounding up.
func (p *Pol) Divide(divisor pb.Weight) *Pol { return p.scale(divisor, "d") }

// Saturate cuts each coefficient of the normal form down to the bound.
func (p *Pol) Saturate() *Pol {
	p.w.word("s")
	return p
}

// End derives the running constraint.
func (p *Pol) End() ID {
	if !p.started {
		return p.w.RUP(pb.Row{})
	}
	return p.w.derived()
}

func (p *Pol) start() {
	if !p.started && !p.nested {
		p.w.word("pol")
	}
}

func (p *Pol) plus() *Pol {
	if p.started {
		p.w.buf = append(p.w.buf, '+', ' ')
	}
	p.started = true
	return p
}

func (p *Pol) scale(by pb.Weight, operator string) *Pol {
	if by != 1 {
		p.w.number(int64(by))
		p.w.word(operator)
	}
	return p
}
