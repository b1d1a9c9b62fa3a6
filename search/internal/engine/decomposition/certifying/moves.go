package certifying

import (
	"math/bits"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
)

// moves holds the masks by which a step combines two states.
type moves struct {
	*step
	near      [slots]mask
	own       [2]mask // the boundaries of a and b
	all       mask
	demanding mask // the vertices that must be dominated
	// exhausted holds the ends that no item outside has, and selfOnly those that only the vertex's pair with itself does.
	exhausted, selfOnly [2]mask
	serving             mask // the vertices beside one that is still to be dominated
	last                mask // the vertex that is eliminated, if any
	kept                cube // the columns that out has
	// clashes holds, for each column of a, those of b that cannot hold with it.
	clashes [untaken]cube
}

func (p *plan) newMoves(s *step) *moves {
	m := &moves{step: s}
	for i, t := range []*table{s.a, s.b} {
		for u := range t.open() {
			m.own[i] |= p.bit(u.vertex)
		}
	}
	m.all = m.own[0] | m.own[1]
	for _, u := range s.out.boundary {
		p.describe(m, u)
	}
	for _, side := range p.sides() {
		drop(&m.kept, forbidden.on(side), m.exhausted[side])
		for rest := m.all; rest != 0; rest &= rest - 1 {
			bit, slot := rest&-rest, rest.first()
			put(&m.clashes[forbidden.on(side)+slot], taken.on(side), bit&m.own[1])
			put(&m.clashes[taken.on(side)+slot], forbidden.on(side), bit&m.own[1])
			// Where each table knows both vertices, or b knows this one, the forbidden columns say it.
			if len(p.sides()) == 2 && bit&m.own[1] == 0 {
				put(&m.clashes[taken.on(side)+slot], taken.on(side.Other()), m.near[slot]&^m.own[0])
			}
		}
	}
	if s.b.choices {
		s.b.states = p.choiceStates(s.b, m)
	}
	return m
}

func (p *plan) bit(v graph.Vertex) mask { return 1 << p.vertices[v].slot }

func (p *plan) describe(m *moves, u boundaryVertex) {
	info, bit := &p.vertices[u.vertex], p.bit(u.vertex)
	for _, other := range m.out.boundary {
		if p.Graph.Adjacent(u.vertex, other.vertex) {
			m.near[info.slot] |= p.bit(other.vertex)
		}
	}
	m.demanding |= bit * mask(count(p.MustDominate(u.vertex)))
	m.serving |= bit * mask(count(u.serve < info.demands))
	for _, side := range p.sides() {
		left := info.ends[side] - u.ends[side]
		m.exhausted[side] |= bit * mask(count(left == 0))
		m.selfOnly[side] |= bit * mask(count(left == 1 && info.self && u.vertex != m.out.eliminated && len(p.sides()) == 2))
	}
	if u.vertex == m.out.eliminated {
		m.last = bit
		return
	}
	for kind := forbidden; kind < columns; kind += slots {
		put(&m.kept, kind, bit)
	}
	// On a path, a role that is taken matters only to neighbours that have yet to reach the boundary.
	near := m.near[info.slot]
	if v := m.out.eliminated; v != noVertex {
		near &^= p.bit(v)
	}
	if p.path && p.bound == nil && int(u.decided)+bits.OnesCount32(uint32(near)) == p.Graph.Degree(u.vertex) {
		drop(&m.kept, taken.on(proof.Member), bit)
		drop(&m.kept, taken.on(proof.Private), bit)
	}
}

