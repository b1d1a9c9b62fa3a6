// Package schedule is the one scheduler, for solving and proving alike.
//
// Presolve makes a tree of the problem. Its leaves are parts, on which engines
// run; its inner nodes are groups, whose optimum is the sum or the best of their
// children's. A part may have the kernel of a relaxation below it, which is a group
// again. After each turn bounds travel up the tree, and before the next cutoffs travel down.
//
// The open children of a group get effort in proportion to their size, so a hard
// one cannot starve the rest. Within a part each engine has a share that follows its observed progress
// (share.go), and the one that is furthest behind its share goes next, as in stride
// scheduling (Waldspurger and Weihl, 1995). All cores take turns from the one tree.
package schedule

import (
	"cmp"
	"context"
	"log/slog"
	"slices"
	"sync"
	"time"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
)

// A Config steers a Scheduler.
type Config struct {
	// Engines are those that may run. If Forced, none is dropped as unsuited,
	// no join is split, and a part ends when its exact engines do.
	Engines []engine.Spec
	Forced  bool
	Jobs    int
	Memory  engine.Bytes
	// Start, unless empty, is a solution to improve on.
	Start []graph.Vertex
	// Cutoff, unless nil, is a size that a solution must beat to be of interest.
	Cutoff *int
	// Proof, unless nil, gets a derivation of every dual bound. Jobs must then be 1.
	Proof *proof.Proof
	// Rounds, unless nil, is filled by a search, and read by its proof.
	Rounds *Rounds
	// Progress, unless nil, hears each better pair of bounds, one call at a time.
	Progress func(lower, upper int)
	// Estimate, unless nil, hears from time to time how much longer the search may take.
	Estimate func(time.Duration)
	// Log, unless nil, hears what is done and why.
	Log *slog.Logger
}

// A Scheduler works on one problem.
type Scheduler struct {
	Config
	direction problem.Direction
	cutoff    int
	log       *logger
	memory    memory
	sides     map[*presolve.Part]*proof.Tracer // of the join that is being split

	mu      sync.Mutex // guards the tree, and all below
	changed sync.Cond  // a turn has ended
	root    *group
	busy    int // turns under way
	failure error

	began, deadline, estimated time.Time // of Run; the last is when Estimate was last called
	lower, upper               int       // as last reported
}

// An Outcome is what a Scheduler found.
type Outcome struct {
	Set     []graph.Vertex
	Dual    int
	Methods []engine.Method // that proved the parts' dual bounds: distinct, in alphabetical order
	Stopped bool            // a limit left some solutions of interest open
	// Remaining estimates the time that a stopped search would still have taken, or is 0.
	Remaining   time.Duration
	OutOfMemory bool // an engine gave up at the memory cap
}

// New reduces p, and runs the immediate engines on each part. If ctx ends first, the bounds are weaker.
func New(ctx context.Context, p *problem.Problem, c Config) (*Scheduler, error) {
	s := &Scheduler{Config: c, direction: p.Direction, log: newLogger(c.Log), lower: -1}
	s.changed.L, s.memory = &s.mu, memory{total: c.Memory, vertices: p.Graph.N()}
	s.cutoff = -int(p.Direction) * (p.Graph.N() + 1)
	if c.Cutoff != nil {
		s.cutoff = *c.Cutoff
	}
	reduced := presolve.Components(ctx, p)
	s.log.reduced("twins and components", p, reduced)
	var err error
	if s.root, err = s.newGroup(ctx, reduced, marked(p, c.Start), false); err != nil {
		return nil, err
	}
	s.report(cmp.Or(s.root.methods(s, nil)...))
	return s, nil
}

// marked returns the members of a set as marks, or nil if it is empty.
func marked(p *problem.Problem, set []graph.Vertex) (member []bool) {
	if len(set) > 0 {
		member = make([]bool, p.Graph.N())
	}
	for _, v := range set {
		member[v] = true
	}
	return member
}

// Run gives the engines turns until the bounds are closed, ctx ends, or no engine has more to give.
func (s *Scheduler) Run(ctx context.Context) (Outcome, error) {
	s.takeTurns(ctx)
	o := Outcome{Remaining: s.timeLeft(), OutOfMemory: s.memory.exceeded}
	s.root.close()
	s.report(presolveMethod)
	s.log.engineTotals()
	if s.failure != nil {
		return Outcome{}, s.failure
	}
	o.Set, o.Dual, o.Stopped = s.root.solution(nil), s.root.dual, !s.root.closed(s.cutoff) && !s.root.searched()
	o.Methods = s.root.methods(s, nil)
	slices.Sort(o.Methods)
	return o, nil
}

// report passes on the bounds of the whole, if they are new.
func (s *Scheduler) report(source engine.Method) {
	lower, upper := s.direction.Interval(s.root.primal, s.root.dual)
	if lower == s.lower && upper == s.upper {
		return
	}
	s.lower, s.upper = lower, upper
	s.log.improved(source, lower, upper)
	if s.Progress != nil {
		s.Progress(lower, max(lower, upper))
	}
}

// timeLeft converts the best estimate at the rate of the run so far. It is 0 if there is none.
func (s *Scheduler) timeLeft() time.Duration {
	left := s.root.remaining()
	if left >= engine.Unlimited || s.root.spent == 0 {
		return 0
	}
	const forever = 1 << 62
	return time.Duration(min(float64(time.Since(s.began))*float64(left)/float64(s.root.spent), forever))
}

// These name bounds that no engine proved.
const (
	presolveMethod engine.Method = "presolve"
	joinMethod     engine.Method = "join"
)

// forcedMethod returns the name of the forced engine, if there is one.
func (s *Scheduler) forcedMethod() engine.Method {
	if i := slices.IndexFunc(s.Engines, func(e engine.Spec) bool { return e.Kind == engine.Exact }); s.Forced && i >= 0 {
		return s.Engines[i].Method
	}
	return ""
}
