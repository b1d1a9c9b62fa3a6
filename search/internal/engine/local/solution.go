package local

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
)

// A solution is a set that changes one vertex at a time. After some changes,
// repair makes it a solution again, and then commit or undo ends the move.
type solution struct {
	*shared
	cells   []cell
	members int
	edges   int // between members
	// preferSelf has repair dominate a vertex by itself where that costs nothing.
	preferSelf bool

	trail       []graph.Vertex // flipped in this move
	undominated []graph.Vertex // may hold vertices that are dominated again
	redundant   []graph.Vertex // may hold members that have a private neighbour again
}

// A cell is what a solution knows of one vertex, kept together for the cache.
type cell struct {
	dominators int32        // members in N[v]
	dominator  graph.Vertex // their exclusive or: the dominator, where there is one
	privates   int32        // of a member
	member     bool
	tabu       uint8 // sweeps for which no move may start here
}

const none graph.Vertex = -1

func (s *solution) has(v graph.Vertex) bool { return s.cells[v].member }

func (s *solution) size() int { return s.members }

func (s *solution) missing() int { return 0 }

// load makes s a copy of another solution.
func (s *solution) load(has func(graph.Vertex) bool) error {
	if s.cells == nil {
		s.cells = make([]cell, s.g.N())
	}
	for v := range s.g.Vertices() {
		s.work++
		if has(v) != s.has(v) {
			s.flip(v)
			s.commit()
		}
		if err := s.poll(); err != nil {
			return err
		}
	}
	return nil
}

// startAtRandom makes s a new solution.
func (s *solution) startAtRandom() error {
	s.cells, s.members, s.edges = make([]cell, s.g.N()), 0, 0
	for v := range s.g.Vertices() {
		s.undominated = append(s.undominated, v)
		s.repair(v)
		s.commit()
		if err := s.poll(); err != nil {
			return err
		}
	}
	return nil
}

func (s *solution) flip(v graph.Vertex) {
	if s.cells[v].member {
		s.remove(v)
	} else {
		s.add(v)
	}
}

func (s *solution) add(v graph.Vertex) {
	cells, closed := s.cells, s.g.Closed(v)
	var gained int32
	for _, w := range closed {
		c := &cells[w]
		switch c.dominators {
		case 0:
			gained++
		case 1:
			owner := &cells[c.dominator]
			if owner.privates--; owner.privates == 0 {
				s.redundant = append(s.redundant, c.dominator)
			}
		}
		c.dominators++
		c.dominator ^= v
	}
	cells[v].member, cells[v].privates = true, gained
	if gained == 0 {
		s.redundant = append(s.redundant, v)
	}
	s.members++
	s.edges += int(cells[v].dominators) - 1
	s.work += listSteps(closed)
	s.trail = append(s.trail, v)
}

func (s *solution) remove(v graph.Vertex) {
	cells, closed := s.cells, s.g.Closed(v)
	for _, w := range closed {
		c := &cells[w]
		c.dominators--
		c.dominator ^= v
		switch c.dominators {
		case 0:
			s.undominated = append(s.undominated, w)
		case 1:
			cells[c.dominator].privates++
		}
	}
	cells[v].member = false
	s.members--
	s.edges -= int(cells[v].dominators)
	s.work += listSteps(closed)
	s.trail = append(s.trail, v)
}

// effect tells how many vertices v would newly dominate, and how many members
// it would leave without a private neighbour.
func (s *solution) effect(v graph.Vertex) (gained, redundant int) {
	cells, closed := s.cells, s.g.Closed(v)
	for _, w := range closed {
		switch c := &cells[w]; c.dominators {
		case 0:
			gained++
		case 1:
			owner := &cells[c.dominator]
			if owner.privates--; owner.privates == 0 {
				redundant++
			}
		}
	}
	for _, w := range closed {
		if c := &cells[w]; c.dominators == 1 {
			cells[c.dominator].privates++
		}
	}
	s.work += listSteps(closed)
	return gained, redundant
}

// prune removes members without a private neighbour, oldest first, until there is none.
func (s *solution) prune() {
	for _, v := range s.redundant {
		if c := &s.cells[v]; c.member && c.privates == 0 {
			s.remove(v)
		}
	}
	s.redundant = s.redundant[:0]
}

// repair makes the set irredundant, and dominates the undominated vertices in
// random order. Where domination is optional, it adds only what costs nothing.
func (s *solution) repair(avoid graph.Vertex) {
	if s.task.Independent {
		s.repairIndependent()
		return
	}
	s.prune()
	for last := len(s.undominated) - 1; last >= 0; last-- {
		i := s.random.below(last + 1)
		x := s.undominated[i]
		s.undominated[i] = s.undominated[last]
		if s.cells[x].dominators > 0 {
			continue
		}
		if u, free := s.chooseDominator(x, avoid); free || s.task.Dominating {
			s.add(u)
			s.prune()
		}
	}
	s.undominated = s.undominated[:0]
}

// chooseDominator greedily picks a vertex of N[x], other than avoid if it can.
// free reports that it enlarges the set, in a search for large sets.
func (s *solution) chooseDominator(x, avoid graph.Vertex) (choice graph.Vertex, free bool) {
	choice, best, ties := x, -len(s.cells), 0
	closed, i := s.g.Closed(x), 0
	if !s.preferSelf {
		i = s.random.below(len(closed))
	}
	for range closed {
		u := closed[i]
		if i++; i == len(closed) {
			i = 0
		}
		if u == avoid || s.skipHub(u, x) {
			continue
		}
		gained, redundant := s.effect(u)
		score := -redundant
		if !s.maximising() {
			score = gained + 2*redundant
		} else if redundant == 0 {
			return u, true
		}
		if score > best {
			best, ties = score, 0
		}
		if score == best {
			if ties++; s.random.below(ties) == 0 {
				choice = u
			}
		}
	}
	return choice, false
}

// skipHub reports whether hub has too many neighbours to be worth reading for
// the sake of v. It lets a hub through at random, just often enough to keep a sweep linear.
func (s *solution) skipHub(hub, v graph.Vertex) bool {
	limit := tuning.AnnealHubFactor*s.g.Degree(v) + tuning.AnnealHubDegree
	return s.g.Degree(hub) > limit && s.random.below(s.g.Degree(hub)) > limit
}

func (s *solution) commit() {
	s.trail, s.undominated, s.redundant = s.trail[:0], s.undominated[:0], s.redundant[:0]
}

func (s *solution) undo() {
	for i := len(s.trail) - 1; i >= 0; i-- {
		s.flip(s.trail[i])
	}
	s.commit()
}

// keepUnlessWorse repairs the set, and ends the move by comparing it with its size before.
func (s *solution) keepUnlessWorse(before int) {
	s.repair(none)
	if s.task.Direction.Better(before, s.members) {
		s.undo()
	} else {
		s.commit()
	}
}
