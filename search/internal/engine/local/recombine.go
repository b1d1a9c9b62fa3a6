package local

import (
	"slices"

	"github.com/udsat/udsat/graph"
)

// A recombination finds a largest irredundant set among the pairs of two such
// sets. Their conflicts make a bipartite graph, so one matching gives the
// optimum: the optimised crossover of Balas and Niehaus (1998). Unlike a choice
// between whole regions, it gains even where the two sets differ everywhere.
type recombination struct {
	*shared
	own, other parent
	// The members of own that conflict with v of other are conflicts[first[v]:first[v+1]].
	conflicts []graph.Vertex
	first     []int32
	// reached holds, for a member of own, the last phase of the matching in which an alternating path got there.
	reached []int32
	phase   int32
	queue   []graph.Vertex
	child   []bool
}

// A parent is a set with a private neighbour chosen for each member. Its tables are by vertex.
type parent struct {
	members    []graph.Vertex
	dominators []int32
	private    []graph.Vertex // of a member, or else none
	owner      []graph.Vertex // of a chosen private neighbour, or else none
	mate       []graph.Vertex // of a member, in the other parent, or else none
}

func newRecombination(s *shared) *recombination {
	n := s.g.N()
	newParent := func() parent {
		return parent{nil, make([]int32, n), make([]graph.Vertex, n), make([]graph.Vertex, n), make([]graph.Vertex, n)}
	}
	return &recombination{shared: s, own: newParent(), other: newParent(), first: make([]int32, n+1), reached: make([]int32, n), child: make([]bool, n)}
}

// has reports whether v is in the child that was last made.
func (r *recombination) has(v graph.Vertex) bool { return r.child[v] }

// match takes two irredundant sets, and finds a maximum matching of their conflicts.
func (r *recombination) match(own, other func(graph.Vertex) bool) error {
	for _, stage := range []func() error{
		func() error { return r.load(&r.own, own) },
		func() error { return r.load(&r.other, other) },
		func() error { return r.choosePrivates(&r.own, &r.other) },
		func() error { return r.choosePrivates(&r.other, &r.own) },
		r.listConflicts,
	} {
		if err := stage(); err != nil {
			return err
		}
	}
	// A phase seeks disjoint augmenting paths, depth first (Pothen and Fan, 1990).
	for grown := true; grown; {
		grown = false
		r.phase++
		for _, v := range r.other.members {
			grown = r.other.mate[v] == none && r.augment(v) || grown
			if err := r.poll(); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *recombination) load(p *parent, has func(graph.Vertex) bool) error {
	clear(p.dominators)
	p.members = p.members[:0]
	for v := range r.g.Vertices() {
		p.private[v], p.owner[v], p.mate[v] = none, none, none
		r.work += 2
		if !has(v) {
			continue
		}
		p.members = append(p.members, v)
		for _, w := range r.g.Closed(v) {
			p.dominators[w]++
		}
		r.work += listSteps(r.g.Closed(v))
		if err := r.poll(); err != nil {
			return err
		}
	}
	return nil
}

// choosePrivates gives each member of p a private neighbour that the rival
// dominates least. Of equals it takes the member itself, or else one at random.
func (r *recombination) choosePrivates(p, rival *parent) error {
	for _, v := range p.members {
		best, ties := none, 0
		for _, w := range r.task.Privates(v) {
			switch {
			case p.dominators[w] != 1:
			case best == none || rival.dominators[w] < rival.dominators[best]:
				best, ties = w, 1
			case rival.dominators[w] == rival.dominators[best] && best != v:
				if ties++; r.random.below(ties) == 0 {
					best = w
				}
			}
		}
		p.private[v], p.owner[best] = best, v
		r.work += listSteps(r.g.Closed(v))
		if err := r.poll(); err != nil {
			return err
		}
	}
	return nil
}

// appendConflicts appends the members of rival whose pairs conflict with that of v in p, some of them twice.
func (r *recombination) appendConflicts(list []graph.Vertex, p *parent, v graph.Vertex, rival *parent) []graph.Vertex {
	around, beside := r.g.Closed(p.private[v]), r.g.Closed(v)
	for _, u := range around {
		if rival.private[u] != none {
			list = append(list, u)
		}
	}
	for _, w := range beside {
		if rival.owner[w] != none {
			list = append(list, rival.owner[w])
		}
	}
	r.work += listSteps(around) + listSteps(beside)
	return list
}

func (r *recombination) listConflicts() error {
	r.conflicts = r.conflicts[:0]
	for v := range r.g.Vertices() {
		if r.other.private[v] != none {
			r.conflicts = r.appendConflicts(r.conflicts, &r.other, v, &r.own)
		}
		r.first[v+1] = int32(len(r.conflicts))
		if err := r.poll(); err != nil {
			return err
		}
	}
	return nil
}

// augment seeks an augmenting path from v, a member of other, and applies it.
func (r *recombination) augment(v graph.Vertex) bool {
	list := r.conflicts[r.first[v]:r.first[v+1]]
	r.work += listSteps(list)
	i := slices.IndexFunc(list, func(u graph.Vertex) bool { return r.own.mate[u] == none })
	for j := 0; i < 0 && j < len(list); j++ {
		if u := list[j]; r.reached[u] != r.phase {
			r.reached[u] = r.phase
			if r.augment(r.own.mate[u]) {
				i = j
			}
		}
	}
	if i >= 0 {
		r.own.mate[list[i]], r.other.mate[v] = v, list[i]
	}
	return i >= 0
}

// nearest makes the largest child that keeps most of own, and reports whether it
// is larger. By König's theorem, it changes what the last phase reached.
func (r *recombination) nearest() (larger bool) {
	clear(r.child)
	for _, u := range r.own.members {
		r.child[u] = r.reached[u] != r.phase
	}
	for _, v := range r.other.members {
		if u := r.other.mate[v]; u == none || r.reached[u] == r.phase {
			r.child[v], larger = true, true
		}
	}
	return larger
}

// furthest makes the largest child that keeps least of own: what alternating paths reach from its unmatched members.
func (r *recombination) furthest() error {
	clear(r.child)
	r.queue = r.queue[:0]
	for _, u := range r.own.members {
		if r.own.mate[u] == none {
			r.child[u], r.queue = true, append(r.queue, u)
		}
	}
	for i := 0; i < len(r.queue); i++ {
		r.conflicts = r.appendConflicts(r.conflicts[:0], &r.own, r.queue[i], &r.other)
		for _, v := range r.conflicts {
			if u := r.other.mate[v]; !r.child[u] {
				r.child[u], r.queue = true, append(r.queue, u)
			}
		}
		if err := r.poll(); err != nil {
			return err
		}
	}
	// A vertex may be a member of both, so all are chosen before any is marked.
	r.queue = r.queue[:0]
	for _, v := range r.other.members {
		if u := r.other.mate[v]; u == none || !r.child[u] {
			r.queue = append(r.queue, v)
		}
	}
	for _, v := range r.queue {
		r.child[v] = true
	}
	return nil
}
