package table

import (
	"math/rand/v2"
	"testing"

	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

func TestAgreesWithTheOracle(t *testing.T) {
	for _, g := range testgraph.Mixed(3, 200, 14) {
		want := testgraph.Chain(t, g)
		for _, p := range problem.Parameters {
			if got := enginetest.Settle(t, Spec, engine.NewTask(p.Of(g), enginetest.Memory), 0); got != want[string(p.Name)] {
				t.Fatalf("%s of %v: %d, want %v", p.Symbol, g, got, want)
			}
		}
	}
}

func TestRefusesLargeGraphs(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(1, 0)), 17, 0.5)
	if Spec.Accepts(problem.UpperDomination.Of(g)) == nil {
		t.Error("17 vertices are accepted")
	}
}
