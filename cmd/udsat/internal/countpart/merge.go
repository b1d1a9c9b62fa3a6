package countpart

import (
	"fmt"
	"slices"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/internal/polynomial"
)

// Merge returns the count of the graph from one part or more, unless a part is missing, repeated or foreign.
func Merge(parts []*Part) (polynomial.Polynomial, error) {
	first, present := parts[0], map[int]*Part{}
	for _, p := range parts {
		if err := first.matches(p); err != nil {
			return nil, err
		}
		if twin := present[p.Subtree.Index]; twin != nil {
			return nil, fmt.Errorf("subtree %s is repeated, in %s and %s", p.Subtree, twin.name, p.name)
		}
		present[p.Subtree.Index] = p
	}
	if len(parts) < first.Subtree.Count {
		return nil, fmt.Errorf("missing subtree %s of the count in %s", result.MissingShares(present, first.Subtree.Count), first.name)
	}
	total := polynomial.Single(0)
	for i := range first.Factors {
		var sum polynomial.Polynomial
		if at := slices.IndexFunc(parts, func(p *Part) bool { return p.Factors[i].Whole }); at >= 0 {
			sum = parts[at].Factors[i].Sizes
		} else {
			for _, p := range parts {
				sum = sum.Plus(p.Factors[i].Sizes)
			}
		}
		total = total.Times(sum)
	}
	return total, nil
}

func (p *Part) matches(other *Part) error {
	switch {
	case p.Graph != other.Graph || p.N != other.N || p.M != other.M:
		return fmt.Errorf("%s and %s are subtrees of different graphs, or of one graph with its vertices in different orders", p.name, other.name)
	case p.Release != other.Release || len(p.Factors) != len(other.Factors):
		return fmt.Errorf("%s and %s come from different builds of udsat, %q and %q, which may cut the search differently",
			p.name, other.name, p.Release, other.Release)
	case p.Subtree.Count != other.Subtree.Count:
		return fmt.Errorf("%s is one of %d parts, and %s one of %d", p.name, p.Subtree.Count, other.name, other.Subtree.Count)
	}
	return nil
}
