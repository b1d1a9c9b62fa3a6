package cert_test

import (
	"testing"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
)

func TestChainChecksAgreeWithTheDefinitions(t *testing.T) {
	checks := map[string]func(*graph.Graph, []graph.Vertex) ([]graph.Vertex, error){
		"irredundance": cert.MaximalIrredundant, "independent-domination": cert.MaximalIndependent,
		"independence": cert.Independent, "upper-domination": cert.Privates, "upper-irredundance": cert.Irredundant,
	}
	for _, g := range testgraph.Mixed(7, 120, 9) {
		small, _ := g.Small()
		for set := range graph.Mask(1) << g.N() {
			kinds := testgraph.KindsOf(t, g, uint32(set))
			for name, check := range checks {
				private, err := check(g, set.Vertices())
				if (err == nil) != kinds[name] {
					t.Fatalf("%s, set %b of %v: %v", name, set, g, err)
				}
				for i, w := range private {
					if small.Closed[w]&set != 1<<set.Vertices()[i] {
						t.Fatalf("%s, set %b of %v: %v are not private", name, set, g, private)
					}
				}
			}
		}
		for name, check := range checks {
			if _, err := check(g, []graph.Vertex{graph.Vertex(g.N())}); err == nil {
				t.Errorf("%s takes a vertex that is not in the graph", name)
			}
		}
	}
}
