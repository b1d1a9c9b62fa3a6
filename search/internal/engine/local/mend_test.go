package local

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine/decomposition"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

func missedBy(g *graph.Graph, set []graph.Vertex) (missed []graph.Vertex) {
	for v := range g.Vertices() {
		if !slices.ContainsFunc(g.Closed(v), func(u graph.Vertex) bool { return slices.Contains(set, u) }) {
			missed = append(missed, v)
		}
	}
	return missed
}

func TestMendLosesNothingAndNamesWhatItMisses(t *testing.T) {
	r, before, after := rand.New(rand.NewPCG(1, 0)), 0, 0
	for seed := range uint64(30) {
		g := enginetest.LargestComponent(testgraph.Family(t, seed, "udg", 300, 7))
		relaxed := enginetest.Task(problem.UpperIrredundance, g)
		enginetest.Settle(t, decomposition.Spec, relaxed, 1000)
		set := slices.Clone(relaxed.Bounds.Incumbent())
		if seed%2 == 1 {
			set = slices.DeleteFunc(set, func(graph.Vertex) bool { return r.IntN(10) == 0 })
		}
		m, err := Mend(t.Context(), enginetest.Upper(g), set, 30_000)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := relaxed.Check(g, m.Set); err != nil || len(m.Set) < len(set) {
			t.Fatalf("seed %d: %d members became %d, and their check gives %v", seed, len(set), len(m.Set), err)
		}
		was, is := missedBy(g, set), missedBy(g, m.Set)
		for _, v := range is {
			if !slices.Contains(was, v) || !slices.Contains(m.Demands, v) {
				t.Fatalf("seed %d: it misses %d; before it missed %v, and it demands %v", seed, v, was, m.Demands)
			}
		}
		before, after = before+len(was), after+len(is)
	}
	if after > before/2 || after == 0 {
		t.Errorf("of %d misses %d are left; want few, but those that no set of the size avoids", before, after)
	}
}

func TestMendStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Mend(ctx, enginetest.Upper(testgraph.Family(t, 1, "grid", 40)), nil, 1<<30); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
