package search

import (
	"fmt"
	"math/bits"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine/backtrack"
	"github.com/udsat/udsat/search/internal/engine/table"
	"github.com/udsat/udsat/search/internal/problem"
)

// A Selection is some parameters to find together, on each of a stream of billions
// of graphs. Its methods do not allocate, and are safe for concurrent callers.
type Selection struct{ places problem.Selection }

// Select returns the Selection of the given parameters.
func Select(parameters ...Parameter) (s Selection, err error) {
	for _, p := range parameters {
		found := p.find()
		if found == nil {
			return Selection{}, p.unknown()
		}
		s.places |= 1 << found.Place()
	}
	return s, nil
}

// SolveSmall finds an optimal set for each selected parameter of g, and checks it. The sets
// stand in the order of Parameters, and bit v of one for vertex v. The others mean nothing.
func (s Selection) SolveSmall(g *graph.Small, sets *[6]uint64) error {
	if g.N < 0 || g.N > graph.MaxSmall {
		return fmt.Errorf("search: a small graph has 0 to %d vertices, not %d", graph.MaxSmall, g.N)
	}
	if v := malformed(g.Closed[:g.N]); v >= 0 {
		return fmt.Errorf("search: Closed[%d] of a small graph must hold %[1]d, and no vertex from %d up", v, g.N)
	}
	table.Best(g, s.places, sets)
	return checkSets(g.Closed[:g.N], s.places, sets)
}

// SolveRows is as SolveSmall, for up to 64 vertices. It gives up after a few
// milliseconds on one parameter, which is rare below 40 vertices but for ir and
// IR of sparse graphs; solved is then false, and the graph is one for Solve.
func (s Selection) SolveRows(g graph.Rows, sets *[6]uint64) (solved bool, err error) {
	if len(g) > backtrack.MaxVertices {
		return false, fmt.Errorf("search: a graph has at most %d rows, not %d", backtrack.MaxVertices, len(g))
	}
	if v := malformed(g); v >= 0 {
		return false, fmt.Errorf("search: row %d of a graph must hold %[1]d, and no vertex from %d up", v, len(g))
	}
	if !backtrack.Best(g, s.places, sets) {
		return false, nil
	}
	err = checkSets(g, s.places, sets)
	return err == nil, err
}

// malformed returns the first vertex whose row lacks it or has a bit too many, or −1.
func malformed[Word graph.Mask | uint64](rows []Word) int {
	outside, own := ^Word(0)<<len(rows), Word(1)
	for v, closed := range rows {
		if closed&(outside|own) != own {
			return v
		}
		own <<= 1
	}
	return -1
}

// checkSets holds each set to its definition, and their sizes to the chain.
func checkSets[Word graph.Mask | uint64](closed []Word, places problem.Selection, sets *problem.Witnesses) error {
	var kind cert.Kind
	var last uint64
	for rest := places; rest != 0; rest &= rest - 1 {
		at := bits.TrailingZeros8(uint8(rest))
		p, set := problem.Parameters[at], sets[at]
		if set != last || rest == places {
			kind = cert.KindOf(closed, Word(set))
		}
		if !kind.Maximal || p.Dominating && !kind.Dominating || p.Independent && !kind.Independent ||
			bits.OnesCount64(set) < bits.OnesCount64(last) {
			return fmt.Errorf("search: the set %#x for %s fails its check: a fault of udsat, unless the graph is not symmetric", set, p.Symbol)
		}
		last = set
	}
	return nil
}

// SolveSmall returns a largest minimal dominating set of g, or a smallest if minimum is set. See Selection.SolveSmall.
func SolveSmall(g *graph.Small, minimum bool) (graph.Mask, error) {
	var sets problem.Witnesses
	at := dominationPlace(minimum)
	if err := (Selection{1 << at}).SolveSmall(g, &sets); err != nil {
		return 0, err
	}
	return graph.Mask(sets[at]), nil
}

// SolveRows is as SolveSmall, for up to 64 vertices. See Selection.SolveRows.
func SolveRows(g graph.Rows, minimum bool) (set uint64, solved bool, err error) {
	var sets problem.Witnesses
	at := dominationPlace(minimum)
	if solved, err = (Selection{1 << at}).SolveRows(g, &sets); !solved {
		return 0, false, err
	}
	return sets[at], true, nil
}

func dominationPlace(minimum bool) problem.Place {
	if minimum {
		return problem.AtDomination
	}
	return problem.AtUpperDomination
}
