// Package matchbound is the engine of the matching bound: no irredundant set
// has more than n − ν members, where ν is the fractional matching number. It
// also offers the independent set that the dual of the matching gives, so one
// matching settles a bipartite graph.
package matchbound

import (
	"context"

	"github.com/udsat/udsat/internal/matching"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// Spec describes the engine.
var Spec = engine.Spec{
	Method: "matching", Kind: engine.Bound, Stage: engine.OnBoth, Immediate: true, Solves: true, Proves: true,
	Accepts: engine.Maximising,
	New: func(task engine.Task) engine.Engine {
		return engine.Once(func(ctx context.Context) error { return run(ctx, task) })
	},
}

func run(ctx context.Context, task engine.Task) error {
	m := matching.Maximum(ctx, task.Graph)
	if task.Tracer != nil {
		row, err := derive(ctx, task.Tracer, m)
		if err == nil {
			task.Proved(m.Bound(), row)
		}
		return err
	}
	task.Bounds.Tighten(m.Bound())
	if task.Pairs == nil && !task.Bounds.Closed() && ctx.Err() == nil {
		task.Bounds.Offer(m.Independent(task.Graph))
	}
	return nil
}

// derive adds up, for each edge and odd cycle of m, the roles that its vertices can have.
func derive(ctx context.Context, t *proof.Tracer, m matching.Matching) (veripb.ID, error) {
	ps, err := t.Pairs(ctx)
	if err != nil {
		return 0, err
	}
	w := t.Writer
	rows := []veripb.ID{ps.Count()}
	for part := range m.Parts() {
		for _, v := range part {
			rows = append(rows, ps.Rows(proof.End{Side: proof.Private, Vertex: v}).Has)
		}
		switch len(part) {
		case 1:
			chosen := ps.Rows(proof.End{Side: proof.Private, Vertex: part[0]}).Lit
			rows = append(rows, w.Pol().Axiom(t.X[part[0]].Not(), 1).Axiom(chosen.Not(), 1).End())
		case 2:
			rows = append(rows, ps.Edge(part[0], part[1]))
		default:
			edges := make([]veripb.ID, len(part))
			for i, v := range part {
				edges[i] = ps.Edge(v, m[v])
			}
			rows = append(rows, w.Pol(edges...).Divide(2).End())
		}
		if ctx.Err() != nil {
			return 0, ctx.Err()
		}
	}
	return w.Pol(rows...).Divide(2).End(), nil
}
