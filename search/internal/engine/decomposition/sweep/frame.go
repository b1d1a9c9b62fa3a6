package sweep

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine/setcover"
)

// A frame describes the boundary that the states of one table share.
type frame struct {
	first, last int32 // the steps that are decided
	boundary    mask
	introduced  mask  // those that have chosen their pairs already, for the next join
	tieBits     uint8 // the low bits of a value
	at          [slots]boundaryVertex
	spent       int             // the part of the weighted bound that decided vertices have used up
	below       int             // the least loss of the tables below this one
	packed      setcover.Weight // the same, in a sweep for smallest sets

	// The rest follows from the above; see refresh.
	spare       roles             // the roles that no pair of two vertices is left to fill
	selfPrivate roles             // both roles of the vertices that may be their own private neighbours
	optional    mask              // the vertices whose pairs dominate nothing that must be
	exact       restrictions      // the bits that are a help as well as a restriction
	weightBit   [weightBits]roles // bit k of each vertex's weight
}

// restrictions holds roles of a state's two kinds.
type restrictions struct{ forbidden, taken roles }

func (r restrictions) or(s restrictions) restrictions {
	return restrictions{r.forbidden | s.forbidden, r.taken | s.taken}
}

// A boundaryVertex is a vertex on a boundary.
type boundaryVertex struct {
	vertex  graph.Vertex
	near    mask
	decided counts
}

// counts holds numbers about the neighbours of a vertex.
type counts struct {
	privates, members int32 // those that it can pair with, as member and as private neighbour
	mustDominate      int32
	weight            int32 // the sum of the edges' weights
}

func (t *counts) add(u counts) {
	t.privates += u.privates
	t.members += u.members
	t.mustDominate += u.mustDominate
	t.weight += u.weight
}

// holds reports whether v is on the boundary of f.
func (w *sweeper) holds(f *frame, v graph.Vertex) bool {
	slot := w.slotOf(v)
	return f.boundary>>slot&1 == 1 && f.at[slot].vertex == v
}

// admit puts v on the boundary, unless it is there.
func (w *sweeper) admit(f *frame, v graph.Vertex) {
	slot := w.slotOf(v)
	if f.boundary>>slot&1 == 1 {
		return
	}
	f.at[slot] = boundaryVertex{vertex: v}
	g := w.part.Graph
	link := func(other int) {
		f.at[slot].near |= 1 << other
		f.at[other].near |= 1 << slot
	}
	if g.Degree(v) <= slots {
		for _, u := range g.Neighbours(v) {
			if w.holds(f, u) {
				link(w.slotOf(u))
			}
		}
	} else {
		for rest := f.boundary; rest != 0; rest &= rest - 1 {
			if g.Adjacent(f.at[rest.first()].vertex, v) {
				link(rest.first())
			}
		}
	}
	f.boundary |= 1 << slot
}

// retire takes the vertex of a step off the boundary, and returns its neighbours there.
func (f *frame) retire(at int32, slot int) (near mask) {
	own := mask(1) << slot
	near = f.at[slot].near
	for rest := near; rest != 0; rest &= rest - 1 {
		f.at[rest.first()].near &^= own
	}
	f.boundary, f.last = f.boundary&^own, at
	return near
}

// merge adds to f the boundary of other decided vertices, which have no neighbour among f's.
func (w *sweeper) merge(f, other *frame) {
	for rest := other.boundary; rest != 0; rest &= rest - 1 {
		p := &other.at[rest.first()]
		w.admit(f, p.vertex)
		f.at[rest.first()].decided.add(p.decided)
	}
	f.spent, f.packed, f.introduced = f.spent+other.spent, f.packed+other.packed, 0
}

// refresh derives the masks that the inner loops read.
func (w *sweeper) refresh(f *frame) {
	f.optional = 0
	f.spare, f.selfPrivate, f.exact.forbidden, f.exact.taken, f.weightBit = 0, 0, 0, 0, [weightBits]roles{}
	for rest := f.boundary; rest != 0; rest &= rest - 1 {
		bit, p := rest&-rest, &f.at[rest.first()]
		info := &w.info[p.vertex]
		if p.decided.privates == info.all.privates {
			f.spare |= asMember(bit)
		}
		if w.part.Dominate[p.vertex] {
			f.exact.forbidden |= asPrivate(bit)
		} else if p.decided.members == info.all.members {
			f.spare |= asPrivate(bit)
		}
		if info.selfPrivate && f.introduced&bit == 0 {
			f.selfPrivate |= asBoth(bit)
		}
		if p.decided.mustDominate < info.all.mustDominate {
			f.exact.taken |= asMember(bit)
		}
		if !info.needed {
			f.optional |= bit
		}
		weight := w.weight(p)
		for k := range f.weightBit {
			f.weightBit[k] |= asBoth(bit) * roles(weight>>k&1)
		}
	}
}

func (f *frame) pairs(s *state) int { return int(s.value >> (f.tieBits % 32)) }

// normal bars the roles that no pair is left to fill, so that states with the
// same effect are equal.
func (f *frame) normal(forbidden roles) roles {
	return forbidden | f.spare&(forbidden.swapped()|^f.selfPrivate)
}

// spread tells the vertices that have just joined the boundary of the roles
// that their neighbours have taken.
func (f *frame) spread(states []state, joined mask) {
	for ; joined != 0; joined &= joined - 1 {
		near, bit := f.at[joined.first()].near, joined&-joined
		if near == 0 {
			continue
		}
		for i := range states {
			var forbidden roles
			if states[i].taken.member()&near != 0 {
				forbidden = asPrivate(bit)
			}
			if states[i].taken.private()&near != 0 {
				forbidden |= asMember(bit)
			}
			states[i].forbidden |= forbidden
		}
	}
}
