package schedule

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/branch"
	"github.com/udsat/udsat/search/internal/engine/decomposition"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/engine/sat"
	"github.com/udsat/udsat/search/internal/problem"
)

func solvers(only ...engine.Method) []engine.Spec {
	return slices.DeleteFunc(Engines(sat.Default), func(e engine.Spec) bool {
		return !e.Solves || len(only) > 0 && !slices.Contains(only, e.Method)
	})
}

func solve(ctx context.Context, p *problem.Problem, c Config) (Outcome, error) {
	c.Jobs, c.Memory = max(c.Jobs, 1), cmp.Or(c.Memory, enginetest.Memory)
	s, err := New(ctx, p, c)
	if err != nil {
		return Outcome{}, err
	}
	return s.Run(ctx)
}

func mustSolve(t *testing.T, p *problem.Problem, c Config) Outcome {
	t.Helper()
	o, err := solve(t.Context(), p, c)
	if err != nil || o.Stopped || len(o.Set) != o.Dual {
		t.Fatalf("%+v, error %v", o, err)
	}
	return o
}

// fake is an exact engine with the given body.
func fake(body func(context.Context, engine.Task, engine.Meter) error) engine.Spec {
	return engine.Spec{Method: "fake", Solves: true, Accepts: engine.Maximising, New: func(task engine.Task) engine.Engine {
		return engine.NewCoroutine(task, func(ctx context.Context, spend engine.Meter) error { return body(ctx, task, spend) })
	}}
}

// With no memory, the dynamic programme gives up on a graph far beyond the
// branch and bound. An engine that is added to the table must then get its chance.
func TestAnotherEngineTakesOverOnAnyJobs(t *testing.T) {
	g, _ := graphgen.Flower(101)
	p := problem.UpperDomination.Of(g)
	for jobs := 1; jobs <= 2; jobs++ {
		var running atomic.Int32
		late := fake(func(ctx context.Context, task engine.Task, spend engine.Meter) error {
			running.Add(1)
			defer running.Add(-1)
			if err := spend(20_000); err != nil {
				return err
			}
			task.Memory = enginetest.Memory
			return enginetest.Finish(ctx, decomposition.Spec, task, engine.Unlimited)
		})
		rest := solvers("matching", "local", "decomposition", "branch")
		o := mustSolve(t, p, Config{Engines: append(rest, late), Jobs: jobs, Memory: 1})
		if o.Dual != 201 || !slices.Equal(o.Methods, []engine.Method{"fake"}) || running.Load() != 0 {
			t.Errorf("%d jobs: Γ = %d by %v, with %d engines still running", jobs, o.Dual, o.Methods, running.Load())
		}

		broken := errors.New("broken")
		failing := fake(func(context.Context, engine.Task, engine.Meter) error { return broken })
		if _, err := solve(t.Context(), p, Config{Engines: append(rest, failing), Jobs: jobs, Memory: 1}); !errors.Is(err, broken) {
			t.Errorf("%d jobs: the engine's failure became %v", jobs, err)
		}
	}
}

// These graphs last long enough for the engines to run side by side.
func TestJobsShareTheBounds(t *testing.T) {
	for seed := range uint64(3) {
		g, _ := graphgen.ErdosRenyi(58, 6, graphgen.NewRand(seed))
		p := problem.UpperDomination.Of(g)
		want := mustSolve(t, p, Config{Engines: solvers("branch"), Forced: true}).Dual
		if o := mustSolve(t, p, Config{Engines: solvers(), Jobs: 3}); o.Dual != want {
			t.Errorf("seed %d: Γ = %d by %v, want %d", seed, o.Dual, o.Methods, want)
		}
	}
}

func TestMethodsNameTheBounds(t *testing.T) {
	must := func(g *graph.Graph, _ error) *graph.Graph { return g }
	for want, g := range map[engine.Method]*graph.Graph{
		"table":         must(graphgen.Petersen(5, 2)),
		"matching":      must(graphgen.Grid(9, 9)),
		"decomposition": must(graphgen.Flower(15)),
		"branch":        must(graphgen.Queen(6, 6)),
	} {
		if o := mustSolve(t, problem.UpperDomination.Of(g), Config{Engines: solvers()}); !slices.Equal(o.Methods, []engine.Method{want}) {
			t.Errorf("methods %v, want %s", o.Methods, want)
		}
	}
}

