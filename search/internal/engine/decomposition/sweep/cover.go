package sweep

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
	"github.com/udsat/udsat/search/internal/engine/setcover"
)

// A sweep for a smallest dominating set, independent or not, needs no pairs. A
// boundary vertex is dominated, or is not, or must become a member to dominate a
// decided vertex: the three states of Alber and Niedermeier (2002). They are kept as
// three sets of restrictions, so that the tables and the filter serve as they are:
//
//   - barred, which cannot be members, in the members' half of forbidden;
//   - undominated, in its other half;
//   - required, in the members' half of taken.
//
// Whether a decided member dominates a vertex next to a required one makes no
// difference, so such a vertex always counts as undominated. The value of a state
// is the number of decided vertices that are not members.

func (s *state) restrictions() (barred, undominated, required mask) {
	return s.forbidden.member(), s.forbidden.private(), s.taken.member()
}

// lossPerMember is the unit of a cover's loss.
const lossPerMember = 64

// A coverSweeper is a sweeper with the rules for smallest sets.
type coverSweeper struct {
	*sweeper
	packing setcover.Packing
	total   setcover.Weight
	slack   []setcover.Weight // by vertex

	// These hold for the table that is being made. By slot: a vertex's weight, and what
	// it adds to the bound as a member, beyond the weight that it dominates outside the boundary.
	weight, cost [slots]setcover.Weight
	base         setcover.Weight // the bound of a state with no restriction, if all decided vertices are members
}

// A Cover is what a sweep for a smallest set found.
type Cover struct {
	// Members is the best solution that was found, or nil if none was small enough. It need not be minimal.
	Members []graph.Vertex
	// Least bounds the size of every solution.
	Least int
}

// Cover looks for the smallest solution of atMost members or fewer. It drops a
// state if that has too many members to dominate the weight that it leaves. Where a
// table grows well past width states, it keeps only the most promising.
func (w *Workspace) Cover(s *Schedule, packing setcover.Packing, atMost, width int) (Cover, error) {
	s.prepare()
	c := &coverSweeper{packing: packing, total: packing.Total(), slack: s.slacks(packing)}
	c.sweeper = &sweeper{Workspace: w, Schedule: s, rules: c, beam: width, allowed: lossPerMember * atMost, dropped: lossPerMember * (atMost + 1)}
	defer c.free()
	t, err := c.sweepFrom(0)
	if err != nil {
		return Cover{}, err
	}
	least := (c.dropped + lossPerMember - 1) / lossPerMember
	if len(t.states) == 0 {
		return Cover{Least: least}, nil
	}
	members := c.backtrack()
	return Cover{members, min(least, len(members))}, nil
}

// decide implements rules.
func (c *coverSweeper) decide(t *layer, at int32) {
	v, slot, f := c.steps[at].vertex, int(c.steps[at].slot), &t.frame
	own, before := mask(1)<<slot, f.boundary
	c.admit(f, v)
	for _, a := range c.info[v].later {
		c.admit(f, a.to)
		f.at[c.slotOf(a.to)].decided.weight += int32(c.packing[v])
	}
	fresh := c.initial(f, f.boundary&^before)
	near := f.retire(at, slot)
	f.packed += c.packing[v]
	c.begin(f, len(t.states))

	var excluded mask // by v as a member
	if c.part.Independent {
		excluded = near
	}
	for i := range t.states {
		if i%pollEvery == pollEvery-1 && c.stopped() {
			break
		}
		old, from := &t.states[i], uint32(i)
		barred, undominated, required := old.restrictions()
		barred, undominated = barred|fresh.member(), undominated|fresh.private()
		if barred&own == 0 {
			c.emit(f, barred|excluded, undominated&^near, required, old.value, link{from, paired})
		}
		switch {
		case required&own != 0:
		case undominated&own == 0 || required&near != 0:
			c.emit(f, barred, undominated, required, old.value+1, link{from: from})
		default:
			for rest := near &^ barred; rest != 0; rest &= rest - 1 {
				c.emit(f, barred, undominated, required|rest&-rest, old.value+1, link{from: from})
			}
		}
	}
	c.finish(t, record{op: c.steps[at].op, at: at})
}

// join implements rules.
func (c *coverSweeper) join(t, next *layer, _ int32) {
	f, before := &t.frame, t.boundary
	c.merge(f, &next.frame)
	freshHere, freshThere := c.initial(f, f.boundary&^before), c.initial(f, f.boundary&^next.boundary)
	f.last = next.last
	c.begin(f, len(t.states)+len(next.states))

	for i := range t.states {
		for j := range next.states {
			if !c.goesOn() {
				return
			}
			a, b := &t.states[i], &next.states[j]
			here, there := a.forbidden|freshHere, b.forbidden|freshThere
			c.emit(f, (here | there).member(), (here & there).private(), (a.taken | b.taken).member(), a.value+b.value, link{uint32(i), choice(j)})
		}
	}
	t.filtered = 0
	c.finish(t, record{op: order.Join})
}

// initial returns the restrictions that vertices have when they join the boundary.
func (c *coverSweeper) initial(f *frame, joined mask) (forbidden roles) {
	for ; joined != 0; joined &= joined - 1 {
		v, bit := f.at[joined.first()].vertex, joined&-joined
		if len(c.part.Pairs[v]) == 0 {
			forbidden |= asMember(bit)
		}
		if c.part.Dominate[v] {
			forbidden |= asPrivate(bit)
		}
	}
	return forbidden
}

// emit adds a state to the new table, unless it is hopeless.
func (c *coverSweeper) emit(f *frame, barred, undominated, required mask, value int32, from link) {
	c.work++
	required &= f.boundary
	beside := f.beside(required)
	if c.part.Independent {
		barred |= beside
	}
	forbidden := asMember(barred&f.boundary) | asPrivate(undominated&f.boundary|beside|required)
	if barred&required == 0 && c.bound(undominated&f.boundary&^(beside|required), required, value) <= c.allowed {
		c.table.add(&state{forbidden: forbidden, taken: asMember(required), value: value, link: from})
	}
}

func (c *coverSweeper) finish(t *layer, r record) {
	if c.replace(t) {
		c.keep(t, r, maxStates)
	}
}
