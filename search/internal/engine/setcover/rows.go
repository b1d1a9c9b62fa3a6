package setcover

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// Rows holds the closed neighbourhoods of a graph as bitsets, and counts the work of a search on them.
type Rows struct {
	Closed     []bitset.Set[graph.Vertex, []uint64]
	Operations int // on such sets, since the meter was last called
	spend      engine.Meter
}

// NewRows takes n² bits.
func NewRows(g *graph.Graph, spend engine.Meter) Rows {
	r := Rows{Closed: bitset.Make[graph.Vertex](g.N(), g.N()), spend: spend}
	for v := range g.Vertices() {
		r.Closed[v].AddAll(g.Closed(v))
	}
	return r
}

// Poll now and then charges the work done, which may pause the engine.
func (r *Rows) Poll() error {
	if r.Operations < 4096 {
		return nil
	}
	words := r.Operations * (tuning.SetOperationWords + len(r.Closed[0].Words))
	r.Operations = 0
	return r.spend(engine.Effort(words / tuning.SetWordsPerEffort))
}