// An engine that never ends on one part must not keep another from the rest, and is closed with the run.
func TestAHardPartStarvesNoOther(t *testing.T) {
	g, _ := graph.New(7, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 3, V: 4}, {U: 4, V: 5}, {U: 5, V: 6}})
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	open := 0
	endless := fake(func(_ context.Context, task engine.Task, spend engine.Meter) error {
		open++
		defer func() { open-- }()
		for step := 0; task.Graph.N() == 3 || step < 1000; step++ {
			if err := spend(100); err != nil {
				return err
			}
		}
		task.Bounds.Tighten(2)
		cancel()
		return nil
	})
	if o, err := solve(ctx, problem.UpperDomination.Of(g), Config{Engines: []engine.Spec{endless}, Forced: true}); err != nil || o.Dual != 3+2 || !o.Stopped || open != 0 {
		t.Errorf("%+v, error %v, with %d engines open", o, err, open)
	}
}

// Without the immediate exact engines, small graphs go through joins and kernels, and reach the oracle.
func TestTheTreeAgreesWithOracle(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	graphs := testgraph.Mixed(5, 400, 15)
	for range 200 {
		graphs = append(graphs, testgraph.Composed(r, 4+r.IntN(12), 9))
	}
	for range 5 {
		graphs = append(graphs, testgraph.Family(t, 1, "rook", 4, 5), testgraph.Family(t, 1, "king", 4, 5))
	}
	for i, g := range graphs {
		p := []*problem.Parameter{problem.UpperDomination, problem.Independence, problem.UpperDomination, problem.UpperIrredundance, problem.UpperDomination}[i%5].Of(g)
		want := enginetest.Optimum(t, p)
		engines := slices.DeleteFunc(solvers(), func(e engine.Spec) bool {
			return e.Processes || e.Method == "table" || e.Method == "backtrack" || i%2 == 0 && e.Kind == engine.Heuristic || i%3 == 0 && e.Stage == engine.OnBoth
		})
		for j := range engines {
			engines[j].Suits = nil
		}
		start := domset.Greedy(g)
		for _, cutoff := range []int{0, want - 1, want + 1} {
			o, err := solve(t.Context(), p, Config{Engines: engines, Start: start, Cutoff: &cutoff})
			if _, invalid := p.Check(g, o.Set); err != nil || invalid != nil || o.Stopped || len(o.Set) < len(start) ||
				o.Dual < want || o.Dual > max(want, cutoff) || cutoff < want && len(o.Set) != want {
				t.Fatalf("%v, cutoff %d: %+v, with %s = %d: %v, %v", g, cutoff, o, p.Symbol, want, err, invalid)
			}
			start = o.Set
		}
	}
}

// Each rook graph has IR above Γ, so the relaxation needs several rounds. They leave the long odd cycle alone.
func TestASolvedCoreIsNotSolvedAgain(t *testing.T) {
	rook, _ := graphgen.Rook(4, 5)
	edges := slices.Collect(rook.Edges())
	const first, length = 20, 31
	for v := range graph.Vertex(length) {
		edges = append(edges, graph.Edge{U: first + v, V: first + (v+1)%length})
	}
	// A vertex with a leaf joins the two, and goes in the presolve. Both its neighbours have leaves to dominate them.
	const link = first + length
	edges = append(edges, graph.Edge{U: link, V: 0}, graph.Edge{U: link, V: first}, graph.Edge{U: link, V: link + 1})
	g, _ := graph.New(link+2, edges)

	starts, spec := map[int]int{}, decomposition.Spec
	spec.New = func(task engine.Task) engine.Engine {
		starts[task.Graph.N()]++
		return decomposition.Spec.New(task)
	}
	o := mustSolve(t, problem.UpperDomination.Of(g), Config{Engines: []engine.Spec{spec}, Forced: true})
	if want := enginetest.Settle(t, branch.Spec, enginetest.Upper(g), engine.Unlimited); o.Dual != want || starts[length] != 1 || len(starts) < 2 {
		t.Errorf("Γ = %d, want %d; engines by size: %v", o.Dual, want, starts)
	}
}
