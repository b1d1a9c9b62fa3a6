// Package cliquebound is a branch and cut on the conflict graph of pairs. A
// solution has at most one pair in each clique, so a fractional cover of the
// pairs by cliques bounds its size.
//
// The engine starts from a greedy partition, and improves the cover by a
// first-order method (lp.go, solve.go) while it separates cliques and other rank
// inequalities (separate.go, rank.go). Once that stalls it also branches
// (tree.go, node.go). The dual bound falls throughout. It serves sparse and
// clustered graphs of any size, and settles those whose gap is a few units.
package cliquebound

import (
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// Spec describes the engine.
var Spec = engine.Spec{
	Method: "cliques", Kind: engine.Exact, Stage: engine.OnKernelFirst, Solves: true, Proves: true, Memory: 4, Proportional: true,
	Accepts: engine.Maximising,
	Suits: func(p *problem.Problem) (bool, string) {
		if p.Graph.N() < tuning.CliqueFrom {
			return false, "the branch and bound is quicker on so few vertices"
		}
		return p.MeanDegree() <= min(tuning.CliqueDegree, tuning.CliqueDensity*float64(p.Graph.N())), "it needs a graph that is not dense"
	},
	// The greedy partition reads the neighbours of each neighbour.
	Setup: func(task engine.Task) engine.Effort {
		degree := task.MeanDegree()
		return engine.Estimate(float64(task.Graph.N()) * (1 + degree/2 + degree*degree/64))
	},
	New: newSearch,
}
