package native

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/udsat/udsat/cmd/udsat/internal/solution"
	"github.com/udsat/udsat/cmd/udsat/internal/verify"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/child"
)

// A Claim is what a solver says of its set.
type Claim int

// The claims.
const (
	Stopped  Claim = iota // it ended short of a proof, with or without a set
	Optimal               // no set is larger
	Unstated              // a user's command ended normally, and gave no status
)

// An Answer has passed verify's checks. Its claim has not been tested.
type Answer struct {
	Size   int // of a minimal dominating set; 0 if there is none
	Claim  Claim
	Status string // in the solver's words
}

// A Job is a model that a solver has ended its work on, within the limits.
type Job struct {
	Graph       *graph.Graph
	Formulation encode.Formulation
	Dir         string
	Outcome     child.Outcome // with the end of standard output as its Output
	ReadFile    func(path string) ([]byte, error)
}

// Judge reads the answer to a job. An error is the solver's failure, unless it is ctx's.
//
// The exit code counts only where there is no status, as PB solvers exit with
// 30 on an optimum, and HiGHS with 1 at a limit.
func (c Command) Judge(ctx context.Context, j Job) (a Answer, err error) {
	o := j.Outcome
	if o.State != nil && !o.State.Exited() {
		return a, j.failure("it crashed")
	}
	text, name := o.Output, "its output"
	if c.solution != "" {
		name = "its solution file"
		if text, err = j.ReadFile(filepath.Join(j.Dir, c.solution)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return a, err
		}
	}
	status, optimal := readStatus(text, o.Output)
	a.Status = status
	if len(text) == 0 && !metLimit(status) || status == "" && o.Failure != nil {
		return a, j.failure("it gave no answer")
	}
	a.Size, err = c.check(ctx, j, text, name)
	switch {
	case errors.Is(err, solution.ErrNoSolution) && metLimit(status):
	case err != nil:
		return Answer{}, err
	case optimal, a.Size == j.Graph.N(): // a PB solver may see nothing to optimise there
		a.Claim = Optimal
	case status == "" && c.users:
		a.Claim = Unstated
	case status == "":
		return a, j.failure("it gave a set but no status")
	}
	return a, nil
}

// check returns the size of the set in a file that verify finds valid.
func (c Command) check(ctx context.Context, j Job, text []byte, name string) (int, error) {
	if j.Graph.N() == 0 {
		return 0, nil // the model has no x, and the empty set is the only one
	}
	opts := verify.Options{Base: verify.FromZero}
	if j.Formulation == tight.Formulation {
		opts.Model = verify.NoModel
	} else if !c.users { // a user's command may give x alone
		opts.Model = j.Formulation
	}
	report, err := verify.Check(ctx, graphio.Record{Graph: j.Graph}, bytes.NewReader(text), name, opts)
	if err != nil {
		return 0, err
	}
	if report.Verdict != verify.Valid {
		return 0, errors.New("invalid answer: " + report.Reason)
	}
	return report.Size(), nil
}

// failure adds to a cause the exit status, and the solver's messages or else the last line of its log.
func (j Job) failure(cause string) error {
	o := j.Outcome
	if o.Failure != nil {
		cause += fmt.Sprintf(" (%v)", o.Failure)
	}
	if log := bytes.TrimSpace(o.Output); strings.TrimSpace(string(o.Messages)) == "" {
		o.Messages = log[bytes.LastIndexByte(log, '\n')+1:]
	}
	return errors.New(cause + o.Quote())
}
