package local

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
)

// maximalSets is the neighbourhood of maximal independent sets, in a search for
// a small one. A move adds a vertex, removes all members beside it, and dominates
// greedily what they leave. So one move can exchange a hub for its leaves, or back.
type maximalSets struct{ solution }

func (s *maximalSets) start(from *elite) error {
	if from == nil {
		return s.startAtRandom()
	}
	if err := from.catchUp(); err != nil {
		return err
	}
	return s.load(from.has)
}

func (s *maximalSets) sweep(worsen chance) error {
	// Plateau moves at every vertex in turn could go round in a cycle.
	visit := chanceOf(tuning.IndependentPlateau)
	for v := range s.g.Vertices() {
		s.work += tuning.LocalVisitSteps
		if !s.cells[v].member && s.random.hits(visit) {
			s.move(v, worsen)
		}
		if err := s.poll(); err != nil {
			return err
		}
	}
	return nil
}

// move keeps its result by Metropolis's rule: a loss of k has the chance worsen^k.
func (s *maximalSets) move(v graph.Vertex, worsen chance) {
	before, neighbours := s.members, s.g.Neighbours(v)
	s.work += listSteps(neighbours)
	for _, u := range neighbours {
		if !s.cells[u].member {
			continue
		}
		if s.skipHub(u, v) {
			s.undo()
			return
		}
		s.remove(u)
	}
	s.add(v)
	s.repairIndependent()
	loss := s.members - before
	for loss > 0 && s.random.hits(worsen) {
		loss--
	}
	if loss > 0 {
		s.undo()
		return
	}
	s.commit()
	if s.members < before {
		s.offerIfDue(s)
	}
}

// repairIndependent removes the new members that have a neighbour in the set, and then adds what it must.
func (s *solution) repairIndependent() {
	for _, v := range s.trail {
		if c := &s.cells[v]; c.member && c.dominators > 1 {
			s.remove(v)
		}
	}
	for last := len(s.undominated) - 1; last >= 0; last-- {
		i := s.random.below(last + 1)
		x := s.undominated[i]
		s.undominated[i] = s.undominated[last]
		if s.cells[x].dominators == 0 {
			s.add(s.chooseUndominated(x))
		}
	}
	s.undominated = s.undominated[:0]
}

// chooseUndominated returns x or, in a search for small sets, the undominated neighbour that dominates most.
func (s *solution) chooseUndominated(x graph.Vertex) graph.Vertex {
	choice, most := x, 0
	if s.maximising() {
		return x
	}
	for _, u := range s.g.Closed(x) {
		if s.cells[u].dominators > 0 {
			continue
		}
		if gained, _ := s.effect(u); gained > most {
			choice, most = u, gained
		}
	}
	s.work += listSteps(s.g.Closed(x))
	return choice
}
