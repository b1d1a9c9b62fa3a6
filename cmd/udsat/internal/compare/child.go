package compare

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"
	"unicode"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/child"
	"github.com/udsat/udsat/search"
)

// A job goes to a child process, and an answer comes back. Both ends are one binary.
type job struct {
	Config Config
	Memory search.Bytes
	Graph  []byte     // sparse6
	Model  *modelFile // if set, the child writes that, and solves nothing
}

type answer struct {
	Lower, Upper int
	Stats        search.Stats
	Memory       search.Bytes
}

// grace is how long a child gets to report its bounds once it is told to stop.
const grace = 3 * time.Second

// backstop is the wall-clock time after which a child that waits without working is stopped.
func backstop(limit time.Duration) time.Duration { return 10*min(limit, 1<<59) + 10*time.Second }

// Serve is the body of a child process: it solves one job, and stops early when in ends.
func Serve(ctx context.Context, in io.Reader, out io.Writer) error {
	var j job
	if err := json.NewDecoder(in).Decode(&j); err != nil {
		return fmt.Errorf("no job: %w", err)
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	go func() {
		_, _ = io.Copy(io.Discard, in) // an error ends the input too
		stop()
	}()
	entry, err := graphio.NewReader(bytes.NewReader(j.Graph), "job", graphio.Options{Format: graphio.Sparse6}).Next()
	if err != nil {
		return err
	}
	record, err := entry.Decode()
	if err != nil {
		return err
	}
	result, err := j.run(ctx, record.Graph)
	if err != nil {
		return err
	}
	memory := search.Bytes(child.OwnPeak()) + result.Stats.SolverMemory
	result.Stats.SolverMemory = 0
	return json.NewEncoder(out).Encode(answer{result.Lower, result.Upper, result.Stats, memory})
}

func (j job) run(ctx context.Context, g *graph.Graph) (search.Result, error) {
	c := j.Config
	if j.Model != nil {
		return search.Result{}, j.Model.write(ctx, g, c.Formulation)
	}
	solver, err := c.Solver.command()
	if err != nil {
		return search.Result{}, err
	}
	return search.Solve(ctx, g, search.Options{
		Formulation: c.Formulation, Encoding: c.Encoding, BoundEncoding: c.BoundEncoding,
		Strategy: c.Strategy, SATSolver: solver, Jobs: 1, Memory: j.Memory,
	})
}

// A Runner fills one cell of a plan. An error ends the whole comparison.
type Runner func(context.Context, *Plan, Cell) (Run, error)

// InChild returns a Runner that starts command, which must call Serve, for each cell.
func InChild(command ...string) Runner {
	return func(ctx context.Context, p *Plan, cell Cell) (Run, error) {
		if cell.modelFile() {
			return p.runNative(ctx, command, cell)
		}
		outcome, err := p.runChild(ctx, command, cell, nil)
		return p.judge(cell, outcome), err
	}
}

// runChild leaves the child's input open after the job, since closing it is the signal to stop.
func (p *Plan) runChild(ctx context.Context, command []string, cell Cell, model *modelFile) (child.Outcome, error) {
	var text bytes.Buffer
	if err := graphio.Write(&text, p.graph(cell.Instance, cell.Repeat), graphio.Sparse6); err != nil {
		return child.Outcome{}, err
	}
	input, err := json.Marshal(job{cell.Config, p.Memory, text.Bytes(), model})
	if err != nil {
		return child.Outcome{}, err
	}
	cmd := exec.Command(command[0], command[1:]...)
	// With one thread, Go's collector costs the same on every number of cores.
	cmd.Env = append(os.Environ(), "GOMAXPROCS=1")
	stdin, err := cmd.StdinPipe()
	if err != nil {
		return child.Outcome{}, err
	}
	defer stdin.Close()
	go func() { _, _ = stdin.Write(input) }() // a child that stops reading shows in its exit
	return child.Run(ctx, cmd, child.Limits{
		Time: p.TimeLimit, Memory: int64(p.Memory), Wall: backstop(p.TimeLimit), Stop: stdin, Grace: grace,
	})
}

func (p *Plan) judge(cell Cell, o child.Outcome) Run {
	r := Run{Cell: cell, Upper: p.Instances[cell.Instance].Graph.N(), Time: o.Time, Wall: o.Wall, Memory: search.Bytes(o.Memory)}
	var a answer
	failure := cmp.Or(o.Failure, json.Unmarshal(o.Output, &a))
	if failure == nil {
		r.Lower, r.Upper, r.Stats, r.Memory = a.Lower, a.Upper, a.Stats, max(r.Memory, a.Memory)
	}
	switch {
	case p.markLimit(&r, o.Exceeded):
	case failure != nil:
		first, _, _ := strings.Cut(strings.TrimSpace(string(o.Messages)), "\n")
		r.Status, r.Message = Failed, cmp.Or(Printable(strings.TrimPrefix(first, "udsat: ")), failure.Error())
	case r.Lower < r.Upper:
		r.Status = OutOfMemory // the search's own cap is all that is left to stop it
	default:
		r.Status = Solved
	}
	return r
}

// markLimit gives a run the status of the limit that it passed, and reports whether there is one.
func (p *Plan) markLimit(r *Run, exceeded child.Limit) bool {
	switch {
	case exceeded == child.TimeLimit:
		r.Status = TimedOut
	case exceeded == child.WallLimit:
		r.Status, r.Message = TimedOut, "stopped by the wall clock: it hung, or the machine was overloaded"
	case r.Memory > p.Memory:
		r.Status = OutOfMemory
	default:
		return false
	}
	return true
}

// Printable keeps a user's text from breaking a line or steering a terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsGraphic(r) {
			return r
		}
		return unicode.ReplacementChar
	}, text)
}
