package schedule

import (
	"context"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// A large part must keep a proportional engine's work while a small one is open, and the caps must add up to no more than the whole.
func TestLargePartsDivideProportionalMemory(t *testing.T) {
	var edges []graph.Edge
	for v := range graph.Vertex(43) {
		if v != 3 && v != 19 {
			edges = append(edges, graph.Edge{U: v, V: v + 1})
		}
	}
	g, _ := graph.New(44, edges) // paths of 4, 16 and 24 vertices
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	const total = 1 << 20
	starts, finished, caps := 0, 0, engine.Bytes(0)
	spec := fake(func(_ context.Context, task engine.Task, spend engine.Meter) error {
		starts, caps = starts+1, caps+task.Memory
		for step := 0; task.Graph.N() == 4 || step < 100; step++ {
			if err := spend(tuning.SmallTableEffort); err != nil {
				return err
			}
		}
		task.Bounds.Tighten(task.Graph.N() / 2)
		if finished++; finished == 2 {
			cancel()
		}
		return nil
	})
	spec.Memory, spec.Proportional = 1, true
	s, err := New(ctx, problem.UpperDomination.Of(g), Config{Engines: []engine.Spec{spec}, Forced: true, Jobs: 1, Memory: total})
	if err != nil {
		t.Fatal(err)
	}
	if o, err := s.Run(ctx); err != nil || o.Dual != 4+8+12 || starts != 3 || caps > total {
		t.Errorf("%+v, error %v, after %d starts with %d bytes in all", o, err, starts, caps)
	}
}
