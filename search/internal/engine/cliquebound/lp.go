package cliquebound

// The linear programme has a value x ≥ 0 for each pair, and maximises their sum.
// Its dual puts a weight on each row, so as to cover each pair once. All numbers
// are integers, and any weights give a true bound, so nothing rests on convergence.

import (
	"math"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// fixed is a number in units of 1/one.
type fixed int64

const (
	one fixed = 1 << 20
	// maxWeight keeps every sum over the entries of the rows from overflowing.
	maxWeight = one << 8
	// removed is a level that no weights can raise to zero.
	removed fixed = math.MinInt64 / 4
)

// A row says that a solution has at most rank of its pairs, or, if rank is
// covering, at least one. The weight of a covering row is at most zero.
type row struct {
	pairs  []pairs.Index
	weight fixed
	rank   int32
	idle   int32 // how many solves in a row it has begun with no weight
}

// covering is the rank of a row that asks for a pair.
const covering = 0

// limit returns the right-hand side.
func (r *row) limit() fixed { return fixed(max(r.rank, 1)) }

func rowBytes(list []pairs.Index) engine.Bytes { return engine.Bytes(64 + 5*len(list)) }

// blockPairs is how many pairs have their rows in one block. The rows of a
// block are visited together, which suits the cache and gives places to pause.
const blockPairs = 1 << 13

type lp struct {
	*instance
	blocks [][]row      // by first pair
	bytes  engine.Bytes // of all rows
	// A pair's level is its centre, plus one, less the weights of its rows. x is its positive part.
	level, centre []fixed
	// full is the level at which x = 1. The larger it is, the shorter the proximal step.
	full fixed
	// Of the pairs that were live when the rows were last shortened, so many have been removed since.
	listed, unlisted int
}

func newLP(in *instance) *lp {
	n := len(in.List)
	l := &lp{instance: in, full: one / 4, listed: n, blocks: make([][]row, n/blockPairs+1), level: make([]fixed, n), centre: make([]fixed, n)}
	for p := range l.level {
		l.level[p] = one
	}
	return l
}

// clone shares the rows' pairs, which never change.
func (l *lp) clone() *lp {
	c := *l
	c.blocks, c.level, c.centre = slices.Clone(l.blocks), slices.Clone(l.level), slices.Clone(l.centre)
	for i, block := range c.blocks {
		c.blocks[i] = slices.Clone(block)
		l.steps += listSteps * len(block)
	}
	l.steps += 4 * len(l.level)
	return &c
}

func (l *lp) live(p pairs.Index) bool { return l.level[p] > removed/2 }

// remove fixes p at zero.
func (l *lp) remove(p pairs.Index) {
	if l.live(p) {
		l.unlisted++
	}
	l.level[p], l.centre[p] = removed, 0
}

// shorten takes the removed pairs out of the rows, once they are many. Other nodes keep the old lists.
func (l *lp) shorten() error {
	if l.unlisted*tuning.CliqueShorten < l.listed {
		return nil
	}
	l.listed, l.unlisted = l.listed-l.unlisted, 0
	var pool []pairs.Index
	return l.eachRow(func(r *row) {
		if cap(pool)-len(pool) < len(r.pairs) {
			pool = make([]pairs.Index, 0, max(len(r.pairs), blockPairs))
		}
		list := pool[len(pool):]
		for _, p := range r.pairs {
			if l.live(p) {
				list = append(list, p)
			}
		}
		l.steps += 3 * len(r.pairs)
		l.bytes += rowBytes(list) - rowBytes(r.pairs)
		pool, r.pairs = list, slices.Clip(list)
	})
}

// value returns the sum of x over list, and how many of its terms are positive.
func (l *lp) value(list []pairs.Index) (sum, count fixed) {
	level := l.level
	for _, p := range list {
		negative := level[p] >> 63
		sum += level[p] &^ negative
		count += 1 + negative
	}
	l.steps += len(list) + listSteps
	return sum, count
}

// store keeps a copy of list as a row of no weight.
func (l *lp) store(list []pairs.Index, rank int) *row {
	block := &l.blocks[list[0]/blockPairs]
	*block = append(*block, row{pairs: slices.Clone(list), rank: int32(rank)})
	l.bytes += rowBytes(list)
	l.steps += len(list) + 8*listSteps
	return &(*block)[len(*block)-1]
}

// cut adds a violated row, and reports whether there was room for it.
func (l *lp) cut(list []pairs.Index, rank int) bool {
	fits := l.bytes+rowBytes(list) <= l.rowRoom
	if fits {
		l.relax(l.store(list, rank))
	}
	return fits
}

// shift adds step to the weight of r.
func (l *lp) shift(r *row, step fixed) {
	r.weight += step
	level := l.level
	for _, p := range r.pairs {
		level[p] -= step
	}
	l.steps += len(r.pairs)
}

func (l *lp) eachRow(visit func(*row)) error {
	for _, block := range l.blocks {
		for i := range block {
			visit(&block[i])
			if err := l.charge(2); err != nil {
				return err
			}
		}
	}
	return nil
}

// bound returns the Lagrangian bound, worked out afresh from the weights: the
// weighted right-hand sides, plus the worst shortfall of each member, which
// has at most one pair.
func (l *lp) bound() (total fixed, err error) {
	shortfall := l.shortfall
	for p := range shortfall {
		shortfall[p] = one
	}
	err = l.eachRow(func(r *row) {
		if weight := r.weight; weight != 0 {
			total += weight * r.limit()
			for _, p := range r.pairs {
				shortfall[p] -= weight
			}
			l.steps += len(r.pairs) + listSteps
		}
	})
	for v := graph.Vertex(0); int(v) < len(l.ByMember) && err == nil; v++ {
		total += l.worst(v)
		err = l.pause()
	}
	return total, err
}

// worst returns what the last bound counted for the member v.
func (l *lp) worst(v graph.Vertex) (most fixed) {
	for _, p := range l.ByMember[v] {
		if l.live(p) {
			most = max(most, l.shortfall[p])
		}
	}
	l.steps += 2*len(l.ByMember[v]) + listSteps
	return most
}
