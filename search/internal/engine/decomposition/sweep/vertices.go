package sweep

import (
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/matching"
	"github.com/udsat/udsat/search/internal/problem"
)

// A vertexInfo is what every sweep needs to know of a vertex.
type vertexInfo struct {
	selfPrivate bool   // it may be its own private neighbour
	paired      bool   // it has a role in some pair, with itself or another
	needed      bool   // the member of such a pair may dominate a vertex that must be dominated
	all         counts // over all its neighbours
	later       []arc  // its neighbours that are decided after it
}

// An arc leads to a later neighbour, and holds what the earlier vertex adds to that one's counts.
type arc struct {
	to graph.Vertex
	counts
}

// prepare works out the vertices' data and the weights, the first time that they are needed.
func (s *Schedule) prepare() {
	if s.info != nil {
		return
	}
	g := s.part.Graph
	s.info = make([]vertexInfo, g.N())
	chooses := func(v, w graph.Vertex) int32 {
		_, found := slices.BinarySearch(s.part.Pairs[v], w)
		return count(found)
	}
	if s.matching == nil && s.part.Direction == problem.Maximise {
		s.matching = matching.Maximum(context.Background(), g)
	}
	s.mirrored = s.path && !slices.Contains(s.part.Dominate, true)
	s.rootBound = 2 * unit * g.N()
	arcs := make([]arc, 0, g.M())
	for v := range g.Vertices() {
		arcs = arcs[len(arcs):]
		for _, u := range g.Neighbours(v) {
			if s.place[u] > s.place[v] {
				t := counts{privates: chooses(u, v), members: chooses(v, u), mustDominate: count(s.part.Dominate[v])}
				t.weight = s.edgeWeight(u, v)
				s.mirrored = s.mirrored && t.privates == t.members
				s.rootBound -= 2 * int(t.weight)
				arcs = append(arcs, arc{u, t})
				s.info[u].all.add(t)
				s.info[v].all.add(counts{privates: t.members, members: t.privates, mustDominate: count(s.part.Dominate[u]), weight: t.weight})
			}
		}
		s.info[v].later, s.info[v].selfPrivate = arcs, chooses(v, v) == 1
	}
	dominates := func(v graph.Vertex) bool { return s.part.Dominate[v] || s.info[v].all.mustDominate > 0 }
	for v := range g.Vertices() {
		f := &s.info[v]
		f.needed = slices.ContainsFunc(g.Closed(v), dominates)
		f.paired = f.selfPrivate || f.all.privates+f.all.members > 0
	}
}

func count(holds bool) int32 {
	if holds {
		return 1
	}
	return 0
}

func (s *Schedule) slotOf(v graph.Vertex) int { return int(s.steps[s.place[v]].slot) }
