package order

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
)

// maxBeamVertices is the size past which copying the sets of a prefix costs too much.
const maxBeamVertices = 2048

// A beam grows many prefixes side by side, and keeps the best few of each length.
type beam struct {
	g        *graph.Graph
	balls    [][]graph.Vertex // the vertices within two edges of each
	hashes   []uint64
	maxWidth int
	keep     int
}

type set = bitset.Set[graph.Vertex, []uint64]

// A prefix is the start of an order.
type prefix struct {
	done, touched, near set // its vertices, and those within one and two edges of them
	width, reach        int // the sizes of touched and of near, without done
	edges               int // within the boundary
	hash                uint64
	cost                float32 // the states of all its prefixes
}

// A move adds a vertex to a prefix. Moves sort by promise, the best first.
type move uint64

func (m move) from() int            { return int(uint32(m) / maxBeamVertices) }
func (m move) vertex() graph.Vertex { return graph.Vertex(m % maxBeamVertices) }

// newMove ranks by the cost so far, with the new width counted several times as
// it will last. Ten more vertices within reach are as bad as twice the cost:
// the bits of a positive float rise with its logarithm.
func newMove(p *prefix, from int, v graph.Vertex, width, reach int) move {
	rank := math.Float32bits(p.cost+tuning.OrderWidthWeight*Plain.table(width, p.edges).power()) + uint32(reach)*(1<<23/tuning.OrderReachPerDoubling)
	return move(rank)<<32 | move(from*maxBeamVertices) | move(v)
}

func newBeam(g *graph.Graph, maxWidth, keep int) *beam {
	b := &beam{g: g, balls: make([][]graph.Vertex, g.N()), hashes: make([]uint64, g.N()), maxWidth: maxWidth, keep: keep}
	random, seen := rand.NewPCG(uint64(keep), 0), make([]graph.Vertex, g.N())
	pool := make([]graph.Vertex, 0, 8*g.M())
	for v := range g.Vertices() {
		start := len(pool)
		for _, u := range g.Closed(v) {
			for _, w := range g.Closed(u) {
				if seen[w] != v+1 {
					seen[w], pool = v+1, append(pool, w)
				}
			}
		}
		b.balls[v], b.hashes[v] = pool[start:], random.Uint64()
	}
	return b
}

// bothEnds returns an order that starts and ends well. Growing a prefix leaves
// the far end to chance, so the second half is grown again from there.
func (b *beam) bothEnds(ctx context.Context) []graph.Vertex {
	g := b.g
	order := b.grow(ctx, slices.Collect(g.Vertices()))
	if order == nil {
		return nil
	}
	sets := bitset.Make[graph.Vertex](2, g.N())
	near, touched := sets[0], sets[1]
	half := 0
	for far := g.N(); half < far; half++ {
		far -= touched.Missing(g.Closed(order[half]))
		near.Add(order[half])
		touched.AddAll(g.Closed(order[half]))
	}
	back := b.grow(ctx, slices.DeleteFunc(slices.Clone(order), touched.Has))
	if back == nil {
		return order
	}
	back = append(back, Reverse(g, order)[len(back):]...)
	return append(order[:half], slices.DeleteFunc(Reverse(g, back), near.Has)...)
}

// grow puts the given vertices in order, or returns nil.
func (b *beam) grow(ctx context.Context, order []graph.Vertex) []graph.Vertex {
	sets := bitset.Make[graph.Vertex](1+6*b.keep, b.g.N())
	all, prefixes := sets[0], make([]prefix, 2*b.keep)
	all.AddAll(order)
	for i := range prefixes {
		prefixes[i] = prefix{done: sets[3*i+1], touched: sets[3*i+2], near: sets[3*i+3]}
	}
	level, next := prefixes[:1:b.keep], prefixes[b.keep:]
	taken, starts := make([]move, 0, len(order)*b.keep), make([]int, len(order))
	seen := make([]uint64, 8<<bits.Len(uint(b.keep))) // a collision merely lets a repeat in
	var moves []move
	var options []graph.Vertex
	for length := range order {
		moves = moves[:0]
		for i := range level {
			p := &level[i]
			if options = appendUndone(options[:0], &p.near, &all, &p.done); len(options) == 0 {
				options = appendUndone(options, &all, &all, &p.done)
			}
			moves = b.appendMoves(moves, p, i, options)
		}
		if len(moves) == 0 || ctx.Err() != nil {
			return nil
		}
		slices.Sort(moves)
		next, starts[length] = next[:0], len(taken)
		for _, m := range moves {
			p, v := &level[m.from()], m.vertex()
			hash := p.hash ^ b.hashes[v]
			if slot := &seen[hash&uint64(len(seen)-1)]; *slot != hash && len(next) < b.keep {
				*slot, next, taken = hash, next[:len(next)+1], append(taken, m)
				b.extend(&next[len(next)-1], p, v)
			}
		}
		level, next = next, level
	}
	for length, i := len(order)-1, 0; length >= 0; length-- {
		m := taken[starts[length]+i]
		order[length], i = m.vertex(), m.from()
	}
	return order
}

// appendUndone appends the vertices that are in both a and b, but not done.
func appendUndone(list []graph.Vertex, a, b, done *set) []graph.Vertex {
	for i, word := range a.Words {
		for word &= b.Words[i] &^ done.Words[i]; word != 0; word &= word - 1 {
			list = append(list, graph.Vertex(64*i+bits.TrailingZeros64(word)))
		}
	}
	return list
}

// appendMoves adds the moves from p that are nearly as narrow as the best so far.
func (b *beam) appendMoves(moves []move, p *prefix, from int, options []graph.Vertex) []move {
	first, least := len(moves), b.maxWidth
	for _, v := range options {
		width := p.width - 1 + p.touched.Missing(b.g.Closed(v))
		if width > min(least+1, b.maxWidth) {
			continue
		}
		m := newMove(p, from, v, width, p.reach+p.near.Missing(b.balls[v]))
		if width <= p.width { // such a vertex can always come next without harm
			return append(moves[:first], m)
		}
		least, moves = min(least, width), append(moves, m)
	}
	return moves
}

// extend makes q the prefix p and then v.
func (b *beam) extend(q, p *prefix, v graph.Vertex) {
	q.width = p.width - 1 + p.touched.Missing(b.g.Closed(v))
	q.reach = p.reach - 1 + p.near.Missing(b.balls[v])
	copy(q.done.Words, p.done.Words)
	copy(q.touched.Words, p.touched.Words)
	copy(q.near.Words, p.near.Words)
	q.near.AddAll(b.balls[v])
	q.edges = p.edges
	for _, u := range b.g.Closed(v) {
		if !q.touched.Has(u) {
			q.touched.Add(u)
			q.edges += q.onBoundary(b.g.Neighbours(u))
		}
	}
	q.done.Add(v)
	q.edges -= q.onBoundary(b.g.Neighbours(v))
	q.hash, q.cost = p.hash^b.hashes[v], p.cost+Plain.table(q.width, q.edges).power()
}

// onBoundary counts the vertices of list that are on the boundary.
func (p *prefix) onBoundary(list []graph.Vertex) int {
	return p.done.Missing(list) - p.touched.Missing(list)
}
