// Package problem says what is asked of an engine: a largest or smallest
// conflict-free set of pairs (see package pairs) whose members dominate given
// vertices. A parameter of a whole graph is such a problem, and so is a
// component, a part of a kernel, and a share of a search tree.
package problem

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
)

// A Problem never changes, so engines may share it.
type Problem struct {
	*Parameter
	Graph *graph.Graph
	// Pairs, unless nil, lists in rising order the private neighbours that each
	// member may have. Nil allows all that the parameter does.
	Pairs [][]graph.Vertex
	// Dominate, unless nil, marks the vertices that must be dominated. Nil
	// leaves that to the parameter.
	Dominate []bool
	// Reduced says that this is a part of a kernel: it is connected, and has Pairs and Dominate.
	Reduced bool
	// Share confines the branch and bound to a part of its tree. The dual bound then holds for that part alone.
	Share Share
}

// A Share is part Index, counted from 0, of Count parts. The zero Share is the whole.
type Share struct{ Index, Count int }

// Whole reports whether p asks for the parameter of its graph, with no pair or vertex set apart.
func (p *Problem) Whole() bool { return p.Pairs == nil && p.Dominate == nil }

// MinimalDominating reports whether the solutions of p are exactly the minimal dominating sets of its graph.
func (p *Problem) MinimalDominating() bool { return p.Whole() && p.Dominating && !p.Independent }

// MustDominate reports whether every solution dominates v.
func (p *Problem) MustDominate(v graph.Vertex) bool {
	if p.Dominate != nil {
		return p.Dominate[v]
	}
	return p.Dominating
}

// Privates returns every private neighbour that the member v may have. The caller must not change the list.
func (p *Problem) Privates(v graph.Vertex) []graph.Vertex {
	switch {
	case p.Pairs != nil:
		return p.Pairs[v]
	case p.Independent:
		return p.Graph.Closed(v)[:1]
	}
	return p.Graph.Closed(v)
}

// Choices returns enough of Privates for every solution to have its pairs.
func (p *Problem) Choices(v graph.Vertex) []graph.Vertex {
	if p.Pairs != nil || p.Independent {
		return p.Privates(v)
	}
	return pairs.Choices(p.Graph, v)
}

// TrivialBound returns the dual bound that needs no argument.
func (p *Problem) TrivialBound() int {
	if p.Direction == Maximise {
		return p.Graph.N()
	}
	for v := range p.Graph.Vertices() {
		if p.Maximal || p.MustDominate(v) {
			return 1
		}
	}
	return 0
}
