package table

import (
	"math/bits"

	"github.com/udsat/udsat/graph"
)

// The numbers of vertices whose subsets fill a word, and a block.
const inWord, inBlock = 6, 9

// A block is worked on in registers.
type block [1 << (inBlock - inWord)]uint64

// A family has a bit for each subset. It is never without a set, once it is marked.
type family struct {
	blocks []block
	// byHigh[h] is the union of the words whose subsets have h vertices past the first six.
	byHigh [graph.MaxSmall]uint64
}

// atMost[k+32] marks, within a word, the subsets of up to k vertices, for k from −32 to 31.
var atMost = func() (words [64]uint64) {
	for subset := range uint(64) {
		for k := bits.OnesCount(subset); k < 32; k++ {
			words[k+32] |= 1 << subset
		}
	}
	return words
}()

func upTo(size int) uint64 { return atMost[(size+32)&63] }

// summarise takes the unions of the words of block b that add 0, 1, 2 and 3 vertices.
func (f *family) summarise(b int, none, one, two, three uint64) {
	high := f.byHigh[bits.OnesCount(uint(b))&7:]
	high[0], high[1], high[2], high[3] = high[0]|none, high[1]|one, high[2]|two, high[3]|three
}

// highs returns the part of byHigh that is in use.
func (f *family) highs() []uint64 { return f.byHigh[:bits.Len(uint(len(f.blocks)))+inBlock-inWord] }

// smallest returns a smallest set. That is known, if known is one; the empty set stands for none.
func (f *family) smallest(known graph.Mask) graph.Mask {
	highs := f.highs()
	if known != 0 && within(highs, size(known)-1, 0) == 0 {
		return known
	}
	k := 0
	for within(highs, k, 0) == 0 {
		k++
	}
	return f.first(k, 0)
}

// largest is as smallest.
func (f *family) largest(known graph.Mask) graph.Mask {
	const above = ^uint64(0)
	highs, k := f.highs(), size(known)
	for within(highs, k, above) != 0 {
		k++
	}
	if k == size(known) {
		return known
	}
	return f.first(k-1, above)
}

// within is not 0 if there is a set of up to k vertices or, where flip is all ones, of more.
func within(highs []uint64, k int, flip uint64) (found uint64) {
	for high, word := range highs {
		found |= word & (upTo(k-high) ^ flip)
	}
	return found
}

// first returns the first set that within finds.
func (f *family) first(k int, flip uint64) graph.Mask {
	for b := 0; ; b++ {
		left := k - bits.OnesCount(uint(b))
		none, one, two, three := upTo(left)^flip, upTo(left-1)^flip, upTo(left-2)^flip, upTo(left-3)^flip
		w := &f.blocks[b]
		hits := block{w[0] & none, w[1] & one, w[2] & one, w[3] & two, w[4] & one, w[5] & two, w[6] & two, w[7] & three}
		marks := bit(hits[0]) | bit(hits[1])<<1 | bit(hits[2])<<2 | bit(hits[3])<<3 |
			bit(hits[4])<<4 | bit(hits[5])<<5 | bit(hits[6])<<6 | bit(hits[7])<<7
		if marks != 0 {
			i := bits.TrailingZeros(marks) & 7
			return graph.Mask(b<<inBlock | i<<inWord | bits.TrailingZeros64(hits[i]))
		}
	}
}

// bit compiles to no branch.
func bit(word uint64) uint {
	if word != 0 {
		return 1
	}
	return 0
}

func size(set graph.Mask) int { return bits.OnesCount16(uint16(set)) }
