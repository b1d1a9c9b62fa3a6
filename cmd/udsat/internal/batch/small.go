package batch

// Small graphs skip the decoding and set-up of search.Solve, which would cost
// far more than their search. Nothing here allocates.

import (
	"math/bits"
	"slices"
	"strconv"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/search"
)

const (
	// maxRows is the most vertices for which SolveRows is tried. Past it, that often gives up.
	maxRows = 44
	// rowsLimit is the least time limit for which it is tried, since it reads no clock.
	rowsLimit = 10 * time.Millisecond
	// backtrack is its engine.
	backtrack search.Method = "backtrack"
)

// A plan is what a job does with each small graph.
type plan struct {
	smallOrder    int // the most vertices of one, or −1 if the options need search.Solve
	tested, shown []result.Place
	// First has the parameters that are tested. If the graph passes and that was not all, second has those shown.
	first, second search.Selection
	twice, timed  bool
}

func (j *Job) plan() (p plan, err error) {
	p.smallOrder, p.timed = j.mostSmall(), !j.Census && j.Format != result.Lines
	tested := j.Where.Parameters()
	for _, parameter := range tested {
		p.tested = append(p.tested, result.PlaceOf(parameter))
	}
	if j.Census || j.Format != result.Lines {
		for _, parameter := range j.Parameters {
			p.shown, p.twice = append(p.shown, result.PlaceOf(parameter)), p.twice || !slices.Contains(tested, parameter)
		}
	}
	if p.first, err = search.Select(tested...); err == nil {
		p.second, err = search.Select(j.Parameters...)
	}
	return p, err
}

func (j *Job) mostSmall() int {
	switch o := &j.Options; {
	case j.usesSAT() || o.Engine != "" && o.Engine != search.Table ||
		j.proves() || o.Logger != nil || o.AtLeast != 0 || o.Subtree != search.Share{} || j.Check != nil:
		return -1
	case o.Engine == search.Table || j.TimeLimit > 0 && j.TimeLimit < rowsLimit:
		return graph.MaxSmall
	}
	return maxRows
}

// order goes by the first character of a graph6 or sparse6 line's size. It is over 62 for any other entry.
func order(raw []byte) int {
	if len(raw) > 1 && raw[0] == ':' {
		raw = raw[1:]
	}
	if len(raw) == 0 {
		return 63
	}
	return int(raw[0] - '?')
}

// load returns how much of a chunk a small graph fills. It doubles every four
// vertices, so that chunks stay short enough to share out, and to finish after an interrupt.
func load(order int) int { return 1 << (max(order-graph.MaxSmall+3, 0) / 4) }

// solveSmall reports whether it has dealt with the entry.
func (w *worker) solveSmall(t *task, entry *graphio.Entry) (bool, error) {
	n := order(entry.Raw)
	if n > w.smallOrder || t.kept != nil || n <= graph.MaxSmall && !entry.Small(&w.small) || n > graph.MaxSmall && !entry.Rows(&w.rows) {
		return false, nil
	}
	if len(w.Where) > 0 {
		if solved, err := w.findSets(w.first, n); !solved {
			return err != nil, err
		}
		var values result.Bounds
		for _, at := range w.tested {
			values[at] = result.Interval{Lower: w.size(at), Upper: w.size(at)}
		}
		if meets, _ := w.Where.Judge(&values); !meets {
			w.clock()
			return true, nil
		}
	}
	if w.twice {
		if solved, err := w.findSets(w.second, n); !solved {
			return err != nil, err
		}
	}
	switch {
	case w.Census:
		key := result.KeyOf(n)
		for i, at := range w.shown {
			key = key.With(i, w.size(at))
		}
		t.Results++
		t.Census.Count(key, 1)
	case w.Format == result.Lines:
		t.pass(entry)
	default:
		w.writeSmall(t, entry, n)
	}
	return true, nil
}

func (w *worker) findSets(parameters search.Selection, n int) (solved bool, err error) {
	if n > graph.MaxSmall {
		return parameters.SolveRows(w.rows, &w.sets)
	}
	err = parameters.SolveSmall(&w.small, &w.sets)
	return err == nil, err
}

func (w *worker) size(at result.Place) int { return bits.OnesCount64(w.sets[at]) }

// clock returns the time since it was last called, and reads it only if a record will show it.
func (w *worker) clock() time.Duration {
	if !w.timed {
		return 0
	}
	last := w.lap
	w.lap = time.Since(w.began)
	return w.lap - last
}

var numerals = func() (names [64]result.Name) {
	for v := range names {
		names[v] = result.Name(strconv.Itoa(v))
	}
	return names
}()

// writeSmall writes a record for each of the optimal sets, which have been checked. They share the time.
func (w *worker) writeSmall(t *task, entry *graphio.Entry, n int) {
	method := backtrack
	if n <= graph.MaxSmall {
		method, w.rows = search.Method(search.Table), w.rows[:0]
		for _, closed := range w.small.Closed[:n] {
			w.rows = append(w.rows, uint64(closed))
		}
	}
	g, ends := w.rows, 0
	for _, closed := range g {
		ends += bits.OnesCount64(closed)
	}
	r := w.begin(entry, n, (ends-n)/2, w.clock()/time.Duration(len(w.shown)))
	for i, at := range w.shown {
		r.Parameter, r.Status, r.Lower, r.Upper, r.Method = w.Parameters[i], search.Optimal, w.size(at), w.size(at), method
		r.Set, r.Private = r.Set[:0], r.Private[:0]
		var once, twice uint64
		for rest := w.sets[at]; rest != 0; rest &= rest - 1 {
			closed := g[bits.TrailingZeros64(rest)]
			once, twice = once|closed, twice|once&closed
		}
		for rest := w.sets[at]; rest != 0; rest &= rest - 1 {
			v := bits.TrailingZeros64(rest)
			private := bits.TrailingZeros64(g[v] &^ twice)
			if twice>>v&1 == 0 {
				private = v
			}
			r.Set, r.Private = append(r.Set, numerals[v&63]), append(r.Private, numerals[private&63])
		}
		t.Results++
		t.Output = w.Format.Append(t.Output, r)
	}
}
