package search

import (
	"errors"
	"fmt"
	"slices"

	"github.com/udsat/udsat/search/internal/problem"
)

// Validate reports options that are unknown or do not go together. Solve calls it first.
func (o Options) Validate() error {
	if o.Formulation != "" && !slices.Contains(Formulations(), o.Formulation) {
		return fmt.Errorf("unknown formulation %q: choose from %v", o.Formulation, Formulations())
	}
	if o.Engine != "" && !slices.Contains(Engines(), o.Engine) {
		return fmt.Errorf("unknown engine %q: choose from %v", o.Engine, Engines())
	}
	if _, err := o.loop(); err != nil {
		return err
	}
	p := o.parameter()
	if p == nil {
		return o.Parameter.unknown()
	}
	split, withoutFormulation := o.Subtree != Share{}, "for the SAT loop on it, choose the sat engine instead"
	if p.Model == "" {
		withoutFormulation = "drop the formulation"
	}
	for _, rule := range []struct {
		broken bool
		why    string
	}{
		{o.Jobs < 0 || o.Memory < 0 || o.AtLeast < 0, "jobs, memory and at-least cannot be negative"},
		{split && (o.Subtree.Index < 0 || o.Subtree.Index >= o.Subtree.Count), "subtree I/N needs I from 0 to N-1"},
		{o.Formulation != "" && o.Engine != "", "a formulation runs alone on the whole graph: choose it or an engine, not both"},
		{o.Minimum && o.Parameter != "" && o.Parameter != Domination, "minimum asks for the domination number: choose it or another parameter, not both"},
		{o.NoProcesses && (o.Formulation != "" || o.forcedEngine() == SAT), "the SAT loop needs a process of its own, and processes are forbidden"},
		{p.Model == "" && o.proves(), "there are no proofs of " + p.Symbol + ", which has no model: drop proof and certify, or choose another parameter"},
		{p != problem.UpperDomination && o.Formulation != "", "the formulations are models of Γ, not of " + p.Symbol + ": " + withoutFormulation},
		{p.Direction == problem.Minimise && (split || o.AtLeast > 0), "subtree and at-least apply to α, Γ and IR, whose sets are largest, and not to " + p.Symbol},
		{split && (o.Formulation != "" || o.Engine != "" && o.Engine != Branch), "a subtree is a share of the branch engine's search: drop the formulation or engine"},
		{split && o.proves(), "a subtree cannot have a proof or be certified: prove the whole graph instead"},
		{o.tunesLoop() && o.Engine != "" && o.Engine != SAT || o.tunesLoop() && split,
			"encoding, strategy and sat-solver steer the SAT loop: choose a formulation or the sat engine"},
	} {
		if rule.broken {
			return errors.New(rule.why)
		}
	}
	if forced, able := o.forcedEngine(), enginesOf(p); forced != "" && !slices.Contains(able, forced) {
		return fmt.Errorf("the %s engine does not find %s: choose from %v", forced, p.Symbol, able)
	}
	return nil
}
