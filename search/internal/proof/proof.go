// Package proof holds a VeriPB proof while the engines add to it. Each part of
// the problem gets a Tracer, in which an engine records the derivation of its
// dual bound. The conclusion adds those bounds up, so a proof can end at any
// time, and claims only what was derived. No step rests on a solution.
//
// The steps that are particular to an engine are in that engine's folder. What
// they share is here: the rules of presolve, the pairs, and cliques of those.
package proof

import (
	"context"
	"slices"

	checker "github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A Proof is about one whole problem. It is not safe for concurrent use.
type Proof struct {
	w          *veripb.Writer
	problem    *problem.Problem
	firstEdge  []veripb.ID // by vertex: what the row of an edge to a higher neighbour is, less that neighbour's position
	components []*component
}

// Create writes the model of p, unless ctx ends. The caller must defer Abort.
// Only the SAT loop can work on another model than the parameter's own.
func Create(ctx context.Context, to veripb.Target, p *problem.Problem, model encode.Formulation) (*Proof, error) {
	w, err := veripb.Create(ctx, to, p.Graph, model)
	if err != nil {
		return nil, err
	}
	pr := &Proof{w: w, problem: p}
	if p.Independent {
		pr.numberEdges()
	}
	return pr, nil
}

// Abort removes the files, unless the proof is concluded.
func (p *Proof) Abort() { p.w.Abort() }

// Conclude ends the proof with the best solution, names the files, and returns the dual bound that they
// prove. checked is what the checker has accepted, if it ran to the end.
func (p *Proof) Conclude(best []graph.Vertex) (bound int, checked *checker.Bounds, err error) {
	traced := make([]bool, p.problem.Graph.N())
	var rows []veripb.ID
	for _, c := range p.components {
		bound, rows = bound+c.size(), append(append(rows, c.merged...), c.derive())
		for _, class := range c.classes {
			for _, u := range class {
				traced[u] = true
			}
		}
	}
	sum := p.w.Pol(rows...)
	for v := range p.problem.Graph.Vertices() {
		if !traced[v] {
			if sum.Axiom(trivial(encode.X(v).Lit(), p.problem.Direction), 1); p.problem.Direction == problem.Maximise {
				bound++
			}
		}
	}
	checked, err = p.w.Conclude(best, bound, sum.End())
	return bound, checked, err
}

// BoundWithoutProof returns the dual bound that holds of the model's variables alone.
func BoundWithoutProof(p *problem.Problem) int {
	if p.Direction == problem.Maximise {
		return p.Graph.N()
	}
	return 0
}

// The rest names the rows of the parameter's model.

// dominated returns the row that says v is dominated.
func dominated(v graph.Vertex) veripb.ID { return veripb.ID(v + 1) }

// dominationRows counts the rows that the model starts with.
func (p *Proof) dominationRows() veripb.ID {
	if p.problem.Dominating {
		return veripb.ID(p.problem.Graph.N())
	}
	return 0
}

// shared returns the row that sets z of v if two members dominate it.
func (p *Proof) shared(v graph.Vertex) veripb.ID { return p.dominationRows() + dominated(v) }

// needed returns the row that gives the member v a vertex without z.
func (p *Proof) needed(v graph.Vertex) veripb.ID { return veripb.ID(p.problem.Graph.N()) + p.shared(v) }

func (p *Proof) numberEdges() {
	g, last := p.problem.Graph, p.dominationRows()
	for v := range g.Vertices() {
		lower, _ := slices.BinarySearch(g.Neighbours(v), v)
		p.firstEdge = append(p.firstEdge, last+1-veripb.ID(lower))
		last += veripb.ID(g.Degree(v) - lower)
	}
}

// edge returns the row that keeps two neighbours from both being members.
func (p *Proof) edge(u, v graph.Vertex) veripb.ID {
	i, _ := slices.BinarySearch(p.problem.Graph.Neighbours(min(u, v)), max(u, v))
	return p.firstEdge[min(u, v)] + veripb.ID(i)
}
