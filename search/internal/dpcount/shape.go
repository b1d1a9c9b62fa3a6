package dpcount

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
)

// A state has a slot for each constraint, which needs a sum of 0, 1 or 2 more.
type state struct{ one, two bitset.Set64 } // the slots that need at least so much

const (
	maxWidth = 31
	maxSlots = 63
	// violated is the slot of the constraints that have no unlabelled vertex left.
	violated bitset.Set64 = 1 << maxSlots
)

// A shape names the slots of a table: first the neighbourhoods of the boundary,
// then those of labelled vertices, of which only the unlabelled part matters.
type shape struct {
	boundary []graph.Vertex // the unlabelled vertices with a labelled neighbour
	scopes   []bitset.Set64 // distinct sets of positions in boundary
}

func (s *shape) slots() int { return len(s.boundary) + len(s.scopes) }

// An image gives, for each slot of one shape, the slots of the next that need at least as much.
type image []bitset.Set64

func (m image) of(slots bitset.Set64) (to bitset.Set64) {
	for ; slots != 0; slots = slots.Rest() {
		to |= m[slots.First()]
	}
	return to
}

func (m image) state(s state, within bitset.Set64) state {
	two := m.of(s.two & within)
	return state{two | m.of(s.one&^s.two&within), two}
}

// widen adds vertices to the boundary, and reports whether it is still narrow enough.
func (s *shape) widen(vertices []graph.Vertex) bool {
	for _, v := range vertices {
		if !slices.Contains(s.boundary, v) {
			if s.boundary = append(s.boundary, v); len(s.boundary) > maxWidth {
				return false
			}
		}
	}
	return true
}

// positions returns the positions of those of the vertices that are on the boundary.
func (s *shape) positions(vertices ...graph.Vertex) (set bitset.Set64) {
	for _, v := range vertices {
		if i := slices.Index(s.boundary, v); i >= 0 {
			set |= bitset.Only64(i)
		}
	}
	return set
}

// around returns the positions of the boundary that are in N[v].
func (s *shape) around(g *graph.Graph, v graph.Vertex) (set bitset.Set64) {
	for i, u := range s.boundary {
		if u == v || g.Adjacent(u, v) {
			set |= bitset.Only64(i)
		}
	}
	return set
}

// adopt gives s the scopes of old. It returns, for each slot of old, its position
// on the boundary of s, or its scope there.
func (s *shape) adopt(old *shape) image {
	m := make(image, 0, old.slots())
	for _, v := range old.boundary {
		m = append(m, s.positions(v))
	}
	for _, scope := range old.scopes {
		m = append(m, s.add(m.of(scope)))
	}
	return m
}

func (s *shape) add(scope bitset.Set64) bitset.Set64 {
	if scope != 0 && !slices.Contains(s.scopes, scope) {
		s.scopes = append(s.scopes, scope)
	}
	return scope
}

// imply replaces each scope in the lists by the slots whose constraints hold all
// of it. Raising those to its need merges states that have the same completions.
//
// The boundary's own constraints must not raise others in this way: a join would
// then mistake the need that the other table has met for one that is left.
func (s *shape) imply(g *graph.Graph, lists ...[]bitset.Set64) {
	all := make([]bitset.Set64, 0, s.slots())
	for _, v := range s.boundary {
		all = append(all, s.around(g, v))
	}
	all = append(all, s.scopes...)
	for _, list := range lists {
		for i, scope := range list {
			if list[i] = 0; scope == 0 {
				list[i] = violated
				continue
			}
			for slot, wider := range all {
				if scope&^wider == 0 {
					list[i] |= bitset.Only64(slot)
				}
			}
		}
	}
}

// A labelling is the step that labels one vertex.
type labelling struct {
	image image
	hit   bitset.Set64 // the old slots whose constraints hold the vertex
	fresh bitset.Set64 // the image of the constraints that it is the first to touch
}

// label returns the step for v, whose unlabelled neighbours are later, and the shape after it.
func (s *shape) label(g *graph.Graph, v graph.Vertex, later []graph.Vertex) (l *labelling, next shape, ok bool) {
	next.boundary = slices.DeleteFunc(slices.Clone(s.boundary), func(u graph.Vertex) bool { return u == v })
	kept := len(next.boundary)
	if !next.widen(later) {
		return nil, next, false
	}
	l = &labelling{image: next.adopt(s), hit: s.around(g, v), fresh: bitset.Only64(len(next.boundary)) - bitset.Only64(kept)}
	own := []bitset.Set64{next.add(next.positions(later...))}
	next.imply(g, l.image[len(s.boundary):], own)
	at := s.positions(v)
	if at == 0 {
		l.fresh |= own[0]
	} else {
		l.image[at.First()] = own[0]
	}
	for i, scope := range s.scopes {
		if scope&at != 0 {
			l.hit |= bitset.Only64(len(s.boundary) + i)
		}
	}
	return l, next, next.slots() <= maxSlots
}

// apply returns the states that follow s for the labels 0, 1 and 2.
func (l *labelling) apply(s state) [3]state {
	far, near := l.image.state(s, ^l.hit), l.image.state(s, l.hit)
	near.one, near.two = near.one|l.fresh, near.two|l.fresh
	return [3]state{{far.one | near.one, far.two | near.two}, {far.one | near.two, far.two}, far}
}

// A side is how one of the two tables of a join maps to the result.
type side struct {
	image    image
	boundary bitset.Set64 // its own slots on the boundary
	absent   bitset.Set64 // the result's slots on the boundary that it does not touch
}

// join returns the sides and the shape for two tables with no edge between their labelled vertices.
func (s *shape) join(g *graph.Graph, t *shape) (sides *[2]side, next shape, ok bool) {
	if !next.widen(s.boundary) || !next.widen(t.boundary) {
		return nil, next, false
	}
	sides = new([2]side)
	for i, old := range []*shape{s, t} {
		absent := (bitset.Only64(len(next.boundary)) - 1) &^ next.positions(old.boundary...)
		sides[i] = side{next.adopt(old), bitset.Only64(len(old.boundary)) - 1, absent}
	}
	next.imply(g, sides[0].image[len(s.boundary):], sides[1].image[len(t.boundary):])
	return sides, next, next.slots() <= maxSlots
}

// A half is a state in the slots of a join's result.
type half struct{ boundary, labelled state }

func (d *side) half(s state) half {
	b := d.image.state(s, d.boundary)
	return half{state{b.one | d.absent, b.two | d.absent}, d.image.state(s, ^d.boundary)}
}

// with adds up what the two halves give to the boundary, and keeps the needs of both.
func (h half) with(k half) state {
	a, b := h.boundary, k.boundary
	return state{a.one&b.two | a.two&b.one | h.labelled.one | k.labelled.one, a.two&b.two | h.labelled.two | k.labelled.two}
}
