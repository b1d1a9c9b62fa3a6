// Package verify judges another solver's answer. It binds the names in a
// solution file to vertices, checks the set, the stated objective and any z or
// y values exactly, and then searches for a better set.
package verify

import (
	"context"
	"fmt"
	"io"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/cmd/udsat/internal/solution"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/search"
)

// NoModel, as Options.Model, leaves all variables but x unchecked.
const NoModel encode.Formulation = "none"

// Options say how to read a file. What they leave empty is worked out from it.
type Options struct {
	Base      Base
	Variable  string             // the file's name for x
	List      Layout             // of a bare list
	Model     encode.Formulation // whose rows the file must meet
	Parameter search.Parameter   // that the file answers for; Γ, unless it is a result that names another
}

// A judge holds one file against one graph.
type judge struct {
	Options
	g     *graph.Graph
	names graphio.Names
	file  *solution.File
}

// Check reads a solution file, which messages call name, and judges all but
// optimality: the verdict is Valid or Invalid. Of several solutions all must be
// valid, and the best is kept. An error is no verdict: the file cannot be read,
// holds no solution (solution.ErrNoSolution), or cannot be tied to the graph.
func Check(ctx context.Context, record graphio.Record, source io.Reader, name string, opts Options) (*Report, error) {
	if err := opts.validate(); err != nil {
		return nil, err
	}
	j := &judge{Options: opts, g: record.Graph, names: record.Names}
	file, err := solution.Read(source, name, j.subject(record))
	if err != nil {
		return nil, err
	}
	j.file = file
	report := &Report{Verdict: Invalid, judge: j}
	report.note(file.Notes...)
	if err := j.chooseParameter(report); err != nil {
		return nil, err
	}
	if file.Denial != "" {
		report.Reason = fmt.Sprintf("the file's status is %s, but every graph has %s", solution.Quote(file.Denial), aSet(j.Parameter.Sets()))
		if file.Format == solution.SAT || file.Format == solution.PB {
			report.note("if the model bounded the size of the set, the file has no set to check; udsat solve --proof proves a bound")
		}
		return report, nil
	}
	chosen := 0
	for i, p := range file.Points {
		f, err := j.point(ctx, p)
		if err != nil {
			return nil, err
		}
		if i == 0 || f.fault != "" || j.better(len(f.set), len(report.found.set)) {
			report.found, chosen = f, i
		}
		if f.fault != "" {
			break
		}
	}
	report.note(report.found.notes...)
	switch count := len(file.Points); {
	case report.found.fault == "":
		report.Verdict, report.Reason = Valid, report.found.describe()
		if count > 1 {
			report.note(fmt.Sprintf("all %d solutions in the file are valid; the verdict is on number %d, the best", count, chosen+1))
		}
	case count > 1:
		report.Reason = fmt.Sprintf("in solution %d of %d, %s", chosen+1, count, report.found.fault)
	default:
		report.Reason = report.found.fault
	}
	return report, nil
}

func (j *judge) better(size, than int) bool {
	if j.Parameter.Smallest() {
		return size < than
	}
	return size > than
}

// Settle searches on from a Valid set, until it is Optimal or Suboptimal, or
// Undecided because ctx ended.
func (r *Report) Settle(ctx context.Context, opts search.Options) error {
	opts.Parameter, opts.Start = r.judge.Parameter, r.found.core
	best, err := search.Solve(ctx, r.judge.g, opts)
	if err != nil {
		return fmt.Errorf("the set is valid, but the search for a better one failed: %w", err)
	}
	size := len(r.found.set)
	if r.judge.better(size, len(best.Set)) {
		return fmt.Errorf("a fault in udsat: the search started from %d vertices and ended with %d", size, len(best.Set))
	}
	comparative := "larger"
	if opts.Parameter.Smallest() {
		comparative = "smaller"
	}
	var outcome string
	switch r.result = &best; {
	case len(best.Set) != size:
		r.Verdict, outcome = Suboptimal, fmt.Sprintf("but a %s one has %d", comparative, len(best.Set))
	case best.Status == search.Optimal && (best.Certified || !opts.Certify):
		r.Verdict, outcome = Optimal, "and none is "+comparative
	default:
		r.Verdict, outcome = Undecided, "but the search was stopped"
	}
	r.Reason = fmt.Sprintf("%s, %s: %s", r.Reason, outcome, result.Interval{Lower: best.Lower, Upper: best.Upper}.Of(opts.Parameter))
	if best.Certified {
		r.Reason += ", certified"
	}
	return nil
}
