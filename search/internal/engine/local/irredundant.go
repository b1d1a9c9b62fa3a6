package local

import (
	"math"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/internal/tuning"
)

// irredundantSets is the neighbourhood of irredundant sets, as independent sets in the
// conflict graph of pairs. A move inserts a pair and removes the one or two that
// conflict with it. Two counters a vertex stand for the conflict graph, which
// would be too large to build.
//
// Domination is left to a penalty: a vertex gains weight for as long as it is
// undominated (Morris's breakout method, 1993), and a move that leaves more weight
// undominated is likely to be undone. On dense and random graphs large irredundant
// sets nearly dominate, and these cheap moves reach the best sets first.
type irredundantSets struct {
	*shared
	cells                []pairCell
	members, undominated int
	penalty              float32 // the weight of the undominated vertices
	sweeps               int
	evicted              []pairs.Pair // by the last insertion
}

// The pair (v, w) conflicts with the dominators of w and the blockers of v.
type pairCell struct {
	dominators, blockers int32        // members in N[v], and members whose private neighbour is in N[v]
	dominator, blocker   graph.Vertex // the exclusive or of each
	private              graph.Vertex // of a member, or else none
	weight               float32
}

func (s *irredundantSets) has(v graph.Vertex) bool { return s.cells[v].private != none }

func (s *irredundantSets) size() int { return s.members }

func (s *irredundantSets) missing() int {
	if !s.task.Dominating {
		return 0
	}
	return s.undominated
}

// start begins with the empty set.
func (s *irredundantSets) start(*elite) error {
	s.cells = slices.Repeat([]pairCell{{private: none}}, s.g.N())
	s.members, s.undominated, s.penalty = 0, s.g.N(), 0
	return nil
}

func (s *irredundantSets) sweep(worsen chance) error {
	lossCost := -math.Log((float64(worsen) + 1) / float64(certain))
	plateau := chanceOf(tuning.IrredundantPlateau)
	for v := range graph.Vertex(len(s.cells)) {
		s.work++
		switch c := &s.cells[v]; {
		case c.dominators == 0 && c.blockers > 1 && s.task.Dominating:
			// No move that keeps the size makes v a member. Its weight pays for one that does not.
			c.weight += tuning.PenaltyStep
			s.penalty += tuning.PenaltyStep
			closed := s.g.Closed(v)
			s.move(closed[s.random.below(len(closed))], 1+int32((float64(c.weight)+s.random.exponential())/lossCost))
		case c.blockers > 2:
			continue
		case s.random.hits(worsen):
			s.move(v, 2)
		case c.blockers == 0 || c.blockers == 1 && s.random.hits(plateau):
			s.move(v, 1)
		}
		s.work += tuning.LocalVisitSteps
		if err := s.poll(); err != nil {
			return err
		}
	}
	if s.members > s.task.Bounds.Primal() && s.missing() > 0 {
		s.task.Bounds.OfferRelaxed(s.list(s))
	}
	if s.sweeps++; s.sweeps%tuning.PenaltySweeps == 0 {
		s.decay()
	}
	return s.poll()
}

// move inserts a pair of member v that conflicts with at most limit others, if there is one.
func (s *irredundantSets) move(v graph.Vertex, limit int32) {
	w := s.choosePrivate(v, limit)
	if w == none {
		return
	}
	members, penalty := s.members, s.penalty
	s.insert(pairs.Pair{Member: v, Private: w})
	if s.members <= members && s.penalty > penalty && float64(s.penalty-penalty) > s.random.exponential() {
		s.remove(v)
		for _, p := range s.evicted {
			s.add(p)
		}
	} else if s.missing() == 0 {
		s.offerIfDue(s)
	}
}

func (s *irredundantSets) choosePrivate(v graph.Vertex, limit int32) graph.Vertex {
	cells, c, closed := s.cells, s.cells[v], s.g.Closed(v)
	if c.blockers > limit {
		return none
	}
	s.work += listSteps(closed)
	i := s.random.below(len(closed))
	for range closed {
		w := closed[i]
		if i++; i == len(closed) {
			i = 0
		}
		d := &cells[w]
		if (d.dominators+c.blockers <= limit || d.dominators == c.blockers && d.dominator == c.blocker) && w != c.private {
			return w
		}
	}
	return none
}

// insert adds p, and evicts the pairs that conflict with it.
func (s *irredundantSets) insert(p pairs.Pair) {
	g, member, private := s.g, &s.cells[p.Member], &s.cells[p.Private]
	s.evicted = s.evicted[:0]
	for i := 0; member.blockers > 1; i++ {
		w := g.Closed(p.Member)[i]
		if c := &s.cells[w]; c.dominators == 1 && s.cells[c.dominator].private == w {
			s.evict(c.dominator)
		}
	}
	if member.blockers == 1 {
		s.evict(member.blocker)
	}
	for i := 0; private.dominators > 1; i++ {
		if v := g.Closed(p.Private)[i]; s.cells[v].private != none {
			s.evict(v)
		}
	}
	if private.dominators == 1 {
		s.evict(private.dominator)
	}
	s.add(p)
}

func (s *irredundantSets) evict(v graph.Vertex) {
	s.evicted = append(s.evicted, pairs.Pair{Member: v, Private: s.cells[v].private})
	s.remove(v)
}

func (s *irredundantSets) add(p pairs.Pair) {
	cells, v := s.cells, p.Member
	dominated, blocked := s.g.Closed(v), s.g.Closed(p.Private)
	for _, w := range dominated {
		c := &cells[w]
		if c.dominators == 0 {
			s.undominated--
			s.penalty -= c.weight
		}
		c.dominators++
		c.dominator ^= v
	}
	for _, u := range blocked {
		cells[u].blockers++
		cells[u].blocker ^= v
	}
	cells[v].private = p.Private
	s.members++
	s.work += listSteps(dominated) + listSteps(blocked)
}

func (s *irredundantSets) remove(v graph.Vertex) {
	cells := s.cells
	dominated, blocked := s.g.Closed(v), s.g.Closed(cells[v].private)
	for _, w := range dominated {
		c := &cells[w]
		if c.dominators--; c.dominators == 0 {
			s.undominated++
			s.penalty += c.weight
		}
		c.dominator ^= v
	}
	for _, u := range blocked {
		cells[u].blockers--
		cells[u].blocker ^= v
	}
	cells[v].private = none
	s.members--
	s.work += listSteps(dominated) + listSteps(blocked)
}

// decay lets old weights fade.
func (s *irredundantSets) decay() {
	s.penalty = 0
	for v := range s.cells {
		c := &s.cells[v]
		c.weight = max(0, c.weight*tuning.PenaltyDecay-tuning.PenaltyLeast)
		if c.dominators == 0 {
			s.penalty += c.weight
		}
	}
}
