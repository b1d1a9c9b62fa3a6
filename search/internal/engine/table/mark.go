package table

import (
	"math/bits"

	"github.com/udsat/udsat/graph"
)

// hasV marks, within a word, the subsets that hold vertex V.
const (
	has0 uint64 = 0xaaaaaaaaaaaaaaaa
	has1 uint64 = 0xcccccccccccccccc
	has2 uint64 = 0xf0f0f0f0f0f0f0f0
	has3 uint64 = 0xff00ff00ff00ff00
	has4 uint64 = 0xffff0000ffff0000
	has5 uint64 = 0xffffffff00000000
)

// misses[s] marks, within a word, the subsets that are disjoint from s.
var misses = func() (words [64]uint64) {
	for s := range words {
		for subset := range 64 {
			if subset&s == 0 {
				words[s] |= 1 << subset
			}
		}
	}
	return words
}()

// markMinimalDominating fills an empty family. A spare vertex of a block is in none of its sets.
func (f *family) markMinimalDominating(g *graph.Small) {
	markUndominating(g, f.blocks)
	// Going down, a block can be replaced by its minimal dominating sets, since only higher blocks read it.
	for b := len(f.blocks) - 1; b >= 0; b-- {
		fails := &f.blocks[b]
		m0, m1 := minimal(fails[0]), minimal(fails[1])&fails[0]
		m2, m3 := minimal(fails[2])&fails[0], minimal(fails[3])&fails[1]&fails[2]
		m4, m5 := minimal(fails[4])&fails[0], minimal(fails[5])&fails[1]&fails[4]
		m6, m7 := minimal(fails[6])&fails[2]&fails[4], minimal(fails[7])&fails[3]&fails[5]&fails[6]
		for rest := b; rest != 0; rest &= rest - 1 {
			less := &f.blocks[b^rest&-rest]
			m0, m1, m2, m3 = m0&less[0], m1&less[1], m2&less[2], m3&less[3]
			m4, m5, m6, m7 = m4&less[4], m5&less[5], m6&less[6], m7&less[7]
		}
		fails[0], fails[1], fails[2], fails[3], fails[4], fails[5], fails[6], fails[7] = m0, m1, m2, m3, m4, m5, m6, m7
		f.summarise(b, m0, m1|m2|m4, m3|m5|m6, m7)
	}
}

// minimal returns the subsets of a word that dominate, and fail to without any one of the first six vertices.
func minimal(fails uint64) uint64 {
	d := ^fails
	return d &^ (d<<1&has0 | d<<2&has1 | d<<4&has2 | d<<8&has3 | d<<16&has4 | d<<32)
}

// markUndominating marks the subsets that miss some N[v]: each in the highest
// word that does, from where the marks flow down to the words of its subsets.
func markUndominating(g *graph.Small, blocks []block) {
	last := len(blocks) - 1
	for _, closed := range g.Closed[:g.N] {
		blocks[last&^int(closed>>inBlock)][7&^(closed>>inWord)] |= misses[closed&63]
	}
	for b := last; b >= 0; b-- {
		w := &blocks[b]
		w7 := w[7]
		w6, w5, w3 := w[6]|w7, w[5]|w7, w[3]|w7
		w4, w2, w1 := w[4]|w5|w6, w[2]|w3|w6, w[1]|w3|w5
		w0 := w[0] | w1 | w2 | w4
		for rest := last &^ b; rest != 0; rest &= rest - 1 {
			more := &blocks[b|rest&-rest]
			w0, w1, w2, w3 = w0|more[0], w1|more[1], w2|more[2], w3|more[3]
			w4, w5, w6, w7 = w4|more[4], w5|more[5], w6|more[6], w7|more[7]
		}
		w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7] = w0, w1, w2, w3, w4, w5, w6, w7
	}
}

// markIndependent fills an empty family with the independent sets among those of another.
// Each vertex doubles the table: it can join the sets that miss its neighbours.
func (f *family) markIndependent(g *graph.Small, among []block) {
	w0 := uint64(1)
	for v, closed := range g.Closed[:inWord] {
		w0 |= w0 & misses[closed&63] << (1 << v & 63)
	}
	m6, m7, m8 := misses[g.Closed[6]&63], misses[g.Closed[7]&63], misses[g.Closed[8]&63]
	w1, w2, w4 := w0&m6, w0&m7, w0&m8
	w3 := w1 & m7 & apart(g.Closed[7], 6)
	w5, w6 := w1&m8&apart(g.Closed[8], 6), w2&m8&apart(g.Closed[8], 7)
	f.blocks[0] = block{w0, w1, w2, w3, w4, w5, w6, w3 & w5 & w6}
	for b := 1; b < len(f.blocks); b++ {
		top := bits.Len(uint(b)) - 1
		closed, lower := g.Closed[(inBlock+top)%graph.MaxSmall], b&^(1<<top)
		m0 := misses[closed&63] & uint64(int64(lower&int(closed>>inBlock)-1)>>63)
		m1, m2, m4 := m0&apart(closed, 6), m0&apart(closed, 7), m0&apart(closed, 8)
		from, to := &f.blocks[lower], &f.blocks[b]
		to[0], to[1], to[2], to[3] = from[0]&m0, from[1]&m1, from[2]&m2, from[3]&m1&m2
		to[4], to[5], to[6], to[7] = from[4]&m4, from[5]&m1&m4, from[6]&m2&m4, from[7]&m1&m2&m4
	}
	for b := range f.blocks {
		w, other := &f.blocks[b], &among[b]
		w[0], w[1], w[2], w[3] = w[0]&other[0], w[1]&other[1], w[2]&other[2], w[3]&other[3]
		w[4], w[5], w[6], w[7] = w[4]&other[4], w[5]&other[5], w[6]&other[6], w[7]&other[7]
		f.summarise(b, w[0], w[1]|w[2]|w[4], w[3]|w[5]|w[6], w[7])
	}
}

// apart returns all ones if v is not in closed, and else zero.
func apart(closed graph.Mask, v graph.Vertex) uint64 { return uint64(closed>>v&1) - 1 }
