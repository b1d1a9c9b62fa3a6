package verify

import (
	"math/big"

	"github.com/udsat/udsat/cmd/udsat/internal/solution"
	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search"
)

// objectiveFits reports whether a set of the given size can have the stated
// objective. Each of its n terms may be off by the tolerance, up to a quarter in all.
func (j *judge) objectiveFits(stated solution.Number, size int) bool {
	n := j.g.N()
	targets := []int{size}
	switch format := j.file.Format; {
	case j.Parameter.Smallest() && format != solution.Udsat && format != solution.SAT:
		targets = []int{size, -size}
	case j.Parameter.Smallest() || format == solution.Udsat:
	case format == solution.SAT: // the cost is the number of vertices left out
		targets = []int{n - size, -size}
	case format == solution.PB:
		targets = []int{size, -size, n - size}
	default: // OPB and MPS minimise
		targets = []int{size, -size}
	}
	value, tolerance := stated.Rat(), big.NewRat(int64(min(max(n, 1), precision/4)), precision)
	for _, target := range targets {
		if near(value, target, tolerance) {
			return true
		}
	}
	return false
}

// isTightCost reports whether p solves the tight model as MaxSAT at the stated
// cost, which there counts down from an upper bound and not from n.
func (j *judge) isTightCost(p solution.Point, size int) bool {
	if j.file.Format != solution.SAT || j.Parameter != search.UpperDomination {
		return false
	}
	model, err := tight.Build(j.g, nil)
	if err != nil || !near(p.Objective.Rat(), len(model.Objective)-size, new(big.Rat)) {
		return false
	}
	assignment := make(pb.Assignment, model.Vars+1)
	for _, v := range p.Values {
		if int(v.Column) <= model.Vars {
			assignment[v.Column] = v.Number == "1"
		}
	}
	for row := range model.Rows {
		if !assignment.Satisfies(row) {
			return false
		}
	}
	return true
}
