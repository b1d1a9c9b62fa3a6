package sat

import (
	"context"
	"fmt"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/engine/sat/dimacs"
	"github.com/udsat/udsat/search/internal/engine/sat/formula"
	"github.com/udsat/udsat/search/internal/engine/sat/gopher"
	"github.com/udsat/udsat/search/internal/problem"
)

// inlineWork limits the size of a formula times the number of vertex sets. Up
// to it a call ends within milliseconds, so gophersat needs no process of its own.
const inlineWork = 1 << 24

// newSolver picks a solver once the rows are encoded.
func (l *loop) newSolver(ctx context.Context) formula.Solver {
	var listen gopher.Listener
	if l.tracer != nil {
		listen = l.tracer.learn
	}
	switch {
	case len(l.Command) > 0:
		return dimacs.New(l.Command)
	case len(l.builder.Words) < inlineWork>>l.task.Graph.N():
		return gopher.Inline(listen)
	}
	var pause func() error
	if l.spend != nil || l.tracer != nil {
		pause = func() error { return l.poll(ctx) }
	}
	return gopher.Worker(l.task.Memory, listen, pause)
}

// accept checks a model that should have value k or more, and reports its set.
func (l *loop) accept(ctx context.Context, model pb.Assignment, k int) error {
	wrong := func(format string, args ...any) error {
		return fmt.Errorf("%s gave a false model: %s", l.name(), fmt.Sprintf(format, args...))
	}
	for row := range l.model.Rows {
		if !model.Satisfies(row) {
			return wrong("it breaks the row %s", row.Name)
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	g := l.task.Graph
	var set []graph.Vertex
	for v := range g.Vertices() {
		if model[encode.X(v)] {
			set = append(set, v)
		}
	}
	switch l.reached = l.size(len(set)); {
	case l.reached < k:
		return wrong("its set has size %d, where %s were asked for", len(set), l.goal(k))
	case l.reached > l.limit:
		return wrong("its set has size %d, which an earlier answer ruled out", len(set))
	case l.task.Direction == problem.Minimise:
		set, _ = domset.Repair(g, set)
	}
	if _, err := l.task.Check(g, set); err != nil {
		return wrong("%v", err)
	}
	l.task.Bounds.Offer(set)
	return nil
}

func (l *loop) name() string {
	if len(l.Command) > 0 {
		return fmt.Sprintf("the SAT solver %q", l.Command[0])
	}
	return "gophersat"
}

// goal says in words what it is to have value k or more.
func (l *loop) goal(k int) string {
	if l.task.Direction == problem.Minimise {
		return fmt.Sprintf("%d or fewer members", l.size(k))
	}
	return fmt.Sprintf("%d or more members", k)
}
