// Package sat is the SAT loop. It finds the optimum of a model by asking a SAT
// solver, again and again, for a set of a given size. As an engine for Γ it runs on
// the tight formulation, and suits sparse graphs that are too wide for the dynamic programme.
//
// The bound is a literal that each call assumes, so one solver serves the whole
// run and keeps all that it learns, whichever way the bound moves.
package sat

import (
	"context"
	"slices"
	"time"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// Options say how to run the loop.
type Options struct {
	// Formulation is the model of Γ. Each other parameter has just one.
	Formulation encode.Formulation
	Rows, Bound cnf.Encoding
	Strategy    Strategy // nil descends on tight, and else ascends
	Command     []string // an outside solver, or nil for gophersat
	// AtLeast is the least size to seek in a published model. Those use nothing of the task's bounds.
	AtLeast int
}

// Default is how the loop runs when nothing else is asked for.
var Default = Options{Formulation: tight.Formulation, Rows: cnf.Default, Bound: cnf.Default}

// Proves reports whether a run under o can log a proof.
func (o Options) Proves() bool {
	logged := []cnf.Encoding{cnf.Native, cnf.Direct, cnf.Totalizer, cnf.Sequential}
	return len(o.Command) == 0 && slices.Contains(logged, o.Rows) && slices.Contains(logged, o.Bound)
}

// Spec describes the engine that runs under o.
func Spec(o Options) engine.Spec {
	return engine.Spec{
		Method: "sat", Kind: engine.Exact, Solves: true, Proves: o.Proves(), Memory: 2, Processes: true,
		Accepts: func(p *problem.Problem) error { return engine.AcceptIf(p.Whole() && p.Model != "", p) },
		Suits: func(p *problem.Problem) (bool, string) {
			degree := p.MeanDegree()
			sparse := degree <= tuning.SATDegree || degree <= tuning.SATClusteredDegree && p.Clustered()
			return p.Parameter == problem.UpperDomination && sparse && p.Graph.N() > tuning.SATFrom && p.Graph.N() <= tuning.SATUpTo,
				"it needs Γ of a sparse graph of middle size"
		},
		Setup: func(engine.Task) engine.Effort { return tuning.SATSetup },
		New: func(task engine.Task) engine.Engine {
			return engine.NewCoroutine(task, func(ctx context.Context, spend engine.Meter) error {
				_, err := Solve(ctx, task, o, spend)
				return err
			})
		},
	}
}

// A Strategy picks the next value to ask for, given one that is reached and a higher one that may be.
type Strategy func(reached, limit int) int

// Ascend asks for one more than the best.
func Ascend(reached, _ int) int { return reached + 1 }

// Descend asks for the most that is not ruled out.
func Descend(_, limit int) int { return limit }

// Bisect asks for the middle of the gap.
func Bisect(reached, limit int) int { return (reached + 1 + limit) / 2 }

// Stats measures a run.
type Stats struct {
	Variables, Constraints, Calls int
	Conflicts                     int64
	Encoding, Solving             time.Duration
	Memory                        engine.Bytes
}
