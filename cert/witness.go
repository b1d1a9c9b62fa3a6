package cert

import (
	"fmt"
	"slices"

	"github.com/udsat/udsat/graph"
)

// A Fault is a way in which a set or its certificate can be wrong.
type Fault string

// The faults. Each completes a sentence that starts with a vertex.
const (
	OutOfRange  Fault = "is not in the graph"
	Repeated    Fault = "is in the set twice"
	Undominated Fault = "is not dominated"
	NoPrivate   Fault = "is in the set but has no private neighbour"
	NotPrivate  Fault = "is not given a private neighbour of its own"
	Adjacent    Fault = "is in the set with one of its neighbours"
	Addable     Fault = "can join the set, which stays irredundant"
)

// An Error names the vertex at which a check failed.
type Error struct {
	Vertex graph.Vertex
	Fault  Fault
}

func (e *Error) Error() string { return fmt.Sprintf("vertex %d %s", e.Vertex, e.Fault) }

// Check returns nil if set is a minimal dominating set of g in which
// private[i] is a private neighbour of set[i].
func Check(g *graph.Graph, set, private []graph.Vertex) error {
	return check(g, set, private, dominators)
}

// CheckIrredundant is Check for a set that need not dominate.
func CheckIrredundant(g *graph.Graph, set, private []graph.Vertex) error {
	return check(g, set, private, members)
}

func check(g *graph.Graph, set, private []graph.Vertex, counter func(*graph.Graph, []graph.Vertex) ([]int32, error)) error {
	if len(private) != len(set) {
		return fmt.Errorf("%d members have %d private neighbours", len(set), len(private))
	}
	count, err := counter(g, set)
	if err != nil {
		return err
	}
	for i, v := range set {
		if w := private[i]; w != v && !g.Adjacent(v, w) || count[w] != 1 {
			return &Error{v, NotPrivate}
		}
	}
	return nil
}

// Privates returns a private neighbour for each member of set, the member
// itself where possible, or an *Error if set is not minimal dominating.
func Privates(g *graph.Graph, set []graph.Vertex) ([]graph.Vertex, error) {
	count, err := dominators(g, set)
	if err != nil {
		return nil, err
	}
	return privates(g, set, count)
}

// privates finds the private neighbours of set, given the members in each N[v].
func privates(g *graph.Graph, set []graph.Vertex, count []int32) ([]graph.Vertex, error) {
	private := make([]graph.Vertex, 0, len(set))
members:
	for _, v := range set {
		for _, w := range g.Closed(v) {
			if count[w] == 1 {
				private = append(private, w)
				continue members
			}
		}
		return nil, &Error{v, NoPrivate}
	}
	return private, nil
}

// dominators is members, but fails unless set dominates.
func dominators(g *graph.Graph, set []graph.Vertex) ([]int32, error) {
	count, err := members(g, set)
	if v := slices.Index(count, 0); v >= 0 {
		return nil, &Error{graph.Vertex(v), Undominated}
	}
	return count, err
}

// members counts the members of set in each N[v].
func members(g *graph.Graph, set []graph.Vertex) ([]int32, error) {
	count := make([]int32, g.N())
	member := make([]bool, g.N())
	for _, v := range set {
		if v < 0 || int(v) >= g.N() {
			return nil, &Error{v, OutOfRange}
		}
		if member[v] {
			return nil, &Error{v, Repeated}
		}
		member[v] = true
		for _, w := range g.Closed(v) {
			count[w]++
		}
	}
	return count, nil
}
