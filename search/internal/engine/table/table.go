// Package table solves graphs of up to 16 vertices with a truth table: one bit
// for each subset, 64 to a word. The first six vertices pick the bit, the next
// three the word in a block, and the others the block. A few bitwise operations
// on each word mark the minimal dominating sets, and the independent ones among
// them, with no branch that depends on the graph. That gives γ, i, α and Γ, from
// which package backtrack reaches ir and IR.
package table

import (
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/backtrack"
	"github.com/udsat/udsat/search/internal/problem"
)

// short is the most vertices for which a short table will do, which is quicker to clear.
const short = 11

// Spec describes the engine.
var Spec = engine.Spec{
	Method: "table", Kind: engine.Exact, Immediate: true, Solves: true,
	Accepts: engine.WholeUpTo(graph.MaxSmall),
	New: func(task engine.Task) engine.Engine {
		return engine.Once(func(context.Context) error {
			var sets problem.Witnesses
			g, _ := task.Graph.Small()
			Best(&g, 1<<task.Place(), &sets)
			set := graph.Mask(sets[task.Place()]).Vertices()
			task.Bounds.Offer(set)
			task.Bounds.Tighten(len(set))
			return nil
		})
	},
}

// Best finds an optimal set for each wanted parameter of g. The other sets mean nothing. It does not allocate.
func Best(g *graph.Small, wanted problem.Selection, sets *problem.Witnesses) {
	if g.N > short {
		bestOfMany(g, wanted, sets)
		return
	}
	var minimal, independent [1 << (short - inBlock)]block
	blocks := 1 << max(g.N-inBlock, 0)
	best(g, wanted, sets, minimal[:blocks], independent[:blocks])
}

//go:noinline
func bestOfMany(g *graph.Small, wanted problem.Selection, sets *problem.Witnesses) {
	var minimal, independent [1 << (graph.MaxSmall - inBlock)]block
	blocks := 1 << (g.N - inBlock)
	best(g, wanted, sets, minimal[:blocks], independent[:blocks])
}

func best(g *graph.Small, wanted problem.Selection, sets *problem.Witnesses, minimalBlocks, independentBlocks []block) {
	minimal := family{blocks: minimalBlocks}
	minimal.markMinimalDominating(g)
	// Where γ = i or Γ = α, the independent set serves both, and is found and checked once.
	var small, large graph.Mask
	if wanted.Has(problem.AtIndependentDomination) || wanted.Has(problem.AtIndependence) {
		independent := family{blocks: independentBlocks}
		independent.markIndependent(g, minimal.blocks)
		if wanted.Has(problem.AtIndependentDomination) {
			small = independent.smallest(0)
		}
		if wanted.Has(problem.AtIndependence) {
			large = independent.largest(small)
		}
		sets[problem.AtIndependentDomination], sets[problem.AtIndependence] = uint64(small), uint64(large)
	}
	if wanted.Has(problem.AtDomination) || wanted.Has(problem.AtIrredundance) {
		small = minimal.smallest(small)
		sets[problem.AtDomination] = uint64(small)
	}
	if wanted.Has(problem.AtUpperDomination) || wanted.Has(problem.AtUpperIrredundance) {
		large = minimal.largest(large)
		sets[problem.AtUpperDomination] = uint64(large)
	}
	if wanted.Has(problem.AtIrredundance) {
		sets[problem.AtIrredundance] = uint64(backtrack.Irredundance(g, small))
	}
	if wanted.Has(problem.AtUpperIrredundance) {
		sets[problem.AtUpperIrredundance] = uint64(backtrack.UpperIrredundance(g, large))
	}
}
