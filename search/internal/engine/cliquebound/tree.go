package cliquebound

// The tree asks whether any solution is as large as the dual bound. That is the
// easiest question whose answer tightens it, and lets reduced costs remove the
// most pairs. Each node starts from its parent's weights and adds rows of its own.

import (
	"math"

	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

type tree struct {
	separator *separator
	target    int
	stack     []branch
	steps     int
	// done is the share of the tree that is searched, taking the children of a node to be equal.
	done float64
	log  *treeLog // nil without a proof
}

// A branch is a node that is yet to be bounded.
type branch struct {
	*node
	share float64
}

func newTree(root *node, s *separator, target int) *tree {
	return &tree{separator: s, target: target, stack: []branch{{root.clone(), 1}}}
}

// step bounds the node on top of the stack, and replaces it by its children, if any.
func (t *tree) step() error {
	last := len(t.stack) - 1
	b := t.stack[last]
	t.stack[last], t.stack = branch{}, t.stack[:last]
	refuted, err := t.refute(b.node)
	if refuted && err == nil {
		t.log.leave(b.node)
	}
	if err != nil || refuted {
		t.done += b.share
		return err
	}
	if err := b.round(); err != nil {
		return err
	}
	e, err := b.choose()
	if err != nil {
		return err
	}
	if e == noEnd {
		b.task.Bounds.Offer(b.members())
		t.log.leave(b.node)
		t.done += b.share
		return nil
	}
	size := b.size()
	for _, waiting := range t.stack {
		size += waiting.size()
	}
	if size > b.treeRoom {
		return engine.ErrMemory
	}
	with, without := b.clone(), b.node
	t.log.split(e)
	with.include(e)
	without.exclude(e)
	t.stack = append(t.stack, branch{without, b.share / 2}, branch{with, b.share / 2})
	return b.charge(len(t.stack))
}

// refute reports whether it can show that no solution of n reaches the target.
// If not, n is left propagated and measured.
func (t *tree) refute(n *node) (bool, error) {
	target := fixed(t.target) * one
	for best, stalled := fixed(math.MaxInt64), false; ; {
		if feasible, err := n.propagate(); err != nil || !feasible {
			return !feasible, err
		}
		if err := n.measure(); err != nil || stalled {
			return false, err
		}
		if t.log == nil { // a proof knows a row by its list
			if err := n.shorten(); err != nil {
				return false, err
			}
		}
		start := n.steps
		if err := n.cover(); err != nil {
			return false, err
		}
		total, err := n.solve(tuning.CliqueSweeps)
		if err == nil && t.log.bounded(n, total, target) && total >= target {
			err = n.fix(total, target)
		}
		if err != nil || total < target {
			return total < target, err
		}
		if err := t.separator.separate(n.lp, (n.steps-start)*tuning.CliqueNodeSeparation/100); err != nil {
			return false, err
		}
		best, stalled = min(best, total), best-total < (total-target)/tuning.CliqueProgress+one/1000
	}
}

var noEnd = end{vertex: -1}

// choose returns the undecided end to branch on, or noEnd. It wants x far from
// both answers: a fractional value at the end, and much around it to remove.
func (n *node) choose() (end, error) {
	best, most := noEnd, -1.0
	for s := range side(2) {
		for v := range n.Graph.Vertices() {
			if err := n.charge(2*listSteps + n.Graph.Degree(v)); err != nil {
				return noEnd, err
			}
			if n.included[s][v] || !n.open(end{s, v}) {
				continue
			}
			own, around := n.use[s][v], fixed(0)
			for _, u := range n.Graph.Closed(v) {
				around += n.use[s.other()][u]
			}
			// Where x is integral, its ends come first, which leads to a solution.
			ifIncluded := max(around-own, 0)*max(n.full-own, 0) + n.full*n.full/1000
			if score := float64(own) * float64(ifIncluded); score > most {
				best, most = end{s, v}, score
			}
		}
	}
	return best, nil
}
