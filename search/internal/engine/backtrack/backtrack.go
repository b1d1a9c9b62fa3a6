// Package backtrack finds the parameters of a graph of up to 64 vertices, with every set
// in one machine word. It needs no set-up and no allocation, so on small graphs
// it ends before the other engines could start. It gives up after a fixed amount of work.
//
// For dominating sets it branches as MMCS does (Murakami and Uno, 2014): on
// which candidate is the first to dominate the undominated vertex that has fewest.
// Cheap bounds cut off the branches that cannot beat the best set.
package backtrack

import (
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// MaxVertices is the most vertices that fit into a word.
const MaxVertices = 64

// Spec describes the engine. It is not of the exact kind, since it gives up however much time there is.
var Spec = engine.Spec{
	Method: "backtrack", Kind: engine.Bound, Immediate: true, Solves: true,
	Accepts: engine.WholeUpTo(tuning.BacktrackComponent),
	New: func(task engine.Task) engine.Engine {
		return engine.Once(func(ctx context.Context) error {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			var sets problem.Witnesses
			if at := task.Place(); Best(task.Graph.Rows(), 1<<at, &sets) {
				members := vertices(word(sets[at]))
				task.Bounds.Offer(members)
				task.Bounds.Tighten(len(members))
			}
			return nil
		})
	},
}

// A word is a set of vertices: bit v stands for vertex v.
type word = bitset.Set64

func vertices(set word) []graph.Vertex {
	list := make([]graph.Vertex, 0, set.Count())
	for v := range set.All() {
		list = append(list, graph.Vertex(v))
	}
	return list
}

// A search works on one component at a time.
type search struct {
	closed [MaxVertices]word
	best   word
	work   int // left, in vertices looked at
}

// Best finds an optimal set for each wanted parameter of g, unless one of them
// takes too much work. The other sets mean nothing. It does not allocate.
func Best(g graph.Rows, wanted problem.Selection, sets *problem.Witnesses) (ok bool) {
	var s search
	for v, closed := range g {
		s.closed[v] = word(closed)
	}
	*sets = problem.Witnesses{}
	if wanted.Has(problem.AtIrredundance) {
		wanted |= 1 << problem.AtDomination
	}
	// Each search starts from the set of the one before, from the middle of the chain outwards.
	for _, half := range [...][3]problem.Place{
		{problem.AtIndependence, problem.AtUpperDomination, problem.AtUpperIrredundance},
		{problem.AtIndependentDomination, problem.AtDomination, problem.AtIrredundance},
	} {
		var start word
		for _, at := range half {
			if !wanted.Has(at) {
				continue
			}
			s.work = tuning.BacktrackWork
			for rest := word(1)<<len(g) - 1; rest != 0; {
				part := s.component(rest&-rest, rest)
				if s.solve(at, part, start&part); s.work < 0 {
					return false
				}
				sets[at], rest = sets[at]|uint64(s.best), rest&^part
			}
			start = word(sets[at])
		}
	}
	return true
}

// solve leaves in s.best an optimal set of a component. It improves on start, unless that is empty.
func (s *search) solve(at problem.Place, part, start word) {
	switch s.best = start; {
	case start != 0:
	case at >= problem.AtIndependence:
		s.best = s.greedyIndependent(part)
	default:
		s.best = part
	}
	switch at {
	case problem.AtIrredundance:
		s.smallestMaximal(part)
	case problem.AtDomination:
		s.smallest(0, part, part)
	case problem.AtIndependentDomination:
		s.smallestIndependent(0, part, part)
	case problem.AtIndependence:
		s.largestIndependent(0, part)
	case problem.AtUpperDomination:
		s.largest(0, 0, part, part, part)
	default:
		s.largestIrredundant(0, 0, part, part)
	}
}

// component returns all that can be reached from seed, which lies within the given vertices.
func (s *search) component(seed, within word) word {
	reached := seed
	for done := word(0); done != reached && reached != within; {
		v := (reached &^ done).First()
		reached, done = reached|s.closed[v], done|1<<v
	}
	return reached
}

// scarcest returns the one of the vertices that fewest candidates dominate.
func (s *search) scarcest(vertices, candidates word) int {
	// The vertex rides in the low bits, so that the loop has no branch to mispredict.
	least := (MaxVertices + 1) * MaxVertices
	for ; vertices != 0; vertices = vertices.Rest() {
		v := vertices.First()
		least = min(least, (s.closed[v]&candidates).Count()*MaxVertices+v)
	}
	return least & (MaxVertices - 1)
}
