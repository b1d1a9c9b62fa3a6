package result

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/udsat/udsat/search"
)

// A Place is a parameter's index in the domination chain, ir ≤ γ ≤ i ≤ α ≤ Γ ≤ IR.
type Place int

// Places is the length of the chain.
const Places = 6

var chain = search.Parameters()

// PlaceOf returns the place of p, or −1 if p is unknown.
func PlaceOf(p search.Parameter) Place { return Place(slices.Index(chain, p)) }

// Parameter undoes PlaceOf.
func (at Place) Parameter() search.Parameter { return chain[at] }

// ParseParameter reads a name in either case, or a symbol such as α or IR.
func ParseParameter(text string) (search.Parameter, error) {
	text = strings.TrimSpace(text)
	name := search.Parameter(strings.ReplaceAll(strings.ToLower(text), "_", "-"))
	for _, p := range chain {
		if p == name || p.Symbol() == text {
			return p, nil
		}
	}
	return "", errors.New("choose from " + strings.ReplaceAll(List(chain).String(), ",", ", "))
}

// A List names parameters in the order of their results, each once.
type List []search.Parameter

// ParseList reads names between commas, of which "all" stands for the whole chain.
func ParseList(text string) (list List, err error) {
	for word := range strings.SplitSeq(text, ",") {
		named := chain
		if !strings.EqualFold(strings.TrimSpace(word), "all") {
			p, err := ParseParameter(word)
			if err != nil {
				return nil, fmt.Errorf("%w, or all", err)
			}
			named = List{p}
		}
		for _, p := range named {
			if !slices.Contains(list, p) {
				list = append(list, p)
			}
		}
	}
	return list, nil
}

func (l List) String() string {
	names := make([]string, len(l))
	for i, p := range l {
		names[i] = string(p)
	}
	return strings.Join(names, ",")
}

// HasGamma reports whether p is Γ or γ, whose results have the field "gamma".
func HasGamma(p search.Parameter) bool { return p == search.UpperDomination || p == search.Domination }

// IsGamma reports whether l is Γ or γ alone, as in the first release.
func (l List) IsGamma() bool { return len(l) == 1 && HasGamma(l[0]) }

const minimum = "minimum"

// Objective returns the field "objective" of p: "minimum" for a smallest set, and else nothing.
func Objective(p search.Parameter) string {
	if PlaceOf(p) < Places/2 {
		return minimum
	}
	return ""
}

// FromFields returns the parameter that a stored result gives. The first release stored only the objective.
func FromFields(p search.Parameter, objective string) (_ search.Parameter, known bool) {
	switch {
	case p != "":
	case objective == minimum:
		p = search.Domination
	default:
		p = search.UpperDomination
	}
	return p, PlaceOf(p) >= 0 && objective == Objective(p)
}

// Title returns the name of p in words, such as "upper domination number".
func Title(p search.Parameter) string { return strings.ReplaceAll(string(p), "-", " ") + " number" }
