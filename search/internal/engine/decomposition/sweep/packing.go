package sweep

import "github.com/udsat/udsat/search/internal/engine/setcover"

// The bound of a sweep for smallest sets. No member dominates more than the
// weight of one, so a solution has at least the decided members, the required
// ones, and the weight of the undecided vertices that none of those dominates.

// begin starts a new table for f, and works out the terms of its bound.
func (c *coverSweeper) begin(f *frame, expect int) {
	c.table.reset(c.buffer(2*expect), expect)
	c.base = setcover.Weight(f.last-f.first+1)*setcover.One + c.total - f.packed
	for rest := f.boundary; rest != 0; rest &= rest - 1 {
		c.weight[rest.first()] = c.packing[f.at[rest.first()].vertex]
		c.base -= c.weight[rest.first()]
	}
	for rest := f.boundary; rest != 0; rest &= rest - 1 {
		p := &f.at[rest.first()]
		c.cost[rest.first()] = c.slack[p.vertex] + setcover.Weight(p.decided.weight) + sum(&c.weight, p.near|rest&-rest)
	}
}

// slacks returns how far the weight that each vertex dominates falls short of one member.
func (s *Schedule) slacks(packing setcover.Packing) []setcover.Weight {
	slack := make([]setcover.Weight, len(packing))
	for v := range s.part.Graph.Vertices() {
		slack[v] = setcover.One - packing.Of(s.part.Graph.Closed(v))
	}
	return slack
}

func sum(bySlot *[slots]setcover.Weight, these mask) (total setcover.Weight) {
	for ; these != 0; these &= these - 1 {
		total += bySlot[these.first()]
	}
	return total
}

// bound returns the loss of a state whose members, decided or required, leave the open vertices of the boundary undominated.
func (c *coverSweeper) bound(open, required mask, value int32) int {
	const step = setcover.One / lossPerMember
	least := c.base - setcover.Weight(value)*setcover.One + sum(&c.weight, open) + sum(&c.cost, required)
	return int((least + step - 1) / step)
}

// loss implements rules.
func (c *coverSweeper) loss(f *frame, s *state) int {
	_, undominated, required := s.restrictions()
	return c.bound(undominated&^(f.beside(required)|required), required, s.value)
}

// rank implements rules.
func (c *coverSweeper) rank(f *frame, s *state) int { return c.loss(f, s) }

// beside returns the neighbours of some vertices within the boundary.
func (f *frame) beside(these mask) (near mask) {
	for ; these != 0; these &= these - 1 {
		near |= f.at[these.first()].near
	}
	return near
}

// lossBelow implements rules. A table's bound has a term for every undecided vertex, so those below add nothing.
func (*coverSweeper) lossBelow(*layer) int { return 0 }
