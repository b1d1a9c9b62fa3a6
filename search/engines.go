package search

import (
	"slices"

	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/matchbound"
	"github.com/udsat/udsat/search/internal/engine/sat"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/schedule"
)

// Engines lists the engines that Options.Engine may name.
func Engines() []Engine { return exactEngines(func(engine.Spec) bool { return true }) }

// enginesOf lists those that find a parameter.
func enginesOf(p *problem.Parameter) []Engine {
	return exactEngines(func(e engine.Spec) bool { return e.Solves && e.Accepts(p.Of(&graph.Graph{})) == nil })
}

func exactEngines(test func(engine.Spec) bool) (names []Engine) {
	for _, spec := range schedule.Engines(sat.Default) {
		if name := Engine(spec.Method); spec.Kind == engine.Exact && test(spec) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// forcedEngine returns the one engine that the options name or imply, if any.
func (o Options) forcedEngine() Engine {
	switch {
	case o.tunesLoop():
		return SAT
	case o.Subtree.Count > 1:
		return Branch
	}
	return o.Engine
}

// engines returns the engines that the options allow, and that pass the test.
func (o Options) engines(test func(engine.Spec) bool) []engine.Spec {
	loop, _ := o.loop() // Validate has checked it
	loop.Formulation, loop.AtLeast = tight.Formulation, 0
	return slices.DeleteFunc(schedule.Engines(loop), func(e engine.Spec) bool { return e.Processes && o.NoProcesses || !test(e) })
}

// solvers returns the engines of the search. A forced one proves its own
// bounds, so that it can cross-check the others; only a subtree keeps the matching bound.
func (o Options) solvers() []engine.Spec {
	forced := engine.Method(o.forcedEngine())
	return o.engines(func(e engine.Spec) bool {
		return e.Solves && (forced == "" || e.Method == forced || e.Kind == engine.Heuristic ||
			o.Subtree.Count > 1 && e.Method == matchbound.Spec.Method)
	})
}

// provers returns the engines of the proof. One that the user asks for also writes the proof, where it can.
func (o Options) provers(p *problem.Problem) (provers []engine.Spec, forced bool) {
	method := engine.Method(o.forcedEngine())
	provers = o.engines(func(e engine.Spec) bool { return e.Proves && (e.Method == method || e.Immediate) })
	if slices.ContainsFunc(provers, func(e engine.Spec) bool { return e.Method == method && e.Accepts(p) == nil }) {
		return provers, true
	}
	return Options{NoProcesses: o.NoProcesses}.engines(func(e engine.Spec) bool { return e.Proves }), false
}
