package presolve

import (
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/problem"
)

// A Relaxation of a whole, maximising problem demands domination of only some
// vertices, at first of none. For Γ its optimum therefore lies between Γ and IR.
// An optimum that dominates the graph settles Γ; otherwise the vertices that it
// misses are added. This is decremental state-space relaxation (Righini and
// Salani, 2008). It pays because Dominance then removes many pairs, and in the
// dynamic programme most partial solutions dominate one another.
type Relaxation struct {
	whole    *problem.Problem
	dominate []bool
	rounds   int
}

// Relax returns the weakest relaxation of p.
func Relax(p *problem.Problem) *Relaxation {
	return &Relaxation{whole: p, dominate: make([]bool, p.Graph.N())}
}

// For returns a copy of r as a relaxation of p, which has as many vertices.
func (r *Relaxation) For(p *problem.Problem) *Relaxation {
	return &Relaxation{whole: p, dominate: slices.Clone(r.dominate), rounds: r.rounds}
}

// Kernel reduces the relaxation as it stands.
func (r *Relaxation) Kernel(ctx context.Context) *Kernel {
	return Dominance(ctx, &problem.Problem{Parameter: r.whole.Parameter, Graph: r.whole.Graph, Dominate: r.dominate})
}

// Allows reports whether an irredundant set is a solution of the relaxation.
func (r *Relaxation) Allows(set []graph.Vertex) bool {
	missed := slices.Clone(r.dominate)
	for _, v := range set {
		for _, u := range r.whole.Graph.Closed(v) {
			missed[u] = false
		}
	}
	return !slices.Contains(missed, true)
}

// Repair makes a solution of the whole from an irredundant set. It also returns
// the vertices that the set had to dominate and did not.
func (r *Relaxation) Repair(set []graph.Vertex) (solution, missed []graph.Vertex) {
	if !r.whole.Dominating {
		return set, nil
	}
	solution, missed = domset.Repair(r.whole.Graph, set)
	// The private neighbours are as many, so they may be a solution, or else the next round's optimum.
	mirrored, alsoMissed := domset.Repair(r.whole.Graph, domset.Privates(r.whole.Graph, set))
	if len(mirrored) > len(solution) {
		solution = mirrored
	}
	return solution, append(missed, alsoMissed...)
}

// Require demands domination of the missed vertices and, after many rounds, of
// those around them. It reports whether any of them is new.
func (r *Relaxation) Require(missed []graph.Vertex) (tighter bool) {
	seen := make([]bool, len(r.dominate))
	for level, radius := missed, r.rounds/tuning.RoundsPerRadius; radius >= 0 && len(level) > 0; radius-- {
		var next []graph.Vertex
		for _, v := range level {
			if !seen[v] {
				tighter = tighter || !r.dominate[v]
				seen[v], r.dominate[v] = true, true
				next = append(next, r.whole.Graph.Neighbours(v)...)
			}
		}
		level = next
	}
	r.rounds++
	return tighter
}

// Failed reports whether an optimum has missed vertices, so that this is not the weakest relaxation.
func (r *Relaxation) Failed() bool { return r.rounds > 0 }
