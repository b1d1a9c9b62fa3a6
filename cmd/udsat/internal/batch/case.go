package batch

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/matching"
	"github.com/udsat/udsat/search"
)

// byChain is the method of a result that the bound of another parameter settles.
const byChain search.Method = "chain"

// A graphCase is the searches of one graph, at most one for each parameter.
type graphCase struct {
	*worker
	t     *task
	entry *graphio.Entry
	input graphio.Record
	start time.Time // of the next search

	answers [result.Places]*answer
	// All that the results imply is in implied. It is usable too, unless each search must stand alone.
	implied, usable result.Bounds
	stopped         bool // the output lacks something, for a limit or an interrupt
}

// An answer is a result whose bounds hold for the whole graph.
type answer struct {
	search.Result
	took       time.Duration
	stop       result.Stop // why the search ended short of what was asked
	shareUpper int
}

func newCase(w *worker, t *task, entry *graphio.Entry, input graphio.Record, start time.Time) *graphCase {
	trivial := result.Trivial(input.Graph.N())
	return &graphCase{worker: w, t: t, entry: entry, input: input, start: start, implied: trivial, usable: trivial}
}

// tally counts a graph that was stopped, once however many of its searches were.
func (c *graphCase) tally(ctx context.Context) {
	if !c.stopped {
		return
	}
	c.t.Stopped++
	unsettled := func(a *answer) bool {
		return a != nil && !(&result.Record{Stopped: a.stop, Part: result.Part{Run: c.Run}}).Settled()
	}
	if ctx.Err() != nil || slices.ContainsFunc(c.answers[:], unsettled) {
		c.t.Interrupted++
	}
}

// learn takes in a result, which must not contradict the others.
func (c *graphCase) learn(p search.Parameter, found result.Interval) error {
	at := result.PlaceOf(p)
	before := c.implied[at]
	if !c.implied.Narrow(at, found) {
		return fmt.Errorf("%w: a search gives %s, but those of other parameters imply %s", search.ErrFault, found.Of(p), before.Of(p))
	}
	if c.usable[at] = found; c.sharesBounds() {
		c.usable = c.implied
	}
	return nil
}

// answer searches for p, unless that has been done.
func (c *graphCase) answer(ctx context.Context, p search.Parameter) (*answer, error) {
	at := result.PlaceOf(p)
	if c.answers[at] != nil {
		return c.answers[at], nil
	}
	limited, cancel := ctx, func() {}
	if c.TimeLimit > 0 {
		limited, cancel = context.WithDeadline(ctx, c.start.Add(c.TimeLimit))
	}
	defer cancel()
	defer func() { c.start = time.Now() }()
	found, err := c.find(limited, p)
	switch {
	case err != nil && (found.Status == "" || errors.Is(err, search.ErrFault)):
		return nil, err
	case err != nil: // only the proof failed, and the result stands
		c.t.fail(err)
	case c.Options.Proof != "" && !found.ProofWritten:
		c.t.Messages = append(c.t.Messages, "note: this run was stopped before it wrote a proof")
	}
	a := &answer{Result: found}
	if c.Options.Subtree != (search.Share{}) {
		a.shareUpper, a.Status, a.Upper = a.Upper, search.Bounded, matching.Maximum(limited, c.input.Graph).Bound()
	}
	if err := c.learn(p, result.Interval{Lower: a.Lower, Upper: a.Upper}); err != nil {
		return nil, err
	}
	if c.sharesBounds() {
		a.tighten(p, c.usable[at])
	}
	uncertified := c.Options.Certify && !a.Certified
	if uncertified { // no test or census may rest on it
		c.usable[at] = result.Trivial(c.input.Graph.N())[at]
	}
	if a.Stopped && a.Status != search.Optimal || uncertified && err == nil {
		if a.stop = result.Limit; ctx.Err() != nil {
			a.stop = result.Interrupt
		}
	}
	a.took, c.answers[at] = time.Since(c.start), a
	return a, nil
}

// tighten takes the dual bound from the chain. The other is the size of the set, and stays.
func (a *answer) tighten(p search.Parameter, known result.Interval) {
	lower, upper := a.Lower, known.Upper
	if p.Smallest() {
		lower, upper = known.Lower, a.Upper
	}
	if lower == upper && a.Lower < a.Upper {
		a.Status, a.Stopped, a.Method = search.Optimal, false, byChain
	}
	a.Lower, a.Upper = lower, upper
}

// find starts from the best set that another parameter has given, and ends once the output needs no more.
func (c *graphCase) find(ctx context.Context, p search.Parameter) (search.Result, error) {
	opts, g := c.options(p), c.input.Graph
	var start search.Result
	for _, other := range c.answers {
		if other == nil || !c.sharesBounds() || start.Set != nil && len(other.Set) < len(start.Set) != p.Smallest() {
			continue
		}
		if private, err := p.Check(g, other.Set); err == nil {
			start = search.Result{Status: search.Optimal, Lower: len(other.Set), Upper: len(other.Set), Set: other.Set, Private: private, Method: byChain}
		}
	}
	if opts.Start = start.Set; start.Set != nil && len(start.Set) == c.dual(p) {
		return start, nil
	}
	return c.search(ctx, c.t, c.entry.Index, g, opts, func(found result.Interval) bool { return c.enough(p, found) })
}

// dual returns the size that no set can beat, by what is known.
func (c *graphCase) dual(p search.Parameter) int {
	if p.Smallest() {
		return c.usable[result.PlaceOf(p)].Lower
	}
	return c.usable[result.PlaceOf(p)].Upper
}

// enough reports whether the bounds of a search that is under way tell all that the output will show of it.
func (c *graphCase) enough(p search.Parameter, found result.Interval) bool {
	if c.proves() || found.Settled() || c.Options.Subtree != (search.Share{}) {
		return false
	}
	at, known := result.PlaceOf(p), c.usable
	if !c.sharesBounds() {
		known[at] = found
	} else if known.Narrow(at, found); p.Smallest() && found.Upper == c.dual(p) || !p.Smallest() && found.Lower == c.dual(p) {
		return true
	}
	meets, decided := c.Where.Judge(&known)
	shown := (c.Census || c.Format != result.Lines) && slices.Contains(c.Parameters, p)
	return decided && !meets || !shown && !c.Where.Needs(&known, at)
}
