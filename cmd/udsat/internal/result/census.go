package result

import (
	"cmp"
	"maps"
	"slices"
)

// A Class is the graphs on N vertices with the same bounds. Where the bounds
// differ, its graphs are unsettled, and count towards no value.
type Class struct {
	N         int
	Values    [Places]Interval // in the order of the census's List, and then zero
	Certified bool
}

// Compare orders classes as a census lists them.
func (c Class) Compare(d Class) int {
	order := cmp.Or(c.N-d.N, slices.CompareFunc(c.Values[:], d.Values[:], func(a, b Interval) int {
		return cmp.Or(a.Lower-b.Lower, a.Upper-b.Upper)
	}))
	switch {
	case order != 0 || c.Certified == d.Certified:
		return order
	case c.Certified:
		return -1
	}
	return 1
}

// Settled reports whether all the values are known.
func (c Class) Settled() bool {
	return !slices.ContainsFunc(c.Values[:], func(i Interval) bool { return !i.Settled() })
}

// A Key is a settled Class of fewer than 255 vertices in one word, a byte to each number. It is never 0.
type Key uint64

// KeyOf starts the key of a graph on n vertices.
func KeyOf(n int) Key { return Key(n + 1) }

// With adds the value of the i-th parameter of the list.
func (k Key) With(i, value int) Key { return k | Key(value)<<((8*i+8)&63) }

func (k Key) class() Class {
	class := Class{N: int(uint8(k)) - 1}
	for i := range class.Values {
		value := int(uint8(k >> (8*i + 8)))
		class.Values[i] = Interval{value, value}
	}
	return class
}

// A Census counts graphs by class. The zero Census is empty.
type Census struct {
	// A hash table of fixed size takes the small graphs, for which a map would be the slowest step.
	slots [256]struct {
		key    Key
		graphs int64
	}
	rest map[Class]int64
}

// Count counts more graphs of a small, settled class.
func (c *Census) Count(key Key, graphs int64) {
	const odd, probes = 0x9e3779b97f4a7c15, 8
	for at, left := uint8(key*odd>>56), probes; left > 0; at, left = at+1, left-1 {
		if slot := &c.slots[at]; slot.key == key || slot.key == 0 {
			slot.key, slot.graphs = key, slot.graphs+graphs
			return
		}
	}
	c.Add(key.class(), graphs)
}

// Add counts more graphs of any class.
func (c *Census) Add(class Class, graphs int64) {
	if c.rest == nil {
		c.rest = map[Class]int64{}
	}
	c.rest[class] += graphs
}

// Merge counts the graphs of another census.
func (c *Census) Merge(other *Census) {
	for _, slot := range &other.slots {
		if slot.key != 0 {
			c.Count(slot.key, slot.graphs)
		}
	}
	for class, graphs := range other.rest {
		c.Add(class, graphs)
	}
}

// Rows returns the classes in rising order.
func (c *Census) Rows(parameters List, partial bool) (rows []Row) {
	all := Census{rest: maps.Clone(c.rest)}
	for _, slot := range &c.slots {
		if slot.key != 0 {
			all.Add(slot.key.class(), slot.graphs)
		}
	}
	for _, class := range slices.SortedFunc(maps.Keys(all.rest), Class.Compare) {
		rows = append(rows, Row{class, parameters, all.rest[class], partial})
	}
	return rows
}
