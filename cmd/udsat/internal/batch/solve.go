package batch

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/search"
)

// A worker solves one task at a time.
type worker struct {
	*runner
	small  graph.Small
	rows   graph.Rows
	sets   [result.Places]uint64 // of the small graph
	lap    time.Duration         // when work on it began
	record result.Record         // reused, with its slices
}

func (w *worker) solveAll(ctx context.Context, t *task) {
	defer t.contain()
	w.clock()
	for i := range t.entries {
		entry := &t.entries[i]
		done, err := w.solveSmall(t, entry)
		if !done {
			err = w.solve(ctx, t, entry)
			w.clock()
		}
		if err != nil {
			t.fail(fmt.Errorf("%s: %w", place(entry), err))
		}
	}
}

func place(entry *graphio.Entry) string {
	if entry.Raw == nil {
		return fmt.Sprintf("%s: graph %d", entry.File(), entry.Index)
	}
	return fmt.Sprintf("%s: line %d", entry.File(), entry.Line)
}

// solve tests a graph, and then counts it, passes it on or writes its records.
func (w *worker) solve(ctx context.Context, t *task, entry *graphio.Entry) error {
	// Reading counts against the limit, but cannot use it up: it may have been a wait for a pipe.
	start := time.Now().Add(-min(t.reading, w.TimeLimit/2))
	input, err := entry.Decode()
	if err != nil {
		t.Bad++
		t.Messages = append(t.Messages, err.Error())
		return nil
	}
	for _, note := range input.Notes {
		t.Messages = append(t.Messages, "note: "+note)
	}
	if err := w.refuse(entry, input.Graph); err != nil {
		return err
	}
	c := newCase(w, t, entry, input, start)
	defer c.tally(ctx)
	if meets, err := c.test(ctx); !meets {
		return err
	}
	switch {
	case w.Census:
		return c.count(ctx)
	case w.Format == result.Lines:
		t.pass(entry)
		return nil
	}
	return c.write(ctx)
}

func (t *task) pass(entry *graphio.Entry) {
	t.Results++
	t.Output = append(append(t.Output, entry.Raw...), '\n')
}

func (w *worker) refuse(entry *graphio.Entry, g *graph.Graph) error {
	if w.Format == result.Lines && entry.Raw == nil {
		return errors.New("--where passes on lines of graph6 or sparse6; for other formats, add --json or --csv")
	}
	if w.Check != nil {
		return w.Check(g)
	}
	return nil
}

// easiestFirst is the order of the searches, where the output does not set one.
// It goes outwards in the chain, so that a search can start from the set of an earlier one.
var easiestFirst = result.List{
	search.Independence, search.Domination, search.IndependentDomination,
	search.UpperDomination, search.UpperIrredundance, search.Irredundance,
}

// test searches only as far as it takes to decide the job's condition.
func (c *graphCase) test(ctx context.Context) (meets bool, err error) {
	for _, p := range easiestFirst {
		if c.Where.Needs(&c.usable, result.PlaceOf(p)) {
			if _, err := c.answer(ctx, p); err != nil {
				return false, err
			}
		}
	}
	meets, decided := c.Where.Judge(&c.usable)
	if !decided {
		var bounds []string
		for _, p := range c.Where.Parameters() {
			bounds = append(bounds, c.usable[result.PlaceOf(p)].Of(p))
		}
		c.stopped = true
		c.t.Messages = append(c.t.Messages, fmt.Sprintf("%s: left out, since %s does not decide %s",
			place(c.entry), strings.Join(bounds, " with "), c.Where))
	}
	return meets, nil
}

func (c *graphCase) count(ctx context.Context) error {
	class := result.Class{N: c.input.Graph.N(), Certified: true}
	for _, p := range easiestFirst {
		if slices.Contains(c.Parameters, p) {
			found, err := c.answer(ctx, p)
			if err != nil {
				return err
			}
			class.Certified = class.Certified && found.Certified
		}
	}
	for i, p := range c.Parameters {
		class.Values[i] = c.usable[result.PlaceOf(p)]
	}
	c.stopped = !class.Settled() || c.Options.Certify && !class.Certified
	c.t.Results++
	c.t.Census.Add(class, 1)
	return nil
}

// write gives each parameter its record. A search that fails does not cost the others theirs, unless it is a fault.
func (c *graphCase) write(ctx context.Context) error {
	t := c.t
	for _, kept := range t.kept {
		if err := c.learn(kept.Parameter, kept.Interval); err != nil {
			return err
		}
	}
	for _, p := range c.Parameters {
		if at := slices.IndexFunc(t.kept, func(k Kept) bool { return k.Parameter == p }); at >= 0 {
			t.Results++
			t.Output, c.stopped = append(t.Output, t.kept[at].Line...), c.stopped || t.kept[at].Stopped
			continue
		}
		t.handOver()
		found, err := c.answer(ctx, p)
		switch {
		case errors.Is(err, search.ErrFault):
			return err
		case err != nil:
			t.fail(fmt.Errorf("%s: %w", place(c.entry), err))
		default:
			c.writeRecord(p, found)
		}
	}
	return nil
}

func (c *graphCase) writeRecord(p search.Parameter, found *answer) {
	t, input := c.t, c.input
	if c.Check != nil {
		t.Solved = &Solved{input, p, found.Result}
	}
	if found.stop != "" {
		c.stopped = true
	}
	if found.stop == result.Limit && c.Format == result.Text {
		about := ""
		if len(c.Parameters) > 1 {
			about = ", " + p.Symbol()
		}
		opts := c.options(p)
		t.Messages = append(t.Messages, fmt.Sprintf("note: graph %d%s: %s", c.entry.Index, about, advice(found.Result, &opts)))
	}
	r := c.begin(c.entry, input.Graph.N(), input.Graph.M(), found.took)
	r.Parameter, r.Status, r.Lower, r.Upper, r.Method = p, found.Status, found.Lower, found.Upper, found.Method
	r.Stopped, r.ShareUpper, r.Certified = found.stop, found.shareUpper, found.Certified
	scratch := make([]byte, 0, 64)
	for i, v := range found.Set {
		r.Set = append(r.Set, result.Name(input.Names.AppendJSON(scratch, v)))
		r.Private = append(r.Private, result.Name(input.Names.AppendJSON(scratch, found.Private[i])))
	}
	t.Results++
	t.Output = c.Format.Append(t.Output, r)
}

// begin starts a record that still lacks the answer.
func (w *worker) begin(entry *graphio.Entry, n, m int, took time.Duration) *result.Record {
	r := &w.record
	r.Index, r.N, r.M, r.Seconds, r.AtLeast = entry.Index, n, m, float64(took.Microseconds())/1e6, w.Options.AtLeast
	r.Set, r.Private, r.Stopped, r.ShareUpper, r.Certified = r.Set[:0], r.Private[:0], "", 0, false
	if w.Files {
		r.File = entry.File()
	}
	if w.Part {
		r.Graph, r.Run = Digest(*entry), w.Run
	}
	return r
}
