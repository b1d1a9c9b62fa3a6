package irredundance

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
)

// Let u be addable to the irredundant set S, and T a maximal one that holds S.
// Then T has u, or leaves u no private neighbour, or has a member x whose private
// neighbours all lie in N[u]. In the first two cases, and if x is new, a new member
// dominates a vertex of N[u] that S does not. If x is in S, it has a private
// neighbour in N[u] already, and new members dominate each of those outside N[u].
// So T meets a set that S and u determine, the obstacles to u. These sets are the
// rows of a hitting set problem: the shortest gives the branches, and
// rows with no vertex in common bound the members still needed.

// obstacles is the room in which a node's rows are worked out.
type obstacles struct {
	rows         []set // by addable vertex
	bySize       []row
	addable, hit set
	outside      set
}

// A row is the obstacles to one vertex.
type row struct {
	vertex graph.Vertex
	size   int
}

func newObstacles(n int) obstacles {
	sets := bitset.Make[graph.Vertex](n+3, n)
	return obstacles{rows: sets[3:], addable: sets[0], hit: sets[1], outside: sets[2]}
}

// chooseBranches fills the branches of d, which is not maximal. It reports false if room new members cannot be enough.
func (s *search) chooseBranches(d *node, room int) bool {
	o := &s.obstacles
	clear(o.addable.Words)
	for v := range s.task.Graph.Vertices() {
		if s.addable(d, v) {
			o.addable.Add(v)
		}
	}
	d.allowed.And(&o.addable)
	if room == 1 {
		return s.chooseLast(d)
	}
	o.bySize = o.bySize[:0]
	for u := range o.addable.All() {
		o.bySize = append(o.bySize, row{u, s.obstaclesTo(d, u).Count()})
	}
	slices.SortStableFunc(o.bySize, func(a, b row) int { return a.size - b.size })
	s.Operations += 8 * len(o.bySize)
	clear(o.hit.Words)
	for _, r := range o.bySize {
		if row := &o.rows[r.vertex]; !row.Meets(&o.hit) {
			o.hit.Or(row)
			room--
		}
	}
	copy(d.branches.Words, o.rows[o.bySize[0].vertex].Words)
	return room >= 0
}

// chooseLast narrows the branches to the vertices in every row, for as long as that pays.
func (s *search) chooseLast(d *node) bool {
	copy(d.branches.Words, d.allowed.Words)
	for u := range s.obstacles.addable.All() {
		if row := s.obstaclesTo(d, u); d.branches.Within(row) {
			break
		} else if !d.branches.And(row) {
			return false
		}
	}
	return true
}

// obstaclesTo returns the allowed obstacles to the addable vertex u.
func (s *search) obstaclesTo(d *node, u graph.Vertex) *set {
	row, closed := &s.rows[u], &s.Closed[u]
	clear(row.Words)
	for w := range closed.In(&d.undominated) {
		row.Or(&s.Closed[w])
		s.Operations++
	}
	for i := range d.privates {
		if d.privates[i].Meets(closed) {
			s.outside.SetMinus(&d.privates[i], closed)
			row.Or(&s.Closed[s.outside.First()])
		}
	}
	row.And(&d.allowed)
	s.Operations += 2*len(d.privates) + 3
	return row
}