// choiceStates returns a state for each item of a vertex, and then for none. If the vertex may have to
// dominate and is the member of an earlier item, there are two for none: as a member, and then as none.
func (p *plan) choiceStates(t *table, m *moves) (states []state) {
	v, own := t.eliminated, m.own[1]
	info := &p.vertices[v]
	around := func(u graph.Vertex) mask { return (m.near[p.vertices[u].slot] | p.bit(u)) & own }
	for _, item := range info.items {
		s := state{cost: count(p.Direction == problem.Minimise)}
		for _, side := range p.sides() {
			put(&s.cube, taken.on(side), p.bit(side.End(item).Vertex))
			if p.Direction == problem.Maximise || p.Independent {
				put(&s.cube, forbidden.on(side), around(side.Other().End(item).Vertex))
			}
		}
		if put(&s.cube, untaken, own&^p.bit(item.Member)); item.Member != v {
			put(&s.cube, undominated, own&m.demanding)
		}
		states = append(states, s)
	}
	none := state{cost: count(p.Direction == problem.Maximise && len(info.items) > 0)}
	put(&none.cube, untaken, own)
	if own&m.demanding != 0 && t.at(v).ends[proof.Member] < info.ends[proof.Member] {
		states = append(states, none)
		put(&states[len(states)-1].cube, required, p.bit(v))
	}
	put(&none.cube, undominated, own&m.demanding)
	return append(states, none)
}

// widen tells a state of table i about the vertices that only the other has.
func (m *moves) widen(i int, s state) state {
	entering := m.all &^ m.own[i]
	members, privates := part(&s.cube, taken.on(proof.Member)), part(&s.cube, taken.on(proof.Private))
	for rest := entering; rest != 0 && members|privates != 0; rest &= rest - 1 {
		near := m.near[rest.first()]
		put(&s.cube, forbidden.on(proof.Private), rest&-rest*mask(count(near&members != 0)))
		put(&s.cube, forbidden.on(proof.Member), rest&-rest*mask(count(near&privates != 0)))
	}
	put(&s.cube, untaken, entering)
	put(&s.cube, undominated, entering&m.demanding)
	return s
}

// A transition is what becomes of two states that do not clash.
type transition struct {
	// One of the candidates holds. There are several if the eliminated vertex needs a later one to dominate it.
	candidates []state
	// barred holds the vertices whose being no member is why there are no more.
	barred     mask
	dominating bool // the eliminated vertex needed a later one
}

// combine works out the transition of two widened states.
func (m *moves) combine(a, b *state, t *transition) {
	s := state{a.cube, a.cost + b.cost}
	s.cube.Or(&b.cube)
	drop(&s.cube, untaken, ^(part(&a.cube, untaken) & part(&b.cube, untaken)))
	drop(&s.cube, undominated, ^(part(&a.cube, undominated) & part(&b.cube, undominated)))
	either := part(&s.cube, forbidden.on(proof.Member)) | part(&s.cube, forbidden.on(proof.Private))
	put(&s.cube, forbidden.on(proof.Member), either&m.selfOnly[proof.Member])
	put(&s.cube, forbidden.on(proof.Private), either&m.selfOnly[proof.Private])

	free, wanted := part(&s.cube, untaken), part(&s.cube, required)
	barred := free & (part(&s.cube, forbidden.on(proof.Member)) | m.exhausted[proof.Member])
	t.candidates, t.barred, t.dominating = t.candidates[:0], wanted&barred, false
	if t.barred != 0 {
		return
	}
	if part(&s.cube, undominated)&m.last == 0 || m.near[m.last.first()]&(wanted|^free) != 0 {
		t.candidates = append(t.candidates, m.project(s))
		return
	}
	later := m.near[m.last.first()]
	t.barred, t.dominating = later&barred, true
	for rest := later &^ barred; rest != 0; rest &= rest - 1 {
		with := s
		put(&with.cube, required, rest&-rest)
		t.candidates = append(t.candidates, m.project(with))
	}
}

// project drops the restrictions that no longer matter. A vertex that is
// serving and not untaken is taken, so it meets a requirement and dominates itself.
func (m *moves) project(s state) state {
	free := part(&s.cube, untaken)
	wanted := part(&s.cube, required) & free
	drop(&s.cube, required, ^free)
	drop(&s.cube, undominated, wanted|^free)
	drop(&s.cube, untaken, ^(m.serving | wanted))
	s.cube.And(&m.kept)
	return s
}
