package proof

import (
	"cmp"
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A Tracer is what the proof holds about one problem: a component, a side of a
// join, or a part of a kernel. In any solution of the model, its X are a solution of that problem.
type Tracer struct {
	Writer    *veripb.Writer
	X         []pb.Lit    // by vertex: it is a member
	Dominated []veripb.ID // by vertex that must be dominated: the clause of X over its closed neighbourhood

	problem *problem.Problem
	// served derives for each vertex the clause of Pairs.options, when the pairs have only their table and Alone.
	served func(context.Context, *Pairs) ([]veripb.ID, error)
	pairs  *Pairs

	bound      int
	row        veripb.ID // states the bound; 0 for Σ X ≤ n, or Σ X ≥ 0
	reductions []reduction
	// lift, unless 0, says that Σ X is no less than that of the same vertices in the problem that this one is part of.
	lift veripb.ID
}

// A reduction bounds a problem by the bounds of smaller ones, which improve until the conclusion.
type reduction interface {
	size() int
	// derive returns the row that states size.
	derive() veripb.ID
}

func newTracer(w *veripb.Writer, p *problem.Problem) *Tracer {
	n := p.Graph.N()
	return &Tracer{Writer: w, problem: p, X: make([]pb.Lit, n), Dominated: make([]veripb.ID, n), bound: BoundWithoutProof(p)}
}

// Record notes that row states a dual bound: exactly Σ X ≤ size, or Σ X ≥ size for a minimum.
func (t *Tracer) Record(size int, row veripb.ID) {
	if t.problem.Direction.Better(t.bound, size) {
		t.bound, t.row = size, row
	}
}

// best returns the best dual bound, and the reduction that gives it, if one does.
func (t *Tracer) best() (size int, by reduction) {
	size = t.bound
	for _, r := range t.reductions {
		if s := r.size(); t.problem.Direction.Better(size, s) {
			size, by = s, r
		}
	}
	return size, by
}

func (t *Tracer) size() int {
	size, _ := t.best()
	return size
}

func (t *Tracer) derive() veripb.ID {
	row := t.row
	if _, by := t.best(); by != nil {
		row = by.derive()
	}
	if row != 0 && t.lift == 0 {
		return row
	}
	sum := t.Writer.Pol(row, t.lift)
	for _, x := range t.X {
		if row == 0 {
			sum.Axiom(trivial(x, t.problem.Direction), 1)
		}
	}
	return sum.End()
}

// trivial returns the literal whose axiom counts x in whichever way is best.
func trivial(x pb.Lit, d problem.Direction) pb.Lit {
	if d == problem.Maximise {
		return x.Not()
	}
	return x
}

// members returns X of each vertex.
func (t *Tracer) members(vertices []graph.Vertex) []pb.Lit {
	lits := make([]pb.Lit, len(vertices))
	for i, v := range vertices {
		lits[i] = t.X[v]
	}
	return lits
}

// eachVertex stops if ctx ends or the proof fails.
func (t *Tracer) eachVertex(ctx context.Context, visit func(graph.Vertex)) error {
	for v := range t.problem.Graph.Vertices() {
		if err := cmp.Or(ctx.Err(), t.Writer.Err()); err != nil {
			return err
		}
		visit(v)
	}
	return nil
}
