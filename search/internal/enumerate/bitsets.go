package enumerate

import (
	"context"
	"errors"
	"math"
	"math/bits"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
)

type set[W bitset.Fixed] = bitset.Set[graph.Vertex, W]

// A node is an irredundant set that does not yet dominate.
type node[W bitset.Fixed] struct {
	undominated set[W]
	once        set[W] // the vertices with exactly one dominator
	candidates  set[W] // those not barred, whose joining leaves each member a private neighbour
}

// bitsets is the search on an adjacency matrix.
type bitsets[W bitset.Fixed] struct {
	closed   []set[W]
	root     node[W]
	estimate Steps // 0 until it is asked for
}

func newBitsets[W bitset.Fixed](g *graph.Graph) *bitsets[W] {
	b := &bitsets[W]{closed: make([]set[W], g.N())}
	for v := range g.Vertices() {
		b.closed[v].AddAll(g.Closed(v))
		b.root.undominated.Add(v)
	}
	b.root.candidates = b.root.undominated
	return b
}

// A worker walks subtrees on one goroutine.
type worker[W bitset.Fixed] struct {
	closed  []set[W]
	members []graph.Vertex
	counts  []uint64
	visit   func(set []graph.Vertex) error // nil to count only
	rows    int                            // of closed, read since the last poll
	poll    func(Steps) error              // told the steps since its last call
	err     error
}

func (b *bitsets[W]) newWorker(poll func(Steps) error) *worker[W] {
	n := len(b.closed)
	return &worker[W]{closed: b.closed, members: make([]graph.Vertex, 0, n), counts: make([]uint64, n+1), poll: poll}
}

func (b *bitsets[W]) Each(ctx context.Context, visit func(set []graph.Vertex) error) error {
	w, root := b.newWorker(func(Steps) error { return ctx.Err() }), b.root
	w.visit = visit
	w.search(&root)
	return w.err
}

var errLimit = errors.New("the steps are spent")

func (b *bitsets[W]) Try(ctx context.Context, limit Steps) ([]uint64, bool) {
	w, root := b.newWorker(func(steps Steps) error {
		if limit -= steps; limit < 0 {
			return errLimit
		}
		return ctx.Err()
	}), b.root
	w.search(&root)
	return w.counts, w.err == nil
}

// steps returns the work since its last call.
func (w *worker[W]) steps() Steps {
	steps := Steps(w.rows * len(w.closed[0].Words))
	w.rows = 0
	return steps
}

// search counts the sets below n, and uses up its candidates.
func (w *worker[W]) search(n *node[W]) {
	if w.rows*len(n.once.Words) > tuning.CountPollSteps {
		if w.err = w.poll(w.steps()); w.err != nil {
			return
		}
	}
	var branches set[W]
	v, ok := w.open(n, &branches)
	if !ok {
		return
	}
	var child node[W]
	for ; v != bitset.None && w.err == nil; v = branches.First() {
		branches.Remove(v)
		w.push(n, v, &child)
		w.search(&child)
		w.pop()
	}
}

// open counts the sets that one more member completes, and bars those members.
// It then finds the undominated vertex with the fewest candidates, which are
// the branches, and returns the one to try first, if there is any.
func (w *worker[W]) open(n *node[W], branches *set[W]) (first graph.Vertex, ok bool) {
	last, fewest, rows := n.candidates, math.MaxInt32, 1
	for i := range len(last.Words) {
		for m := n.undominated.Words[i]; m != 0; m &= m - 1 {
			u := 64*i + bits.TrailingZeros64(m)
			row, count := &w.closed[u], 0
			for j := range len(last.Words) {
				last.Words[j] &= row.Words[j]
				count += bits.OnesCount64(row.Words[j] & n.candidates.Words[j])
			}
			fewest = min(fewest, count<<16|u)
			rows++
		}
	}
	w.rows += rows
	complete := last.Count()
	w.counts[len(w.members)+1] += uint64(complete)
	if w.visit != nil {
		w.report(&last)
	}
	if fewest>>16 == complete {
		return bitset.None, false
	}
	first = graph.Vertex(fewest & 0xffff)
	n.candidates.Minus(&last)
	branches.SetAnd(&n.candidates, &w.closed[first])
	// A vertex as its own dominator leads straight to a set, so the first sets come quickly.
	if !branches.Has(first) {
		first = branches.First()
	}
	return first, true
}

func (w *worker[W]) report(last *set[W]) {
	for v := range last.All() {
		if w.err == nil {
			w.err = w.visit(append(w.members, v))
		}
	}
}

// push bars v at n, and makes child the node that has it as a member.
func (w *worker[W]) push(n *node[W], v graph.Vertex, child *node[W]) {
	n.candidates.Remove(v)
	w.members = append(w.members, v)
	row := &w.closed[v]
	var changed set[W] // the vertices that have become private, or ceased to be
	for j := range len(row.Words) {
		changed.Words[j] = (n.once.Words[j] | n.undominated.Words[j]) & row.Words[j]
		child.undominated.Words[j] = n.undominated.Words[j] &^ row.Words[j]
		child.once.Words[j] = n.once.Words[j] ^ changed.Words[j]
		child.candidates.Words[j] = n.candidates.Words[j]
	}
	// A candidate that dominates all the private neighbours of a member can never join.
	rows := len(w.members)
	for _, member := range w.members {
		near := &w.closed[member]
		if !near.Meets(&changed) {
			continue
		}
		fatal := child.candidates
		for i := range len(row.Words) {
			for m := near.Words[i] & child.once.Words[i]; m != 0; m &= m - 1 {
				fatal.And(&w.closed[64*i+bits.TrailingZeros64(m)])
				rows++
			}
		}
		child.candidates.Minus(&fatal)
	}
	w.rows += rows
}

func (w *worker[W]) pop() { w.members = w.members[:len(w.members)-1] }
