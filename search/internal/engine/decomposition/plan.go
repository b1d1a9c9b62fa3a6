package decomposition

import (
	"cmp"
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/decomposition/sweep"
	"github.com/udsat/udsat/search/internal/engine/setcover"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
)

// A plan is the kernel of a problem, with a decomposition of each part.
type plan struct {
	fixed []graph.Vertex
	parts []part // by rising cost
}

func planEffort(g *graph.Graph) engine.Effort { return tuning.PlanEffort * engine.Effort(g.N()+g.M()) }

// newPlan takes time about linear in the size of p. It returns nil if p is too wide, or ctx ends.
func newPlan(ctx context.Context, p *problem.Problem) *plan {
	// A narrow graph has few edges, and reducing a dense one seldom makes it narrow.
	if p.Graph.M() > sweep.MaxWidth*p.Graph.N() {
		return nil
	}
	kernel := presolve.Reduction{Parts: []presolve.Part{presolve.Identity(p)}}
	if p.Direction == problem.Minimise {
		kernel = setcover.Kernel(ctx, p)
	} else if !p.Reduced {
		kernel = presolve.Dominance(ctx, p).Reduction
	}
	plan := &plan{fixed: kernel.Fixed, parts: make([]part, len(kernel.Parts))}
	for i := range kernel.Parts {
		part := &plan.parts[i]
		part.Part, part.model = &kernel.Parts[i], sweep.Model(kernel.Parts[i].Problem)
		part.reorder(ctx, tuning.OrderFirst)
		// The quick orders may be a fifth too wide, and no other engine suits a sparse graph of that width.
		if part.best == nil && part.MeanDegree() <= tuning.OrderRetryDegree && part.Graph.M() <= tuning.OrderRetryEdges {
			part.reorder(ctx, tuning.OrderRetry)
		}
		if part.best == nil {
			return nil
		}
	}
	slices.SortStableFunc(plan.parts, func(a, b part) int { return cmp.Compare(a.best.Cost, b.best.Cost) })
	return plan
}
