package certifying

import "github.com/udsat/udsat/internal/tuning"

// An index finds, among its cubes, one that lies within a given one. It is a
// binary trie whose leaves are split at the column that halves them best.
type index struct {
	common   cube // to all the cubes below
	column   column
	children *[2]index // without the column, and with it; nil in a leaf
	entries  []entry
}

type entry struct {
	cube  cube
	state int32
}

const notFound = -1

func within(a, b *cube) bool {
	return a.Words[0]&^b.Words[0]|a.Words[1]&^b.Words[1]|a.Words[2]&^b.Words[2]|a.Words[3]&^b.Words[3] == 0
}

// find returns a state whose cube lies within query, or notFound. It adds its tests to steps.
func (x *index) find(query *cube, steps *int) int32 {
	for ; within(&x.common, query); x = &x.children[0] {
		*steps += 2 + len(x.entries)
		if x.children == nil {
			for i := range x.entries {
				if within(&x.entries[i].cube, query) {
					return x.entries[i].state
				}
			}
			break
		}
		if query.Has(x.column) {
			if found := x.children[1].find(query, steps); found != notFound {
				return found
			}
		}
	}
	return notFound
}

func (x *index) add(e entry) {
	for ; x.children != nil; x = x.child(&e.cube) {
		x.common.And(&e.cube)
	}
	if len(x.entries) == 0 {
		x.common = e.cube
	}
	x.common.And(&e.cube)
	if x.entries = append(x.entries, e); len(x.entries) == tuning.CertifyLeaf {
		x.split()
	}
}

func (x *index) child(c *cube) *index { return &x.children[count(c.Has(x.column))] }

// split needs the entries to differ.
func (x *index) split() {
	var with [columns]int8
	for i := range x.entries {
		for c := range x.entries[i].cube.All() {
			with[c]++
		}
	}
	best := 0
	for c, k := range with {
		if balance := int(k) * (len(x.entries) - int(k)); balance > best {
			best, x.column = balance, column(c)
		}
	}
	x.children = new([2]index)
	for _, e := range x.entries {
		x.child(&e.cube).add(e)
	}
	x.entries = nil
}

// byStrength returns the positions of the states by rising cost, and then size. So none subsumes an earlier one, unless they are equal.
func byStrength(states []state) []int32 {
	keys, top := make([]int32, len(states)), int32(0)
	least := leastCost(states)
	for i := range states {
		keys[i] = (states[i].cost-least)*int32(columns) + int32(states[i].cube.Count())
		top = max(top, keys[i])
	}
	next := make([]int32, top+2)
	for _, key := range keys {
		next[key+1]++
	}
	for key := range top {
		next[key+1] += next[key]
	}
	order := make([]int32, len(states))
	for i, key := range keys {
		order[next[key]] = int32(i)
		next[key]++
	}
	return order
}

func leastCost(states []state) int32 {
	least := states[0].cost
	for i := range states {
		least = min(least, states[i].cost)
	}
	return least
}
