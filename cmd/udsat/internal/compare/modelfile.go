package compare

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/compare/native"
	"github.com/udsat/udsat/cmd/udsat/internal/export"
	"github.com/udsat/udsat/cmd/udsat/internal/solution"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/child"
	"github.com/udsat/udsat/search"
)

// A modelFile is what a child writes for a MILP or PB solver, in place of solving.
type modelFile struct {
	Path   string
	Format export.Format
}

func (m modelFile) write(ctx context.Context, g *graph.Graph, f encode.Formulation) error {
	file, err := os.Create(m.Path)
	if err != nil {
		return err
	}
	return cmp.Or(export.Write(ctx, file, graphio.Record{Graph: g}, export.Request{Format: m.Format, Formulation: f}), file.Close())
}

// runNative has self write the model, and then runs the solver on it. The two
// share the limits, as building the model counts in the SAT loop's time too.
func (p *Plan) runNative(ctx context.Context, self []string, cell Cell) (Run, error) {
	command, err := cell.Solver.native()
	if err != nil {
		return Run{}, err
	}
	scratch, err := os.MkdirTemp("", "udsat-compare-")
	if err != nil {
		return Run{}, fmt.Errorf("cannot make a directory for the model: %w; set TMPDIR to one that can be written", err)
	}
	defer func() { _ = os.RemoveAll(scratch) }() // the run's result matters more
	dir, err := filepath.Abs(scratch)
	if err != nil {
		return Run{}, err
	}
	written, err := p.runChild(ctx, self, cell, &modelFile{command.Model(dir), command.Format})
	if err != nil {
		return Run{}, err
	}
	r := p.judge(cell, written)
	if r.Lower, r.Upper = 0, p.Instances[cell.Instance].Graph.N(); r.Status != Solved {
		return r, nil
	}
	g := p.graph(cell.Instance, cell.Repeat)
	r.Stats = search.Stats{Calls: 1, Encoding: written.Wall}
	if r.Stats.Variables, r.Stats.Clauses, err = modelSize(g, cell.Formulation); err != nil {
		return r, err
	}
	o, err := p.runSolver(ctx, command, dir, max(p.TimeLimit-r.Time, 1))
	r.Time, r.Wall, r.Memory, r.Stats.Solving = r.Time+o.Time, r.Wall+o.Wall, max(r.Memory, search.Bytes(o.Memory)), o.Wall
	if err == nil && !p.markLimit(&r, o.Exceeded) {
		var a native.Answer
		a, err = command.Judge(ctx, native.Job{Graph: g, Formulation: cell.Formulation, Dir: dir, Outcome: o, ReadFile: readText})
		r.take(a)
	}
	if err != nil {
		r.Status, r.Message = Failed, Printable(err.Error())
	}
	return r, ctx.Err()
}

func (p *Plan) runSolver(ctx context.Context, command native.Command, dir string, left time.Duration) (child.Outcome, error) {
	cmd, err := command.Prepare(dir)
	if err != nil {
		return child.Outcome{}, err
	}
	output := &tail{keep: solution.MaxBytes / 8}
	cmd.Stdout = output
	o, err := child.Run(ctx, cmd, child.Limits{Time: left, Memory: int64(p.Memory), Wall: backstop(p.TimeLimit)})
	o.Output = output.text
	return o, err
}

func (r *Run) take(a native.Answer) {
	switch r.Lower = a.Size; a.Claim {
	case native.Optimal:
		r.Status, r.Upper = Solved, a.Size
	case native.Unstated:
		r.Status = unconfirmed
	case native.Stopped:
		r.Status, r.Message = TimedOut, "it stopped by itself, with the status "+solution.Quote(a.Status)
	}
}

// modelSize builds a model again, off the clock, to count its variables and rows.
func modelSize(g *graph.Graph, f encode.Formulation) (variables, rows int, err error) {
	m, err := export.Build(g, f, nil)
	if err != nil {
		return 0, 0, err
	}
	for range m.Rows {
		rows++
	}
	return m.Vars, rows, nil
}

// A tail keeps the last bytes written to it, at least so many, since a solver's answer and status come last.
type tail struct {
	keep int
	text []byte
}

func (t *tail) Write(p []byte) (int, error) {
	if len(t.text) > 2*t.keep {
		t.text = t.text[:copy(t.text, t.text[len(t.text)-t.keep:])]
	}
	t.text = append(t.text, p...)
	return len(p), nil
}
