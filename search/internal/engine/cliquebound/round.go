package cliquebound

// Rounding takes pairs greedily in order of level: those of large x first, and
// then those that the weights cover least. It succeeds where x is nearly
// integral, which is mostly deep in the tree.

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/pairs"
)

// round suggests the set that it finds, and offers it if that is a solution or can be made one.
func (l *lp) round() error {
	const grades = 48 // between x = 1 and x = 0
	var byGrade [grades * 4 / 3][]pairs.Index
	for p := range pairs.Index(len(l.level)) {
		if l.live(p) {
			grade := min(max((l.full-l.level[p])*grades/l.full, 0), fixed(len(byGrade)-1))
			byGrade[grade] = append(byGrade[grade], p)
		}
		if err := l.charge(listSteps); err != nil {
			return err
		}
	}
	g := l.Graph
	var set []graph.Vertex
	dominated, barred := make([]bool, g.N()), make([]bool, g.N())
	for _, list := range byGrade {
		for _, p := range list {
			if pair := l.List[p]; !dominated[pair.Private] && !barred[pair.Member] {
				set = append(set, pair.Member)
				for _, w := range g.Closed(pair.Member) {
					dominated[w] = true
				}
				for _, v := range g.Closed(pair.Private) {
					barred[v] = true
				}
			}
			if err := l.charge(4); err != nil {
				return err
			}
		}
	}
	l.task.Bounds.Suggest(slices.Clone(set))
	if len(set) <= l.task.Bounds.Primal() {
		return nil
	}
	feasible := true
	for v := range g.Vertices() {
		feasible = feasible && (dominated[v] || !l.task.MustDominate(v))
	}
	if feasible {
		l.task.Bounds.Offer(set)
	} else if l.task.MinimalDominating() {
		set, _ = domset.Repair(g, set)
		l.task.Bounds.Offer(set)
	}
	return nil
}
