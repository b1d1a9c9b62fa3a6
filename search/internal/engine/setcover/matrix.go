package setcover

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// An index numbers the rows, or the columns, of one matrix.
type index int32

// lists holds a rising list of indices for each row or column.
type lists struct {
	end     []int
	entries []index
}

func (l *lists) len() index { return index(len(l.end)) }

func (l *lists) at(i index) []index {
	if i == 0 {
		return l.entries[:l.end[0]]
	}
	return l.entries[l.end[i-1]:l.end[i]]
}

// close ends the list that entries has been growing by.
func (l *lists) close() { l.end = append(l.end, len(l.entries)) }

func (l *lists) transposed(count int) lists {
	t := lists{make([]int, count), make([]index, len(l.entries))}
	for _, j := range l.entries {
		t.end[j]++
	}
	total := 0
	for j, size := range t.end {
		t.end[j], total = total, total+size
	}
	for i := range l.len() {
		for _, j := range l.at(i) {
			t.entries[t.end[j]] = i
			t.end[j]++
		}
	}
	return t
}

// A matrix is a set covering problem: it asks for the fewest columns that cover all rows. A row is a vertex
// still to be dominated, and a column one that may still join the set.
type matrix struct {
	rows, columns lists
	vertex        []graph.Vertex // of each column
	rowVertex     []graph.Vertex
	multiplier    []multiplier // of each row, in the best bound so far
	// independent forbids two adjacent columns. The vertex of each column then
	// has a row too, and the other columns in that row are those that it excludes.
	independent bool
}

func newMatrix(of *problem.Problem) *matrix {
	g := of.Graph
	p, column := &matrix{independent: of.Independent}, slices.Repeat([]index{-1}, g.N())
	for v := range g.Vertices() {
		if len(of.Privates(v)) > 0 {
			column[v], p.vertex = index(len(p.vertex)), append(p.vertex, v)
		}
	}
	p.rows.entries = make([]index, 0, g.N()+2*g.M())
	for v := range g.Vertices() {
		if !of.MustDominate(v) {
			continue
		}
		widest := 0
		for _, w := range g.Closed(v) {
			if column[w] >= 0 {
				p.rows.entries = append(p.rows.entries, column[w])
				widest = max(widest, g.Degree(w))
			}
		}
		p.rows.close()
		slices.Sort(p.rows.at(p.rows.len() - 1))
		p.rowVertex, p.multiplier = append(p.rowVertex, v), append(p.multiplier, one/multiplier(widest+1))
	}
	if p.columns = p.rows; !of.Whole() {
		p.columns = p.rows.transposed(len(p.vertex))
	}
	return p
}

// find returns the index in list that stands for v, where names gives the vertex of each. It is -1 if there is none.
func find(v graph.Vertex, list []index, names []graph.Vertex) index {
	if at := slices.IndexFunc(list, func(i index) bool { return names[i] == v }); at >= 0 {
		return list[at]
	}
	return -1
}

// ownRow returns the row of the vertex of column c, in an independent matrix.
func (p *matrix) ownRow(c index) index { return find(p.vertex[c], p.columns.at(c), p.rowVertex) }

// ownColumn returns the column of the vertex of row i, or -1.
func (p *matrix) ownColumn(i index) index { return find(p.rowVertex[i], p.rows.at(i), p.vertex) }

func (p *matrix) size() int { return len(p.rows.entries) }

// bytes estimates the memory that p and the search on it hold.
func (p *matrix) bytes() engine.Bytes {
	return engine.Bytes(8*int64(p.size()) + 32*int64(p.rows.len()+p.columns.len()))
}
