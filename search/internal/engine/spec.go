package engine

import (
	"fmt"

	"github.com/udsat/udsat/search/internal/problem"
)

// A Method is the name of an engine, as results and flags give it.
type Method string

// A Spec describes an engine to the scheduler.
type Spec struct {
	Method Method
	Kind   Kind
	// Immediate engines take near-linear time. They run to their end, in the
	// order of the table, before any other gets a turn. They come first in the table.
	Immediate bool
	Stage     Stage
	// Solves and Proves say whether it takes tasks without a tracer, and with one.
	Solves, Proves bool
	// Parallel lets several goroutines call Run and Remaining at once.
	Parallel bool
	// Processes says that it may start other processes.
	Processes bool
	// Memory is its weight when the memory cap is shared out, or 0 if it needs only linear space.
	Memory int
	// Proportional says that the memory it needs follows the size of the graph, so that several parts can share it.
	Proportional bool
	// Accepts returns nil, or completes the sentence "the engine ..." with why it cannot take p.
	Accepts func(p *problem.Problem) error
	// Suits, unless nil, tells whether the engine is worth a try that nobody asked for, and why.
	Suits func(p *problem.Problem) (suits bool, why string)
	// Setup, unless nil, gives the effort that passes before the engine is of any use.
	Setup func(Task) Effort
	// New must be quick: the work starts in Run.
	New func(Task) Engine
}

// A Kind says what an engine can achieve.
type Kind uint8

// The kinds.
const (
	Exact     Kind = iota // closes the bounds, given time and memory
	Bound                 // tightens the dual bound
	Heuristic             // finds solutions
)

// A Stage says on which problems the scheduler runs an engine.
type Stage uint8

// The stages. The kernel is that of a relaxation which demands little domination.
const (
	OnWhole  Stage = iota // a component
	OnKernel              // each part of its kernel
	// OnKernelFirst is OnKernel until a relaxation has failed to dominate, and then OnBoth.
	OnKernelFirst
	OnBoth // a component, and each part of its kernel that is much smaller
)

// NeedsKernel reports whether an engine starts on a kernel, and so needs one.
func (s Stage) NeedsKernel() bool { return s == OnKernel || s == OnKernelFirst }

// AcceptIf is the answer of an Accepts that has no more to say than whether the engine finds the parameter.
func AcceptIf(finds bool, p *problem.Problem) error {
	if !finds {
		return fmt.Errorf("does not find %s", p.Symbol)
	}
	return nil
}

// Maximising is the Accepts of an engine that takes any problem of largest sets.
func Maximising(p *problem.Problem) error { return AcceptIf(p.Direction == problem.Maximise, p) }

// Covering is the Accepts of an engine that finds γ and i of a whole graph.
func Covering(p *problem.Problem) error {
	return AcceptIf(p.Whole() && p.Dominating && p.Direction == problem.Minimise, p)
}

// MinimalDominating is the Accepts of an engine that knows only minimal dominating sets.
func MinimalDominating(p *problem.Problem) error { return AcceptIf(p.MinimalDominating(), p) }

// WholeUpTo is the Accepts of an engine that finds any parameter of the chain, of a graph of at most so many vertices.
func WholeUpTo(vertices int) func(*problem.Problem) error {
	return func(p *problem.Problem) error {
		if n := p.Graph.N(); n > vertices {
			return fmt.Errorf("takes components of at most %d vertices, and one has %d", vertices, n)
		}
		return AcceptIf(p.Whole() && p.Place() < problem.Places, p)
	}
}
