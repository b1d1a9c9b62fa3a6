// Package proof holds a VeriPB proof while the engines add to it. Each part of
// the problem gets a Tracer, in which an engine records the derivation of its
// dual bound. The conclusion adds those bounds up, so a proof can end at any
// time, and claims only what was derived. No step rests on a solution.
//
// The steps that are particular to an engine are in that engine's folder. What
// they share is here: merged twins, and the pairs, defined from the model.
package proof

import (
	"context"

	checker "github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A Proof is about one whole problem. It is not safe for concurrent use.
type Proof struct {
	w        *veripb.Writer
	problem  *problem.Problem
	isolated []int32 // how many vertices before each one have no "private" row in f2
	tracers  []*Tracer
}

// Create writes the model of p, unless ctx ends. The caller must defer Abort.
func Create(ctx context.Context, to veripb.Target, p *problem.Problem, model encode.Formulation) (*Proof, error) {
	w, err := veripb.Create(ctx, to, p.Graph, model)
	if err != nil {
		return nil, err
	}
	isolated := make([]int32, p.Graph.N()+1)
	for v := range p.Graph.Vertices() {
		isolated[v+1] = isolated[v]
		if p.Graph.Degree(v) == 0 {
			isolated[v+1]++
		}
	}
	return &Proof{w: w, problem: p, isolated: isolated}, nil
}

// Abort removes the files, unless the proof is concluded.
func (p *Proof) Abort() { p.w.Abort() }

// Conclude ends the proof with the best solution, names the files, and returns the dual bound that they
// prove. checked is what the checker has accepted, if it ran to the end.
func (p *Proof) Conclude(best []graph.Vertex) (bound int, checked *checker.Bounds, err error) {
	traced := make([]bool, p.problem.Graph.N())
	sum := p.w.Pol()
	for _, t := range p.tracers {
		bound += t.bound
		sum.Add(t.merged...)
		if t.row != 0 {
			sum.Add(t.row)
		}
		for v, class := range t.classes {
			if t.row == 0 {
				sum.Axiom(t.X[v].Not(), 1)
			}
			for _, u := range class {
				traced[u] = true
			}
		}
	}
	// A vertex that no tracer reached counts in whichever way is best.
	for v := range p.problem.Graph.Vertices() {
		switch x := encode.X(v).Lit(); {
		case traced[v]:
		case p.problem.Direction == problem.Maximise:
			sum.Axiom(x.Not(), 1)
			bound++
		default:
			sum.Axiom(x, 1)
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

// dominated returns the row of any model that says v is dominated.
func dominated(v graph.Vertex) veripb.ID { return veripb.ID(v + 1) }

// hasPrivate returns the row of f2 that gives the member v a private neighbour.
func (p *Proof) hasPrivate(v graph.Vertex) veripb.ID {
	return veripb.ID(p.problem.Graph.N()) + dominated(v)
}

// private returns y_vw of f2, and the row, if any, that says it allows no other member in N[w].
func (p *Proof) private(v, w graph.Vertex) (pb.Lit, veripb.ID) {
	g, y := p.problem.Graph, p.w.Model().Y(v, w)
	if g.Degree(v) == 0 {
		return y.Lit(), 0
	}
	return y.Lit(), veripb.ID(g.N()) + veripb.ID(y) - veripb.ID(p.isolated[v])
}
