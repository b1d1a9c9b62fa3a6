package cliquebound

import (
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

func TestProofsAgreeWithOracle(t *testing.T) {
	for i, g := range testgraph.Mixed(1, 60, 12)[2:] {
		parameter := []*problem.Parameter{problem.UpperDomination, problem.UpperIrredundance, problem.Independence}[i%3]
		task := enginetest.Task(parameter, enginetest.LargestComponent(g))
		enginetest.Proves(t, Spec, task, enginetest.Optimum(t, task.Problem))
	}
}

// These need a tree, with pairs fixed and domination demanded.
func TestProofsOfTrees(t *testing.T) {
	for _, g := range []*graph.Graph{testgraph.Family(t, 1, "king", 4, 6), testgraph.Family(t, 1, "er", 24, 7), testgraph.Family(t, 1, "flower", 7)} {
		g = enginetest.LargestComponent(g)
		enginetest.Proves(t, Spec, enginetest.Upper(g), enginetest.Settle(t, Spec, enginetest.Upper(g), engine.Unlimited))
	}
}
