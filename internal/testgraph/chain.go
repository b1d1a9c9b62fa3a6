package testgraph

import (
	"math/bits"
	"testing"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/graph"
)

// Kinds says which parameters a set is a witness of, by their names.
type Kinds map[string]bool

// A definitions holds the closed neighbourhoods of a graph as masks, and tests sets against the definitions alone.
type definitions []uint32

func definitionsOf(t testing.TB, g *graph.Graph) definitions {
	t.Helper()
	if g.N() > cert.MaxOracle {
		t.Fatalf("the oracle takes at most %d vertices, not %d", cert.MaxOracle, g.N())
	}
	closed := make(definitions, g.N())
	for v := range g.Vertices() {
		for _, w := range g.Closed(v) {
			closed[v] |= 1 << w
		}
	}
	return closed
}

func (d definitions) irredundant(set uint32) bool {
	var served uint32
	for _, closed := range d {
		if bits.OnesCount32(closed&set) == 1 {
			served |= closed & set
		}
	}
	return served == set
}

// witnesses calls visit with the name of each parameter that an irredundant set is a witness of.
func (d definitions) witnesses(set uint32, visit func(name string)) {
	dominating, independent, maximal := true, true, true
	for v, closed := range d {
		dominating = dominating && closed&set != 0
		if set>>v&1 == 1 {
			independent = independent && closed&set == 1<<v
		} else {
			maximal = maximal && !d.irredundant(set|1<<v)
		}
	}
	for _, kind := range [...]struct {
		name  string
		holds bool
	}{
		{"irredundance", maximal}, {"domination", dominating}, {"independent-domination", independent && dominating},
		{"independence", independent}, {"upper-domination", dominating}, {"upper-irredundance", true},
	} {
		if kind.holds {
			visit(kind.name)
		}
	}
}

// KindsOf judges one set, in which bit v stands for vertex v, by the definitions.
func KindsOf(t testing.TB, g *graph.Graph, set uint32) Kinds {
	t.Helper()
	kinds := Kinds{}
	if d := definitionsOf(t, g); d.irredundant(set) {
		d.witnesses(set, func(name string) { kinds[name] = true })
	}
	return kinds
}

// Chain returns the six parameters of g by their names, from a trial of every subset.
func Chain(t testing.TB, g *graph.Graph) map[string]int {
	t.Helper()
	d, values := definitionsOf(t, g), map[string]int{}
	for set := range uint32(1) << g.N() {
		if !d.irredundant(set) {
			continue
		}
		size := bits.OnesCount32(set)
		d.witnesses(set, func(name string) {
			smallest := name == "irredundance" || name == "domination" || name == "independent-domination"
			if best, known := values[name]; !known || smallest && size < best || !smallest && size > best {
				values[name] = size
			}
		})
	}
	return values
}
