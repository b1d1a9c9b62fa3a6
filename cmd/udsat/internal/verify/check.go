package verify

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/cmd/udsat/internal/solution"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/search"
)

// A finding is the outcome of checking one reading.
type finding struct {
	set       []graph.Vertex // in rising order; nil if a value is not binary
	core      []graph.Vertex // all of set, except for γ, where it is a minimal dominating set within it
	kind      string         // of set, such as "minimal dominating"
	fault     string         // why it is invalid, or empty
	missing   string         // says which vertex has no value, though the file gives its zeros
	meetsRows bool           // z or y meet the rows of a formulation
	relaxed   bool           // a value is fractional, whichever vertex it belongs to
	checked   []string       // what held, beside the set
	notes     []string
}

func (f *finding) describe() string {
	return aSet(f.kind) + " of " + result.Count(len(f.set), "vertex", "vertices")
}

func (j *judge) check(ctx context.Context, p solution.Point, r reading) (*finding, error) {
	f := &finding{notes: slices.Clone(r.notes), missing: j.missing(r)}
	set := []graph.Vertex{}
	for _, e := range r.x {
		one, binary := round(e.Number)
		if !binary {
			f.fault, f.relaxed = notBinary(e.Value, "the value of vertex "+j.display(e.vertex)), fractional(e.Number)
			return f, nil
		}
		if one {
			set = append(set, e.vertex)
		}
	}
	f.set = slices.Sorted(slices.Values(set))
	if f.set == nil {
		f.set = set
	}
	if f.fault = j.checkSet(f, set, r.private); f.fault != "" {
		return f, nil
	}
	switch {
	case p.Objective != "" && !j.objectiveFits(p.Objective, len(set)) && !j.isTightCost(p, len(set)):
		f.fault = fmt.Sprintf("the file states the objective %s, which does not match the set's size, %d", p.Objective, len(set))
		return f, nil
	case p.Objective != "":
		f.checked = append(f.checked, "the objective "+string(p.Objective))
	case f.missing != "":
		f.fault = f.missing
		return f, nil
	}
	if f.missing != "" {
		f.notes = append(f.notes, f.missing+"; the objective bears out that it is 0")
	}
	return f, j.checkRows(ctx, f, p, r.aux)
}

func (j *judge) missing(r reading) string {
	if !r.dense || len(r.x) >= j.g.N() {
		return ""
	}
	given := make([]bool, j.g.N())
	for _, e := range r.x {
		given[e.vertex] = true
	}
	return fmt.Sprintf("the file gives values to %d of the %d vertices, and none to vertex %s",
		len(r.x), j.g.N(), j.display(graph.Vertex(slices.Index(given, false))))
}

// notBinary words the fault of a value, which is called unnamed if it has no name.
func notBinary(v solution.Value, unnamed string) string {
	if v.Name != "" {
		unnamed = printable(v.Name)
	}
	fault := fmt.Sprintf("%s is %s, which is not 0 or 1 within %s", unnamed, v.Number, Tolerance)
	if fractional(v.Number) {
		fault += "; a fractional value suggests that a relaxation was solved"
	}
	return fault
}

// checkSet leaves the decision to package cert, and returns its fault in the user's names.
func (j *judge) checkSet(f *finding, set, private []graph.Vertex) string {
	f.core, f.kind = f.set, j.Parameter.Sets()
	_, err := j.Parameter.Check(j.g, set)
	if err == nil && private != nil {
		err, f.checked = cert.CheckIrredundant(j.g, set, private), append(f.checked, "the private neighbours")
	}
	fault, found := errors.AsType[*cert.Error](err)
	switch {
	case err == nil:
		return ""
	case !found:
		return err.Error()
	case fault.Fault == cert.NoPrivate && j.Parameter == search.Domination: // the model of γ asks for domination alone
		f.core, _ = domset.Repair(j.g, f.set)
		f.kind = "dominating"
		return ""
	}
	return fmt.Sprintf("vertex %s %s", j.display(fault.Vertex), fault.Fault)
}
