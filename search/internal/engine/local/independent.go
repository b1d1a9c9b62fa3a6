package local

import (
	"iter"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
)

// independentSets is the neighbourhood of maximal independent sets, which are
// all minimal dominating. A move inserts a vertex, removes the one or two members
// next to it, and inserts the vertices that this frees: the plateau move, the
// (1,2)-swap and the perturbation of Andrade, Resende and Werneck (2012). It is
// several times as fast as a move among all minimal dominating sets, and on many
// dense graphs no dependent set is as large.
type independentSets struct {
	*shared
	member    []bool
	tightness []int32 // members in N[v]
	members   int
	freed     []graph.Vertex
}

func (s *independentSets) has(v graph.Vertex) bool { return s.member[v] }

func (s *independentSets) size() int { return s.members }

func (s *independentSets) missing() int { return 0 }

// start takes independent members of the incumbent greedily, and then any free vertex.
func (s *independentSets) start(from *elite) error {
	var first []graph.Vertex
	if from != nil {
		first = s.task.Bounds.Incumbent()
	}
	s.member, s.tightness, s.members = make([]bool, s.g.N()), make([]int32, s.g.N()), 0
	for _, candidates := range []iter.Seq[graph.Vertex]{slices.Values(first), s.g.Vertices()} {
		for v := range candidates {
			s.addIfFree(v)
			if err := s.poll(); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *independentSets) sweep(worsen chance) error {
	accept := [...]chance{1: chanceOf(tuning.IndependentPlateau), 2: worsen} // by tightness
	if s.task.MeanDegree() < tuning.SparsePlateauDegree {
		accept[1] = chanceOf(tuning.SparsePlateau)
	}
	for i, tightness := range s.tightness {
		v := graph.Vertex(i)
		if tightness > 2 || s.member[v] {
			continue
		}
		s.work += tuning.LocalVisitSteps
		if !s.random.hits(accept[tightness]) {
			continue
		}
		before := s.members
		s.insert(v)
		if s.members > before {
			s.offerIfDue(s)
		}
		if err := s.poll(); err != nil {
			return err
		}
	}
	s.work += steps(len(s.tightness)) / 2
	return s.poll()
}

func (s *independentSets) insert(v graph.Vertex) {
	s.add(v)
	neighbours := s.g.Neighbours(v)
	s.work += listSteps(neighbours)
	for _, u := range neighbours {
		if s.member[u] {
			s.remove(u)
			if s.tightness[v] == 1 {
				break
			}
		}
	}
	for _, u := range s.freed {
		s.addIfFree(u)
	}
	s.freed = s.freed[:0]
}

func (s *independentSets) addIfFree(v graph.Vertex) {
	s.work++
	if s.tightness[v] == 0 {
		s.add(v)
	}
}

func (s *independentSets) add(v graph.Vertex) {
	tightness, closed := s.tightness, s.g.Closed(v)
	for _, w := range closed {
		tightness[w]++
	}
	s.member[v] = true
	s.members++
	s.work += listSteps(closed)
}

func (s *independentSets) remove(v graph.Vertex) {
	tightness, closed := s.tightness, s.g.Closed(v)
	for _, w := range closed {
		if tightness[w]--; tightness[w] == 0 {
			s.freed = append(s.freed, w)
		}
	}
	s.member[v] = false
	s.members--
	s.work += listSteps(closed)
}
