// Package polynomial holds numbers of sets by size, as generating polynomials.
// Those of disjoint families of sets add, and those of components multiply.
package polynomial

import (
	"math/big"
	"slices"
)

// A Term is the number of sets that have Size members.
type Term struct {
	Size int      `json:"size"`
	Sets *big.Int `json:"sets"`
}

// A Polynomial lists its positive terms by rising size. No function changes one.
type Polynomial []Term

// Single returns the polynomial of one set.
func Single(size int) Polynomial { return Polynomial{{size, big.NewInt(1)}} }

// Of returns the polynomial of counts[k] sets of each size k.
func Of(counts []uint64) (p Polynomial) {
	for size, count := range counts {
		if count > 0 {
			p = append(p, Term{size, new(big.Int).SetUint64(count)})
		}
	}
	return p
}

// Total returns the number of sets of all sizes.
func (p Polynomial) Total() *big.Int {
	total := new(big.Int)
	for _, t := range p {
		total.Add(total, t.Sets)
	}
	return total
}

// Plus returns p + q.
func (p Polynomial) Plus(q Polynomial) Polynomial {
	terms := slices.Concat(p, q)
	slices.SortFunc(terms, func(a, b Term) int { return a.Size - b.Size })
	sum := terms[:0]
	for _, t := range terms {
		if last := len(sum) - 1; last >= 0 && sum[last].Size == t.Size {
			sum[last].Sets = new(big.Int).Add(sum[last].Sets, t.Sets)
		} else {
			sum = append(sum, t)
		}
	}
	return sum
}

// Times returns p · q.
func (p Polynomial) Times(q Polynomial) Polynomial {
	if len(p) == 0 || len(q) == 0 {
		return nil
	}
	least := p[0].Size + q[0].Size
	product := make(Polynomial, p[len(p)-1].Size+q[len(q)-1].Size-least+1)
	var term big.Int
	for _, a := range p {
		for _, b := range q {
			if t := &product[a.Size+b.Size-least]; t.Sets == nil {
				*t = Term{a.Size + b.Size, new(big.Int).Mul(a.Sets, b.Sets)}
			} else {
				t.Sets.Add(t.Sets, term.Mul(a.Sets, b.Sets))
			}
		}
	}
	return slices.DeleteFunc(product, func(t Term) bool { return t.Sets == nil })
}
