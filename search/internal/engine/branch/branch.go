package branch

import (
	"context"
	"fmt"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// Spec describes the engine.
var Spec = engine.Spec{
	Method: "branch", Kind: engine.Exact, Stage: engine.OnBoth, Solves: true, Proves: true, Parallel: true,
	Accepts: engine.Maximising,
	Suits: func(p *problem.Problem) (bool, string) {
		n, degree := p.Graph.N(), p.MeanDegree()
		return n <= tuning.BranchSparseVertices || n <= maxVertices && degree*degree >= float64(n),
			fmt.Sprint("it takes up to ", tuning.BranchSparseVertices, " vertices, or ", maxVertices, " if the mean degree is at least √n")
	},
	Setup: func(p engine.Task) engine.Effort {
		return engine.Effort(p.Graph.N() * p.Graph.N() / tuning.BranchSetup)
	},
	New: newEngine,
}

const maxVertices = 4096

// newEngine picks the narrowest bitset that holds the graph.
func newEngine(task engine.Task) engine.Engine {
	switch n := task.Graph.N(); {
	case n <= 64:
		return newSearch[[1]uint64](task)
	case n <= 128:
		return newSearch[[2]uint64](task)
	case n <= 192:
		return newSearch[[3]uint64](task)
	case n <= 256:
		return newSearch[[4]uint64](task)
	case n <= 512:
		return newSearch[[8]uint64](task)
	case n <= 1024:
		return newSearch[[16]uint64](task)
	case n <= maxVertices:
		return newSearch[[64]uint64](task)
	}
	return engine.Once(func(context.Context) error { return nil })
}

type (
	vertex              = graph.Vertex
	set[W bitset.Fixed] = bitset.Set[vertex, W]
)

// none stands where there is no vertex.
const none vertex = bitset.None
