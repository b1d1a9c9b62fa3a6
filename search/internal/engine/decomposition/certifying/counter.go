package certifying

import (
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A counter writes in unary how many of its inputs hold, from a least number up.
type counter struct {
	inputs []pb.Lit
	least  int
	levels []veripb.Definition // levels[i]: at least least+i inputs hold
	below  []veripb.ID         // below[i]: levels[i] implies the lower ones
}

func newCounter(w *veripb.Writer, inputs []pb.Lit, least, most int) *counter {
	c := &counter{inputs: inputs, least: least}
	var lower []pb.Lit
	for k := least; k <= most; k++ {
		level, below := w.Name(veripb.Count(k, inputs...)), veripb.ID(0)
		if last := len(c.levels) - 1; last >= 0 {
			next := w.Pol(level.Implies, c.levels[last].Implied).Saturate().End()
			below = w.Implication(level.Lit, lower, next, c.levels[last].Implied, c.below[last])
			w.Delete(next)
		}
		c.levels, c.below, lower = append(c.levels, level), append(c.below, below), append(lower, level.Lit)
	}
	return c
}

// excess returns the levels above the least.
func (c *counter) excess() []pb.Lit {
	var lits []pb.Lit
	for _, level := range c.levels[1:] {
		lits = append(lits, level.Lit)
	}
	return lits
}

// link derives Σ inputs ≥ least + Σ excess, one level at a time (Gocht, Martins, Nordström
// and Oertel, SAT 2022). Unless least is 0, it needs the unit reached of the lowest level, which it deletes.
func (c *counter) link(w *veripb.Writer, reached veripb.ID) veripb.ID {
	levels, k := c.levels[1:], pb.Weight(c.least)
	sum := w.Pol()
	switch {
	case k > 0:
		defer w.Delete(reached)
		sum.Add(c.levels[0].Implies).AddTimes(reached, k)
	case len(levels) > 0: // the first level's definition is its link
		sum.Add(levels[0].Implies)
		levels, k = levels[1:], 1
	default:
		for _, l := range c.inputs {
			sum.Axiom(l, 1)
		}
	}
	for _, level := range levels {
		sum.Times(k).Add(level.Implies).Divide(k + 1)
		k++
	}
	return sum.End()
}

// rows lists all that the counter has put in the proof, less its link.
func (c *counter) rows() []veripb.ID {
	ids := append([]veripb.ID(nil), c.below[1:]...)
	for _, level := range c.levels {
		ids = append(ids, level.Implies, level.Implied)
	}
	return ids
}
