package compare

import (
	"context"
	"fmt"
	"time"

	"github.com/udsat/udsat/search"
)

// A Disagreement is two runs that cannot both be right.
type Disagreement struct {
	Instance  string
	Low, High Run // Low.Upper < High.Lower
}

func (d *Disagreement) Error() string {
	return fmt.Sprintf("RUNS DISAGREE on %s: %s (repeat %d) says that Γ is at most %d, but %s (repeat %d) found a set of %d. "+
		"A solver or udsat is at fault; trust no figure of this comparison",
		d.Instance, d.Low.Config, d.Low.Repeat, d.Low.Upper, d.High.Config, d.High.Repeat, d.High.Lower)
}

// evidence is what the runs so far show of one graph.
type evidence struct {
	order    int // its number of vertices
	high     Run // has the largest set; every set has been checked
	low      Run // has the least upper bound, of those that are not a MILP or PB solver's word
	searched bool
}

func newEvidence(order int) *evidence { return &evidence{order: order, low: Run{Upper: order}} }

func (e *evidence) add(run Run) {
	if run.Lower > e.high.Lower {
		e.high = run
	}
	if run.Upper < e.low.Upper && !run.modelFile() {
		e.low = run
	}
}

// leastSearch is the time that udsat gets to test a claim under a shorter limit.
const leastSearch = time.Second

// test holds a MILP or PB solver's new claim against udsat's own search, which
// runs at most once a graph, and only if the other runs leave the claim open.
func (e *evidence) test(ctx context.Context, r Race, run *Run) error {
	if !run.claims() {
		return nil
	}
	if !e.searched && e.high.Lower <= run.Lower && run.Lower < e.low.Upper {
		plan := *r.Plan
		plan.TimeLimit, plan.Memory = max(plan.TimeLimit, leastSearch), max(plan.Memory, search.DefaultMemory)
		own, err := r.Runner(ctx, &plan, Cell{Instance: run.Instance, Config: Config{Solver: Baseline}})
		if err != nil {
			return err
		}
		e.add(own)
		e.searched = true
	}
	switch {
	case e.refute(run) || run.Status == Solved:
	case run.Lower >= e.low.Upper:
		run.Status, run.Upper = Solved, run.Lower
	default:
		run.Status, run.Message = TimedOut, "it gave no status, and udsat could not show that its set is a largest"
	}
	return nil
}

// refute makes a failure of a claim that a larger set contradicts, and reports whether it did.
func (e *evidence) refute(run *Run) bool {
	if !run.claims() || run.Lower >= e.high.Lower {
		return false
	}
	run.Status, run.Upper = Failed, e.order
	run.Message = fmt.Sprintf("false optimum: it gave %d, but %s found a minimal dominating set of %d", run.Lower, e.high.Config, e.high.Lower)
	return true
}

// claims reports whether a MILP or PB solver offers the run's set as a largest.
func (r Run) claims() bool {
	return r.modelFile() && (r.Status == Solved || r.Status == unconfirmed)
}
