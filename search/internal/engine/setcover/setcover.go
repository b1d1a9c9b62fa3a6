// Package setcover finds the domination numbers γ and i, by branch and bound on set
// covering: reductions and a split into components at every node, a Lagrangian
// bound, and columns fixed by their costs. It asks for a cover as small as the
// lower bound and raises the bound on failure, so the bound grows as it runs.
// Good sets in the meantime are the job of local search.
//
// For i the columns must be independent. The reductions see to that, and the bound ignores it.
//
// Dense graphs have a simpler search too (dense.go).
package setcover

import (
	"context"
	"errors"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// Spec describes the engine. Results call it branch, like the branch and bound for Γ.
var Spec = engine.Spec{
	Method: "branch", Kind: engine.Exact, Solves: true,
	Accepts: engine.Covering,
	New:     func(task engine.Task) engine.Engine { return &search{task: task} },
}

// steps counts entries of rows and columns read.
type steps int64

// errPaused unwinds the recursion at the end of a turn.
var errPaused = errors.New("the turn is over")

type search struct {
	task   engine.Task
	root   *node
	rounds int // of subgradient steps at the root
	shown  int // members of the root's cover that have been offered
	budget steps
}

// A node asks whether a matrix has a cover of at most limit columns. The tree
// is kept in nodes and parts, not on the stack, so that Run can pause.
type node struct {
	taken        []graph.Vertex
	parts        []*part // still to be covered
	lower, limit int     // lower counts taken and all parts
}

// A part is a component of a node, and the attempt to cover it with asked columns.
type part struct {
	relaxation
	lower, asked int
	open         []branch
	child        *node // for open[0]
}

func (s *search) Run(ctx context.Context, turn engine.Effort) (engine.Effort, error) {
	budget := steps(min(turn, engine.Unlimited/tuning.ListStepsPerEffort)) * tuning.ListStepsPerEffort
	s.budget = budget
	err := s.resume(ctx)
	if errors.Is(err, errPaused) || s.task.Bounds.Closed() {
		err = nil
	}
	return engine.Effort((budget - s.budget) / tuning.ListStepsPerEffort), err
}

func (s *search) Remaining() engine.Effort { return engine.Unknown }

func (s *search) Close() {}

func (s *search) resume(ctx context.Context) error {
	g, bounds := s.task.Graph, s.task.Bounds
	if err := s.pause(ctx); err != nil {
		return err
	}
	if s.root == nil {
		s.root = s.newNode(ctx, newRootReduction(s.task.Problem), g.N(), 0)
	}
	for ; s.rounds < tuning.CoverRootRounds && s.pause(ctx) == nil; s.rounds++ {
		s.tighten(ctx, s.root, tuning.CoverMoves)
		bounds.Tighten(s.root.lower)
	}
	err := s.explore(ctx, s.root, s.task.Memory)
	bounds.Tighten(s.root.lower)
	if len(s.root.taken) > s.shown {
		s.shown = len(s.root.taken)
		bounds.Offer(s.completed())
	}
	return err
}

// completed returns the incumbent, with the covers of the solved parts in place of its own.
func (s *search) completed() []graph.Vertex {
	g, incumbent := s.task.Graph, s.task.Bounds.Incumbent()
	if s.task.Independent {
		return domset.Independent(g, slices.AppendSeq(slices.Concat(s.root.taken, incumbent), g.Vertices()))
	}
	set, _ := domset.Repair(g, slices.Concat(incumbent, s.root.taken)) // it drops the earliest first
	return set
}

// pause returns the reason to stop, if there is one.
func (s *search) pause(ctx context.Context) error {
	if ctx.Err() == nil && (s.budget <= 0 || s.task.Bounds.Closed()) {
		return errPaused
	}
	return ctx.Err()
}

func (s *search) newNode(ctx context.Context, r *reduction, limit, moves int) *node {
	coverable := r.run(func() bool { return ctx.Err() != nil })
	s.budget -= r.work + steps(2*r.size())
	n := &node{taken: r.taken, lower: len(r.taken), limit: limit}
	if !coverable || n.lower > limit {
		n.lower = limit + 1
		return n
	}
	for _, p := range r.components() {
		next := &part{relaxation: newRelaxation(p)}
		next.lower = max(1, next.value.ceiling())
		n.parts, n.lower = append(n.parts, next), n.lower+next.lower
	}
	s.tighten(ctx, n, moves)
	return n
}

func (s *search) tighten(ctx context.Context, n *node, moves int) {
	for _, p := range n.parts {
		s.budget -= p.improve(moves, p.lower+n.limit-n.lower, func() bool { return ctx.Err() != nil })
		n.raise(p, p.value.ceiling())
	}
}

func (n *node) raise(p *part, lower int) {
	if lower > p.lower {
		n.lower, p.lower = n.lower+lower-p.lower, lower
	}
}

// explore returns nil once n is decided: it has a cover, n.taken, unless n.lower > n.limit.
func (s *search) explore(ctx context.Context, n *node, memory engine.Bytes) error {
	for _, p := range n.parts {
		memory -= p.bytes()
	}
	for n.lower <= n.limit && len(n.parts) > 0 {
		p := n.parts[0]
		if p.child == nil {
			if err := s.pause(ctx); err != nil {
				return err
			}
			if memory < p.bytes() {
				return engine.ErrMemory
			}
			s.descend(ctx, n, p)
		}
		child := p.child
		if err := s.explore(ctx, child, memory); err != nil {
			return err
		}
		p.child, p.open = nil, p.open[1:]
		if child.lower <= child.limit {
			n.raise(p, len(child.taken))
			n.taken, n.parts = append(n.taken, child.taken...), n.parts[1:]
		} else if len(p.open) == 0 {
			n.raise(p, p.asked+1)
		}
		if n == s.root {
			s.task.Bounds.Tighten(n.lower)
		}
	}
	return nil
}

// descend makes the child of p's next branch. Only the last part of an inner
// node may use all the room that is left; the others need their least cover.
func (s *search) descend(ctx context.Context, n *node, p *part) {
	if len(p.open) == 0 {
		p.asked = p.lower
		if len(n.parts) == 1 && n != s.root {
			p.asked += n.limit - n.lower
		}
		p.open = p.branches(p.asked)
	}
	r := newReduction(p.matrix)
	for _, c := range p.open[0].omit {
		r.column.drop(c, &r.row)
	}
	for _, c := range p.open[0].take {
		r.take(c)
	}
	p.child = s.newNode(ctx, r, p.asked, tuning.CoverMoves)
}
