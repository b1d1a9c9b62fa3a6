package setcover

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/problem"
)

// A side is the rows or the columns of a matrix that is being reduced.
type side struct {
	*lists
	live    []int32 // entries of each list that are left; −1 once it is gone itself
	waiting []bool
	queue   []index // lists that have shrunk, and so may lie within another
}

func newSide(l *lists) side {
	s := side{l, make([]int32, l.len()), make([]bool, l.len()), make([]index, 0, l.len())}
	for i := range l.len() {
		s.live[i] = int32(len(l.at(i)))
	}
	return s
}

func (s *side) enqueue(i index) {
	if !s.waiting[i] {
		s.waiting[i], s.queue = true, append(s.queue, i)
	}
}

func (s *side) next() index {
	i := s.queue[0]
	s.waiting[i], s.queue = false, s.queue[1:]
	return i
}

func (s *side) drop(i index, other *side) {
	s.live[i] = -1
	for _, j := range s.at(i) {
		if other.live[j] > 0 {
			other.live[j]--
			other.enqueue(j)
		}
	}
}

// A reduction applies the three classical rules of set covering, which keep
// the optimum: take the only column of a row; drop a row that holds another;
// drop a column that lies within another.
//
// Among independent columns the last two change. A row that holds another stays,
// but loses its own column unless the other has it too: that column would exclude
// all that can cover the other. And a column goes only for one that excludes no more.
type reduction struct {
	*matrix
	row, column side
	taken       []graph.Vertex
	work        steps
	left        []index // scratch
	conflict    bool    // two of the taken columns exclude each other
}

func newReduction(p *matrix) *reduction {
	return &reduction{matrix: p, row: newSide(&p.rows), column: newSide(&p.columns)}
}

// newRootReduction returns the reduction that tries every row and column of a problem.
func newRootReduction(p *problem.Problem) *reduction {
	r := newReduction(newMatrix(p))
	for i := range r.rows.len() {
		r.row.enqueue(i)
		r.column.enqueue(i)
	}
	return r
}

func (r *reduction) take(c index) {
	r.taken = append(r.taken, r.vertex[c])
	if r.independent {
		r.conflict = r.conflict || r.column.live[c] < 0
		for _, other := range r.rows.at(r.ownRow(c)) {
			if other != c && r.column.live[other] >= 0 {
				r.column.drop(other, &r.row)
			}
		}
	}
	for _, i := range r.columns.at(c) {
		if r.row.live[i] >= 0 {
			r.row.drop(i, &r.column)
		}
	}
	r.column.live[c] = -1
}

// run reduces until nothing changes or stop says so, and reports whether every row can be covered.
func (r *reduction) run(stop func() bool) bool {
	if r.conflict {
		return false
	}
	// Hubs and near-cliques could make this quadratic, and any part of it is sound.
	budget := steps(1<<20 + 64*r.size())
	for count := 1; len(r.row.queue)+len(r.column.queue) > 0 && r.work < budget; count++ {
		if count%1024 == 0 && stop() {
			break
		}
		if len(r.row.queue) > 0 {
			switch i := r.row.next(); r.row.live[i] {
			case -1:
			case 0:
				return false
			case 1:
				list := r.rows.at(i)
				r.take(list[slices.IndexFunc(list, func(c index) bool { return r.column.live[c] >= 0 })])
			default:
				r.supersets(&r.row, &r.column, i, func(j index) bool { r.dropForRow(i, j); return true })
			}
		} else if c := r.column.next(); r.column.live[c] > 0 {
			r.supersets(&r.column, &r.row, c, func(d index) bool { return !r.dropForColumn(c, d) })
		}
	}
	return !slices.Contains(r.row.live, 0)
}

// dropForRow drops what it can, given that row j holds row i.
func (r *reduction) dropForRow(i, j index) {
	if !r.independent {
		r.row.drop(j, &r.column)
		return
	}
	r.work += steps(len(r.rows.at(j)))
	if c := r.ownColumn(j); c >= 0 && r.column.live[c] >= 0 && !holds(r.rows.at(i), c) {
		r.column.drop(c, &r.row)
	}
}

// dropForColumn drops column c, which lies within d, and reports whether it could.
func (r *reduction) dropForColumn(c, d index) bool {
	if r.independent {
		excluded := r.rows.at(r.ownRow(c))
		r.work += steps(len(r.columns.at(d)))
		if slices.ContainsFunc(r.rows.at(r.ownRow(d)), func(x index) bool { return r.column.live[x] >= 0 && !holds(excluded, x) }) {
			return false
		}
	}
	r.column.drop(c, &r.row)
	return true
}

func holds(list []index, x index) bool {
	_, found := slices.BinarySearch(list, x)
	return found
}

// supersets yields the other lists of s that hold all that is left of list i.
func (r *reduction) supersets(s, other *side, i index, yield func(index) bool) {
	r.left = r.left[:0]
	rarest := index(-1)
	for _, x := range s.at(i) {
		if other.live[x] >= 0 {
			r.left = append(r.left, x)
			if rarest < 0 || other.live[x] < other.live[rarest] {
				rarest = x
			}
		}
	}
	r.work += steps(len(s.at(i)) + len(other.at(rarest)))
	for _, j := range other.at(rarest) {
		if j == i || s.live[j] < s.live[i] {
			continue
		}
		list := s.at(j)
		missing := slices.ContainsFunc(r.left, func(x index) bool {
			r.work++
			return !holds(list, x)
		})
		if !missing && !yield(j) {
			return
		}
	}
}

// components returns what is left, as connected matrices by rising size.
func (r *reduction) components() []*matrix {
	var parts []*matrix
	renumbered := slices.Repeat([]index{-1}, len(r.vertex))
	seen := make([]bool, r.rows.len())
	var queue []index
	for root := range r.rows.len() {
		if seen[root] || r.row.live[root] < 0 {
			continue
		}
		p := &matrix{independent: r.independent}
		seen[root], queue = true, append(queue[:0], root)
		for next := 0; next < len(queue); next++ {
			for _, c := range r.rows.at(queue[next]) {
				if r.column.live[c] < 0 {
					continue
				}
				if renumbered[c] < 0 {
					renumbered[c], p.vertex = index(len(p.vertex)), append(p.vertex, r.vertex[c])
					for _, i := range r.columns.at(c) {
						if !seen[i] && r.row.live[i] >= 0 {
							seen[i], queue = true, append(queue, i)
						}
					}
				}
				p.rows.entries = append(p.rows.entries, renumbered[c])
			}
			p.rows.close()
			p.multiplier, p.rowVertex = append(p.multiplier, r.multiplier[queue[next]]), append(p.rowVertex, r.rowVertex[queue[next]])
		}
		p.columns = p.rows.transposed(len(p.vertex))
		p.rows = p.columns.transposed(len(p.multiplier)) // which sorts them
		parts = append(parts, p)
	}
	slices.SortStableFunc(parts, func(a, b *matrix) int { return a.size() - b.size() })
	return parts
}
