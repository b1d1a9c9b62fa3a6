package cert

import "github.com/udsat/udsat/graph"

// The checks of the other sets of the domination chain. Like Privates, each
// returns a private neighbour for each member, or an *Error.

// Irredundant checks that each member of set has a private neighbour.
func Irredundant(g *graph.Graph, set []graph.Vertex) ([]graph.Vertex, error) {
	count, err := members(g, set)
	if err != nil {
		return nil, err
	}
	return privates(g, set, count)
}

// MaximalIrredundant checks that set is irredundant, and stops being so with any
// one more vertex. That is enough, as every subset of an irredundant set is irredundant.
func MaximalIrredundant(g *graph.Graph, set []graph.Vertex) ([]graph.Vertex, error) {
	private, err := Irredundant(g, set)
	if err != nil {
		return nil, err
	}
	count, _ := members(g, set)
	owner, left := make([]graph.Vertex, g.N()), make([]int32, g.N())
	for _, v := range set {
		for _, w := range g.Closed(v) {
			if count[w] == 1 {
				owner[w] = v
				left[v]++
			}
		}
	}
	// A new member u needs an undominated vertex, and takes the private neighbours in N[u] from their owners.
	for u := range g.Vertices() {
		gains, spoils := false, false
		for _, w := range g.Closed(u) {
			gains = gains || count[w] == 0
			if count[w] == 1 {
				left[owner[w]]--
				spoils = spoils || left[owner[w]] == 0
			}
		}
		if gains && !spoils {
			return nil, &Error{u, Addable}
		}
		for _, w := range g.Closed(u) {
			if count[w] == 1 {
				left[owner[w]]++
			}
		}
	}
	return private, nil
}

// Independent checks that no two members of set are adjacent.
func Independent(g *graph.Graph, set []graph.Vertex) ([]graph.Vertex, error) {
	count, err := members(g, set)
	if err != nil {
		return nil, err
	}
	for _, v := range set {
		if count[v] > 1 {
			return nil, &Error{v, Adjacent}
		}
	}
	return privates(g, set, count)
}

// MaximalIndependent checks that set is independent and dominates.
func MaximalIndependent(g *graph.Graph, set []graph.Vertex) ([]graph.Vertex, error) {
	if _, err := Independent(g, set); err != nil {
		return nil, err
	}
	return Privates(g, set)
}
