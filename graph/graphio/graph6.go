package graphio

import (
	"bufio"
	"fmt"
	"math/bits"
	"sync"

	"github.com/udsat/udsat/graph"
)

// graph6 holds the upper triangle of the adjacency matrix column by column, and
// digraph6 the whole matrix row by row. Both pad the last character with zeros.

func matrixBits(format Format, n int) int64 {
	if format == Digraph6 {
		return int64(n) * int64(n)
	}
	return int64(n) * int64(n-1) / 2
}

func (s sixLine) checkLength(line int64) *Error {
	size := matrixBits(s.format, s.n)
	want, have := (size+5)/6, int64(len(s.data))
	cause := func(problem string) string {
		return fmt.Sprintf("the %s line %s: %d vertices need %s after the size, and it has %d",
			s.format, problem, s.n, counted(int(want), "byte"), have)
	}
	switch {
	case have < want:
		return shortLine(line, cause("is cut short"))
	case have > want:
		return fault(line, cause("has too many bytes"), cutOff)
	case want > 0 && (s.data[want-1]-bias)&(1<<(6*want-size)-1) != 0:
		return fault(line, fmt.Sprintf("the last byte of the %s line has padding bits that are not zero", s.format), cutOff)
	}
	return nil
}

func (s sixLine) parseBitMatrix(d *draft) *Error {
	ones := 0
	for _, b := range s.data {
		ones += bits.OnesCount8(b - bias)
	}
	if err := checkSize(d.line, 0, uint64(ones)); err != nil {
		return err
	}
	d.edges, d.directed = make([]graph.Edge, 0, ones), s.format == Digraph6
	row, rowStart := 0, 0
	for i, b := range s.data {
		for rest := b - bias; rest != 0; {
			top := bits.Len8(rest) - 1
			rest &^= 1 << top
			at := 6*i + 5 - top
			if d.directed {
				row, rowStart = at/s.n, at-at%s.n
			}
			for !d.directed && at >= rowStart+row {
				row, rowStart = row+1, rowStart+row
			}
			d.edges = append(d.edges, graph.Edge{U: graph.Vertex(row), V: graph.Vertex(at - rowStart)})
		}
	}
	return nil
}

// packedRows is a 16×16 adjacency matrix, four rows to a word.
type packedRows [4]uint64

func (p *packedRows) set(u, v int) { p[u/4] |= 1 << (u%4*16 + v) }

// A character of graph6 stands for the same pairs whatever the number of vertices.
type smallTables struct {
	edges    [20][64]packedRows             // by a character's place and value
	diagonal [graph.MaxSmall + 1]packedRows // by the number of vertices
}

var (
	tables     smallTables
	tablesOnce sync.Once
)

func fillTables() {
	for v, at := 0, 0; v < graph.MaxSmall; v++ {
		tables.diagonal[v+1] = tables.diagonal[v]
		tables.diagonal[v+1].set(v, v)
		for u := 0; u < v; u, at = u+1, at+1 {
			for six := range 64 {
				if rows := &tables.edges[at/6][six]; six&(32>>(at%6)) != 0 {
					rows.set(u, v)
					rows.set(v, u)
				}
			}
		}
	}
}

func smallGraph6(raw []byte, s *graph.Small) bool {
	if len(raw) == 0 {
		return false
	}
	n, data := uint(raw[0]-bias), raw[1:]
	padding := 6*uint(len(data)) - n*(n-1)/2 // wraps round if the line is short
	if n > graph.MaxSmall || padding >= 6 || (raw[len(data)]-bias)&(1<<padding-1) != 0 {
		return false
	}
	tablesOnce.Do(fillTables)
	rows := &tables.diagonal[n]
	a, b, c, d := rows[0], rows[1], rows[2], rows[3]
	var seen byte
	for i, char := range data {
		seen, rows = seen|(char-bias), &tables.edges[i][(char-bias)%64]
		a, b, c, d = a|rows[0], b|rows[1], c|rows[2], d|rows[3]
	}
	s.N = int(n)
	for i, word := range (packedRows{a, b, c, d}) {
		four := (*[4]graph.Mask)(s.Closed[4*i:])
		four[0], four[1], four[2], four[3] = graph.Mask(word), graph.Mask(word>>16), graph.Mask(word>>32), graph.Mask(word>>48)
	}
	return seen < 64
}

func writeGraph6(w *bufio.Writer, g *graph.Graph) error {
	size := (matrixBits(Graph6, g.N()) + 5) / 6
	if size > maxLine-8 {
		return fmt.Errorf("graph6 needs %d MB for %d vertices, more than can be read back; use --to sparse6", size/1e6, g.N())
	}
	line := appendSize(make([]byte, 0, size+9), g.N())
	data := line[len(line) : len(line)+int(size)]
	for e := range g.Edges() {
		at := matrixBits(Graph6, int(e.V)) + int64(e.U)
		data[at/6] |= 32 >> (at % 6)
	}
	for i := range data {
		data[i] += bias
	}
	_, err := w.Write(append(line[:len(line)+len(data)], '\n'))
	return err
}
