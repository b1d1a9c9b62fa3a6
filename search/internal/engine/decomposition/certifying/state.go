package certifying

import (
	"math/bits"

	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/search/internal/proof"
)

// A boundary has at most maxWidth vertices. One more slot is for the vertex that is being eliminated.
const slots, maxWidth = 32, 31

// A column is one restriction on the vertex in one slot: the first column of its kind, plus the slot.
type column int32

// The kinds of restriction. The first two have a column for each side.
const (
	forbidden   column = 0 * slots // no item outside the table has that end
	taken       column = 2 * slots // an item of the table has it
	untaken     column = 4 * slots // no item of the table makes the vertex a member
	required    column = 5 * slots // the vertex is a member
	undominated column = 6 * slots // no eliminated vertex of its closed neighbourhood is one
	columns     column = 7 * slots
)

func (c column) on(s proof.Side) column { return c + column(s)*slots }

// A cube is a conjunction of columns.
type cube = bitset.Set[column, [4]uint64]

// A mask is a set of slots.
type mask uint32

func (m mask) first() column { return column(bits.TrailingZeros32(uint32(m))) }

// part returns the slots at which c has a kind of restriction.
func part(c *cube, kind column) mask { return mask(c.Words[kind/64] >> (kind % 64)) }

// put adds a kind of restriction at some slots.
func put(c *cube, kind column, m mask) { c.Words[kind/64] |= uint64(m) << (kind % 64) }

// drop removes a kind of restriction from some slots.
func drop(c *cube, kind column, m mask) { c.Words[kind/64] &^= uint64(m) << (kind % 64) }

type state struct {
	cube cube
	cost int32 // at least this
}
