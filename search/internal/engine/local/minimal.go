package local

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
)

// minimalSets is the neighbourhood of minimal dominating sets. A move adds a
// vertex v, removes the members that keep a random w in N[v] from being private
// to v, and repairs the set. No private neighbour is fixed, so one move does what
// would take several among pairs, and on sparse graphs that outweighs its cost.
//
// Progress comes mostly by plateau moves, which a short tabu tenure (Glover 1989)
// stops from undoing one another.
//
// A chain seldom leaves the kind of set that its moves favour, so there is one for each bias.
type minimalSets struct {
	solution
	self     chance  // that w is v itself
	edgeCost float64 // to a plateau move, of each edge between members that it loses
	sweeps   int
}

// A bias is the kind of set that the moves favour.
type bias int

const (
	selfPrivate     bias = iota // nearly independent sets
	externalPrivate             // members whose private neighbours are other vertices
	// adjacentMembers also favours edges between members. Without that the many
	// independent sets of a king's graph, say, draw the search from a rare larger set.
	adjacentMembers
	unbiased
)

func newMinimalSets(s *shared, b bias) *minimalSets {
	m := &minimalSets{solution: solution{shared: s}, self: chanceOf(tuning.AnnealSeldomSelf)}
	switch b {
	case selfPrivate:
		m.preferSelf, m.self = true, chanceOf(tuning.AnnealOftenSelf)
	case adjacentMembers:
		m.edgeCost = tuning.AnnealEdgeCost
	case unbiased:
		m.self = chanceOf(1 / (1 + s.task.MeanDegree()))
	case externalPrivate:
	}
	return m
}

// start copies the elite. But the chains of dependent sets start at random,
// since they could not leave a well-ordered independent set of a mesh.
func (s *minimalSets) start(from *elite) error {
	if s.sweeps = 0; from == nil || s.maximising() && !s.preferSelf {
		return s.startAtRandom()
	}
	if err := from.catchUp(); err != nil {
		return err
	}
	s.cells, s.members, s.edges = append(s.cells[:0], from.cells...), from.members, from.edges
	s.work += steps(len(s.cells))
	return nil
}

func (s *minimalSets) sweep(worsen chance) error {
	s.sweeps++
	for v := range graph.Vertex(len(s.cells)) {
		switch c := &s.cells[v]; {
		case c.tabu > 0:
			c.tabu--
		case !c.member:
			s.move(v, worsen)
		}
		s.work += tuning.LocalVisitSteps
		if err := s.poll(); err != nil {
			return err
		}
	}
	return nil
}

// move keeps its result by Metropolis's rule: a loss of k has the chance worsen^k.
func (s *minimalSets) move(v graph.Vertex, worsen chance) {
	w := v
	if neighbours := s.g.Neighbours(v); len(neighbours) > 0 && !s.random.hits(s.self) {
		w = neighbours[s.random.below(len(neighbours))]
	}
	if s.cells[w].dominators > 2 {
		return
	}
	members, edges, allowedLoss := s.members, s.edges, 0
	for s.random.hits(worsen) {
		allowedLoss++
	}
	evicted := s.insert(v, w, allowedLoss)
	if len(s.trail) == 0 {
		return
	}
	s.repair(evicted)
	gain := s.task.Direction.Gain(s.members, members)
	if gain < -allowedLoss || gain == 0 && !s.mayLoseEdges(edges-s.edges) {
		s.undo()
		return
	}
	if s.maximising() && s.sweeps > tuning.AnnealFreeSweeps {
		for _, u := range s.trail {
			s.cells[u].tabu = tuning.AnnealTenure
		}
	}
	s.commit()
	if gain > 0 {
		s.offerIfDue(s)
	}
}

func (s *minimalSets) mayLoseEdges(lost int) bool {
	return lost <= 0 || s.edgeCost == 0 || s.edgeCost*float64(lost) < s.random.exponential()
}

// insert leaves v as the one dominator of w, and returns a member that it
// removed, if any. If that is unlikely to pay, it changes nothing.
func (s *minimalSets) insert(v, w graph.Vertex, allowedLoss int) (evicted graph.Vertex) {
	evicted = none
	switch c := s.cells[w]; {
	case c.dominators == 0:
		s.add(v)
	case c.dominators == 1 && !s.skipHub(c.dominator, v):
		evicted = c.dominator
		if s.maximising() {
			s.cells[evicted].privates++ // so that it is not counted as redundant
			_, redundant := s.effect(v)
			s.cells[evicted].privates--
			if redundant > allowedLoss+1 {
				return none
			}
		}
		s.remove(evicted)
		s.add(v)
	case c.dominators == 2 && s.random.below(tuning.AnnealDoubleEviction) == 0 && !s.skipHub(w, v):
		for _, u := range s.g.Closed(w) {
			if s.cells[u].member && !s.skipHub(u, v) {
				evicted = u
				s.remove(u)
			}
		}
		if evicted != none {
			s.add(v)
		}
	}
	return evicted
}
