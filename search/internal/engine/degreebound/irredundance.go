package degreebound

import (
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// Irredundance describes the engine of the lower bound ir ≥ 2n/(3Δ), for Δ ≥ 2
// (Cockayne and Mynhardt, 1997). Paths and cycles meet it.
var Irredundance = engine.Spec{
	Method: Spec.Method, Kind: engine.Bound, Immediate: true, Solves: true,
	Accepts: func(p *problem.Problem) error { return engine.AcceptIf(p.Parameter == problem.Irredundance, p) },
	New: func(task engine.Task) engine.Engine {
		return engine.Once(func(context.Context) error {
			task.Bounds.Tighten(leastMaximal(task.Graph))
			return nil
		})
	},
}

func leastMaximal(g *graph.Graph) int {
	degree := 2 // a graph of lower degree needs n/2 members
	for v := range g.Vertices() {
		degree = max(degree, g.Degree(v))
	}
	return (2*g.N() + 3*degree - 1) / (3 * degree)
}
