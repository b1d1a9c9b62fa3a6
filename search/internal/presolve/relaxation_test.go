package presolve

import (
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/problem"
)

func TestRelaxationAllowsWhatDominatesItsDemands(t *testing.T) {
	path, err := graph.New(5, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 3, V: 4}})
	if err != nil {
		t.Fatal(err)
	}
	r, left := Relax(problem.UpperDomination.Of(path)), []graph.Vertex{0, 2}
	if !r.Allows(left) {
		t.Error("the weakest relaxation refuses a set")
	}
	if r.Require([]graph.Vertex{3}); !r.Allows(left) {
		t.Error("it refuses a set that dominates 3")
	}
	if r.Require([]graph.Vertex{4}); r.Allows(left) || !r.Allows([]graph.Vertex{3}) {
		t.Error("it does not ask for exactly 3 and 4")
	}
}
