package verify

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/cmd/udsat/internal/solution"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/search"
)

var errIrredundance = errors.New("verify does not judge ir, which has no model for another solver to answer; " +
	"udsat solve --parameter irredundance finds it, and checks its own set")

func (o Options) validate() error {
	switch p := cmp.Or(o.Parameter, search.UpperDomination); {
	case p == search.Irredundance:
		return errIrredundance
	case o.Model == encode.UpperIrredundance && p != search.UpperIrredundance:
		return fmt.Errorf("%s is the model of IR, not of %s; add --parameter %[1]s, or leave out --model", o.Model, p.Symbol())
	case slices.Contains(encode.Published(), o.Model) && !result.HasGamma(p):
		return fmt.Errorf("%s is a model of Γ, not of %s; leave out --model", o.Model, p.Symbol())
	}
	return nil
}

// chooseParameter settles what the file answers for. Of udsat's results for several parameters, it keeps those for that one.
func (j *judge) chooseParameter(report *Report) error {
	var named result.List
	for _, point := range j.file.Points {
		if p := namedBy(point); p != "" && !slices.Contains(named, p) {
			if result.PlaceOf(p) < 0 {
				return j.file.Fault(point.Result.Line, "the parameter "+solution.Quote(string(p))+" is not known", "")
			}
			named = append(named, p)
		}
	}
	switch {
	case len(named) > 1 && !slices.Contains(named, j.Parameter):
		return j.file.Fault(0, "the file holds results for "+strings.ReplaceAll(named.String(), ",", ", "), "choose one of them with --parameter")
	case len(named) > 1:
		j.file.Points = slices.DeleteFunc(j.file.Points, func(p solution.Point) bool { return namedBy(p) != j.Parameter })
		report.note("only the file's results for " + j.Parameter.Symbol() + " were judged")
	case len(named) == 0 || named[0] == cmp.Or(j.Parameter, search.UpperDomination):
	case j.Parameter != "":
		report.note(fmt.Sprintf("the result is for %s, but its set is judged against %s, as asked", named[0].Symbol(), j.Parameter.Symbol()))
	default:
		j.Parameter = named[0]
		mark := string(j.Parameter)
		if j.Parameter == search.Domination {
			mark = "a minimum"
		}
		report.note(fmt.Sprintf("the result is marked as %s, so it is judged against %s", mark, j.Parameter.Symbol()))
	}
	j.Parameter = cmp.Or(j.Parameter, search.UpperDomination)
	return j.validate()
}

// namedBy returns the parameter that a result of udsat names, if any. The first release marked only γ.
func namedBy(p solution.Point) search.Parameter {
	switch r := p.Result; {
	case r == nil:
		return ""
	case r.Parameter == "" && r.Minimum:
		return search.Domination
	}
	return search.Parameter(p.Result.Parameter)
}

// aSet completes a kind such as "independent" to "an independent set".
func aSet(kind string) string {
	if strings.HasPrefix(kind, "i") {
		return "an " + kind + " set"
	}
	return "a " + kind + " set"
}
