package local

import (
	"github.com/udsat/udsat/graph"
)

// An elite is a solution that takes the best from other sets: from all the
// heuristics, or from one cycle of a chain.
//
// On a large graph another set is seldom better as a whole, but often in places.
// The vertices on which the two differ fall into groups that do not depend on one
// another for domination, and the elite takes over each group in which the other
// set is no worse: partition crossover (Whitley, Hains and Howe 2009). Each group
// is repaired and judged as a move, so the other set need not be a solution.
type elite struct {
	solution
	marks []bool // a buffer for a set from another engine

	differs []bool         // the sets differ here, and the vertex is in no group yet
	linked  []bool         // the differences next to it have been looked at
	group   []graph.Vertex // the group at hand
}

func newElite(s *shared) *elite { return &elite{solution: solution{shared: s, preferSelf: true}} }

// catchUp takes up the incumbent, if that is better.
func (e *elite) catchUp() error {
	if e.cells != nil && !e.task.Direction.Better(e.task.Bounds.Primal(), e.members) {
		return nil
	}
	incumbent := e.task.Bounds.Incumbent()
	has := e.mark(incumbent)
	if e.cells != nil {
		if err := e.absorb(has); err != nil || !e.task.Direction.Better(len(incumbent), e.members) {
			return err
		}
	}
	return e.load(has)
}

// takeSuggestion absorbs the set that another engine has suggested, if there is one.
func (e *elite) takeSuggestion() error {
	set := e.task.Bounds.TakeSuggestion()
	if set == nil {
		return nil
	}
	if err := e.catchUp(); err != nil {
		return err
	}
	return e.absorb(e.mark(set))
}

// mark returns the test for membership of set. It holds until the next call.
func (e *elite) mark(set []graph.Vertex) func(graph.Vertex) bool {
	if e.marks == nil {
		e.marks = make([]bool, e.g.N())
	}
	clear(e.marks)
	for _, v := range set {
		e.marks[v] = true
	}
	return func(v graph.Vertex) bool { return e.marks[v] }
}

// restart makes the elite a repaired copy of an irredundant set.
func (e *elite) restart(has func(graph.Vertex) bool) error {
	if err := e.load(has); err != nil {
		return err
	}
	for v := range e.g.Vertices() {
		if e.cells[v].dominators == 0 {
			e.undominated = append(e.undominated, v)
			e.repair(none)
			e.commit()
		}
		if err := e.poll(); err != nil {
			return err
		}
	}
	e.offer(e)
	return nil
}

// absorb improves the elite by an irredundant set. If that gains nothing, it moves
// as far towards the set as it can with no loss, which opens new gains.
func (e *elite) absorb(other func(graph.Vertex) bool) error {
	if !e.maximising() {
		return e.cross(other)
	}
	if e.recombination == nil {
		e.recombination = newRecombination(e.shared)
	}
	r, before := e.recombination, e.members
	if err := r.match(e.has, other); err != nil {
		return err
	}
	if r.nearest() {
		if err := e.cross(r.has); err != nil || e.members > before {
			return err
		}
	}
	if err := r.furthest(); err != nil {
		return err
	}
	return e.cross(r.has)
}

// cross takes over the groups in which the other set is no worse.
func (e *elite) cross(other func(graph.Vertex) bool) error {
	if e.differs == nil {
		e.differs, e.linked = make([]bool, e.g.N()), make([]bool, e.g.N())
	}
	for v := range e.g.Vertices() {
		e.differs[v], e.linked[v] = other(v) != e.has(v), false
	}
	e.work += steps(e.g.N())
	for v := range e.g.Vertices() {
		if !e.differs[v] {
			continue
		}
		growth, err := e.collectGroup(v, other)
		if err != nil {
			return err
		}
		if e.task.Direction.Better(0, growth) {
			continue
		}
		before := e.members
		for _, u := range e.group {
			// The repair of an earlier group may have flipped it.
			if other(u) != e.has(u) {
				e.flip(u)
			}
			if err := e.poll(); err != nil {
				return err
			}
		}
		e.keepUnlessWorse(before)
	}
	e.offer(e)
	return nil
}

// collectGroup finds the group of root, and returns how many more members the
// other set has in it. Two differences are in one group if they dominate a vertex
// that no member of both sets does.
func (e *elite) collectGroup(root graph.Vertex, other func(graph.Vertex) bool) (growth int, err error) {
	e.group, e.differs[root] = append(e.group[:0], root), false
	for next := 0; next < len(e.group); next++ {
		u := e.group[next]
		if e.has(u) {
			growth--
		} else {
			growth++
		}
		for _, w := range e.g.Closed(u) {
			if !e.linked[w] {
				e.link(w, other)
			}
		}
		if err := e.poll(); err != nil {
			return 0, err
		}
	}
	return growth, nil
}

// link adds the differences in N[w] to the group, unless a member of both sets dominates w.
func (e *elite) link(w graph.Vertex, other func(graph.Vertex) bool) {
	closed := e.g.Closed(w)
	e.linked[w] = true
	e.work += listSteps(closed)
	for _, x := range closed {
		if e.has(x) && other(x) {
			return
		}
	}
	for _, x := range closed {
		if e.differs[x] {
			e.group, e.differs[x] = append(e.group, x), false
		}
	}
}
