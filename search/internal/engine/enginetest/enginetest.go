// Package enginetest holds what the tests of all engines share.
package enginetest

import (
	"context"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// Memory is a cap that no test comes near.
const Memory engine.Bytes = 1 << 30

// Task returns the task of finding a parameter of g from the greedy set.
func Task(p *problem.Parameter, g *graph.Graph) engine.Task { return engine.NewTask(p.Of(g), Memory) }

// Upper returns the task of finding Γ of g from the greedy set.
func Upper(g *graph.Graph) engine.Task { return Task(problem.UpperDomination, g) }

// Lower returns the task of finding γ of g from the greedy set.
func Lower(g *graph.Graph) engine.Task { return Task(problem.Domination, g) }

// Finish gives a new engine turns of one length until the bounds close or it returns an error.
func Finish(ctx context.Context, spec engine.Spec, task engine.Task, turn engine.Effort) error {
	e := spec.New(task)
	defer e.Close()
	for !task.Bounds.Closed() {
		if _, err := e.Run(ctx, turn); err != nil && !task.Bounds.Closed() {
			return err
		}
	}
	return nil
}

// Settle runs an engine to its end, checks its set, and returns the optimum.
func Settle(t testing.TB, spec engine.Spec, task engine.Task, turn engine.Effort) int {
	t.Helper()
	if err := Finish(t.Context(), spec, task, turn); err != nil {
		t.Fatal(err)
	}
	b := task.Bounds
	if _, err := task.Check(task.Graph, b.Incumbent()); err != nil || b.Primal() != b.Dual() {
		t.Fatalf("%v: the bounds are %d and %d, and the set's check gives %v", task.Graph, b.Primal(), b.Dual(), err)
	}
	return b.Primal()
}

// Optimum returns the oracle's value of the parameter.
func Optimum(t testing.TB, p *problem.Problem) int {
	t.Helper()
	if !p.Dominating || p.Independent {
		return testgraph.Chain(t, p.Graph)[string(p.Name)]
	}
	counts := testgraph.Oracle(t, p.Graph)
	if p.Direction == problem.Minimise {
		return counts.Smallest()
	}
	return counts.Largest()
}

// Traced gives a task a tracer for its whole graph. conclude ends the proof, and
// returns the dual bound that the checker finds in it.
func Traced(t testing.TB, task engine.Task) (traced engine.Task, conclude func() int) {
	t.Helper()
	pr, err := proof.Create(t.Context(), veripb.Target{Check: true}, task.Problem, task.Model)
	if err == nil {
		t.Cleanup(pr.Abort)
		task.Tracer, err = pr.Trace(t.Context(), new(presolve.Identity(task.Problem)))
	}
	if err != nil {
		t.Fatal(err)
	}
	return task, func() int {
		t.Helper()
		bound, checked, err := pr.Conclude(task.Bounds.Incumbent())
		if err != nil {
			t.Fatalf("%s of %v: %v", task.Symbol, slices.Collect(task.Graph.Edges()), err)
		}
		if primal, dual := task.Direction.Interval(checked.Lower, checked.Upper); dual != bound || primal != task.Bounds.Primal() {
			t.Fatalf("the proof of %d and %d shows %d and %d", task.Bounds.Primal(), bound, primal, dual)
		}
		return bound
	}
}

// Proves fails unless the engine, starting from the greedy set, logs a proof of exactly the optimum.
// So it must also refuse each bound that is too strong.
func Proves(t testing.TB, spec engine.Spec, task engine.Task, optimum int) {
	t.Helper()
	task, conclude := Traced(t, task)
	if err := Finish(t.Context(), spec, task, 1000); err != nil {
		t.Fatalf("%v: %v", task.Graph, err)
	}
	if got := conclude(); got != optimum {
		t.Fatalf("%v: proved %d, want %d", task.Graph, got, optimum)
	}
}

// LargestComponent returns that component of g.
func LargestComponent(g *graph.Graph) *graph.Graph {
	return g.Induced(slices.MaxFunc(g.Components(), func(a, b []graph.Vertex) int { return len(a) - len(b) }))
}
