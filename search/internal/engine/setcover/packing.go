package setcover

import (
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// A Weight is a number of members in fixed point.
type Weight = multiplier

// One is the weight of one member.
const One = one

// A Packing gives a weight to each vertex that must be dominated, so that no
// member can dominate more than One. It is a solution of the dual of the linear
// programme: to dominate some vertices takes at least their weight in members.
type Packing []Weight

// NewPacking returns a packing of nearly the greatest weight. It fails only if ctx ends, or spend says so.
func NewPacking(ctx context.Context, of *problem.Problem, spend engine.Meter) (Packing, error) {
	p := newMatrix(of)
	r := newRelaxation(p)
	for range tuning.PackingRounds {
		before := r.value
		work := r.improve(tuning.CoverMoves, of.Graph.N(), func() bool { return ctx.Err() != nil })
		if err := spend(engine.Effort(work / tuning.ListStepsPerEffort)); err != nil {
			return nil, err
		}
		if r.value-before < one/tuning.PackingStall {
			break
		}
	}
	p.makeFeasible()
	packing := make(Packing, of.Graph.N())
	for i, v := range p.rowVertex {
		packing[v] = p.multiplier[i]
	}
	return packing, nil
}

// makeFeasible lowers the multipliers until no cost is negative, which leaves the
// bound no lower, and then raises each as far as it can.
func (p *matrix) makeFeasible() {
	for c := range p.columns.len() {
		if load := one - p.cost(p.multiplier, c); load > one {
			for _, i := range p.columns.at(c) {
				p.multiplier[i] = p.multiplier[i] * one / load
			}
		}
	}
	costs := make([]multiplier, p.columns.len())
	for c := range p.columns.len() {
		costs[c] = p.cost(p.multiplier, c)
	}
	for i := range p.rows.len() {
		rise := one
		for _, c := range p.rows.at(i) {
			rise = min(rise, costs[c])
		}
		p.multiplier[i] += rise
		for _, c := range p.rows.at(i) {
			costs[c] -= rise
		}
	}
}

// Of returns the weight of some vertices.
func (p Packing) Of(vertices []graph.Vertex) (sum Weight) {
	for _, v := range vertices {
		sum += p[v]
	}
	return sum
}

// Total returns the weight of all vertices.
func (p Packing) Total() (sum Weight) {
	for _, weight := range p {
		sum += weight
	}
	return sum
}

// Bound returns the fewest members that the packing allows.
func (p Packing) Bound() int { return p.Total().ceiling() }
