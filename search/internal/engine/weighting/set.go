package weighting

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
)

// steps counts work, in entries of adjacency lists read.
type steps int64

func listSteps(list []graph.Vertex) steps { return tuning.LocalListSteps + steps(len(list)) }

const none graph.Vertex = -1

// A weightedSet is a set that changes one vertex at a time, and knows what each change would be worth.
type weightedSet struct {
	g                    *graph.Graph
	cells                []cell
	members, undominated vertexList
	work                 steps

	saved   vertexList // the members at the last call of save
	flipped vertexList // since then
}

type weight int64

type cell struct {
	dominators int32        // members in N[v]
	dominator  graph.Vertex // their exclusive or: the dominator, where there is one
	weight     weight
	// score is the weight that a flip of v would dominate, or less that which it would leave undominated.
	score     weight
	flippedAt steps
	stale     bool // v has left the set, and no vertex of N[v] has gained or lost its last dominator since
}

func newWeightedSet(g *graph.Graph) weightedSet {
	n := g.N()
	s := weightedSet{g: g, cells: make([]cell, n), members: newVertexList(n), undominated: newVertexList(n), saved: newVertexList(n), flipped: newVertexList(n)}
	for v := range g.Vertices() {
		s.cells[v].weight, s.cells[v].score = 1, weight(g.Degree(v)+1)
		s.undominated.flip(v)
	}
	return s
}

// prefers reports whether to flip u rather than v: by score, and then the one that has waited longer.
func (s *weightedSet) prefers(u, v graph.Vertex) bool {
	a, b := &s.cells[u], &s.cells[v]
	return a.score > b.score || a.score == b.score && a.flippedAt < b.flippedAt
}

func (s *weightedSet) add(v graph.Vertex) {
	gain := s.cells[v].score
	for _, w := range s.g.Closed(v) {
		c := &s.cells[w]
		switch c.dominators {
		case 0:
			s.undominated.flip(w)
			s.spread(w, -c.weight)
		case 1:
			s.cells[c.dominator].score += c.weight
		}
		c.dominators++
		c.dominator ^= v
	}
	s.flip(v, -gain)
}

func (s *weightedSet) remove(v graph.Vertex) {
	loss := -s.cells[v].score
	for _, w := range s.g.Closed(v) {
		c := &s.cells[w]
		c.dominators--
		c.dominator ^= v
		switch c.dominators {
		case 0:
			s.undominated.flip(w)
			s.spread(w, c.weight)
		case 1:
			s.cells[c.dominator].score -= c.weight
		}
	}
	s.flip(v, loss)
	s.cells[v].stale = true
}

func (s *weightedSet) flip(v graph.Vertex, score weight) {
	s.work += listSteps(s.g.Closed(v))
	s.cells[v].score, s.cells[v].flippedAt = score, s.work
	s.members.flip(v)
	s.flipped.flip(v)
}

// spread changes the score of each vertex that could dominate w.
func (s *weightedSet) spread(w graph.Vertex, change weight) {
	cells, closed := s.cells, s.g.Closed(w)
	for _, u := range closed {
		cells[u].score += change
		cells[u].stale = false
	}
	s.work += listSteps(closed)
}

// raiseWeights adds to the weight of each undominated vertex.
func (s *weightedSet) raiseWeights() {
	cells := s.cells
	for _, w := range s.undominated.list {
		cells[w].weight++
		for _, u := range s.g.Closed(w) {
			cells[u].score++
		}
		s.work += listSteps(s.g.Closed(w))
	}
}

// save copies the members, in time that grows only with the changes since the last copy.
func (s *weightedSet) save() {
	for len(s.flipped.list) > 0 {
		v := s.flipped.list[0]
		s.flipped.flip(v)
		s.saved.flip(v)
	}
}

// A vertexList is a set that can be sampled.
type vertexList struct {
	list  []graph.Vertex
	place []int32 // in list, or -1
}

func newVertexList(n int) vertexList { return vertexList{place: slices.Repeat([]int32{-1}, n)} }

func (l *vertexList) has(v graph.Vertex) bool { return l.place[v] >= 0 }

func (l *vertexList) flip(v graph.Vertex) {
	if !l.has(v) {
		l.place[v], l.list = int32(len(l.list)), append(l.list, v)
		return
	}
	last := l.list[len(l.list)-1]
	l.list[l.place[v]], l.place[last] = last, l.place[v]
	l.place[v], l.list = -1, l.list[:len(l.list)-1]
}
