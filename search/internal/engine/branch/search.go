package branch

import (
	"cmp"
	"context"
	"sync"

	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/branch/tracer"
)

// A search is what the workers on one problem share. Each call of Run lends its goroutine to one worker.
type search[W bitset.Fixed] struct {
	*instance[W] // nil until the first Run
	task         engine.Task
	roots        []node[W] // of the tree, or of the task's share of it
	main         *pass[W]  // at the cutoff of the task

	// The bounds of the root by the two covers, and where its relaxation ended.
	integral, fractional int
	start                warmStart

	mu       sync.Mutex // guards what follows, the effort of each pass, and the preparation
	idle     []*worker[W]
	trials   trials[W]
	forecast forecast[W]
	mistaken bool // a proof was begun on a forecast, and met a better solution
}

func newSearch[W bitset.Fixed](task engine.Task) *search[W] {
	return &search[W]{task: task, main: newPass[W](nil, 0)}
}

func (s *search[W]) Run(ctx context.Context, turn engine.Effort) (engine.Effort, error) {
	if s.forecastSuffices() {
		return turn, s.wait(ctx, turn)
	}
	k := s.takeWorker(ctx)
	if k == nil {
		return 0, ctx.Err()
	}
	k.ctx, k.turn = ctx, turn
	s.renewForecast(k)
	err := s.serve(k)
	for err == nil && k.poll() {
		err = s.serve(k)
	}
	return s.putWorker(k), cmp.Or(err, ctx.Err())
}

// serve lets k work on one pass, until that or its turn ends.
func (s *search[W]) serve(k *worker[W]) error {
	s.mu.Lock()
	p, before := s.choosePass(), k.spent()
	s.mu.Unlock()

	k.join(p)
	exhausted := p.pool.serve(k.explore)

	s.mu.Lock()
	p.spent += k.spent() - before
	if p != s.main {
		s.trials.spent += k.spent() - before
	}
	s.mu.Unlock()
	if exhausted && !s.task.Bounds.Closed() {
		return s.conclude(k.ctx, max(p.cutoff, s.task.Bounds.Cutoff()))
	}
	return nil
}

func (s *search[W]) Close() {}

// takeWorker returns nil if ctx ends before the search is prepared.
func (s *search[W]) takeWorker(ctx context.Context) *worker[W] {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.instance == nil && !s.prepare(ctx) {
		s.instance = nil
		return nil
	}
	last := len(s.idle) - 1
	if last < 0 {
		return newWorker(ctx, s, nil)
	}
	k := s.idle[last]
	s.idle = s.idle[:last]
	return k
}

// putWorker ends the turn of k, and returns the effort that it spent.
func (s *search[W]) putWorker(k *worker[W]) engine.Effort {
	s.mu.Lock()
	defer s.mu.Unlock()
	spent := k.spent()
	k.work, k.nextPoll = 0, 0
	s.idle = append(s.idle, k)
	return spent
}

// prepare bounds the root and starts the main pass, unless ctx ends first.
func (s *search[W]) prepare(ctx context.Context) bool {
	if s.instance = newInstance[W](ctx, s.task); s.instance == nil {
		return false
	}
	s.roots = []node[W]{s.root()}
	s.main = newPass(s.roots, 0)
	if s.task.Tracer != nil {
		s.idle = append(s.idle, newWorker(ctx, s, tracer.NewDryRun(s.g.N())))
		s.idle[0].work = s.setupWork()
		return true
	}
	k, root := newWorker(ctx, s, nil), s.unfoldedRoot()
	s.idle = append(s.idle, k)
	k.work = s.setupWork()
	if k.propagate(&root) {
		s.boundRoot(k, &root)
	}
	if s.task.Share.Count > 1 {
		s.roots = k.subtrees(s.task.Share)
		s.main = newPass(s.roots, 0)
	}
	return ctx.Err() == nil
}

// boundRoot tightens the dual bound by the two covers of the propagated root.
func (s *search[W]) boundRoot(k *worker[W], root *node[W]) {
	s.integral = root.certain() + k.coverSize(root, s.g.N())
	s.task.Bounds.Tighten(s.integral)
	if !s.task.Bounds.Closed() && s.g.N() >= tuning.RelaxVertices && s.task.MeanDegree() <= tuning.RelaxDegree {
		s.relaxRoot(k, root)
	}
}

func (s *search[W]) relaxRoot(k *worker[W], root *node[W]) {
	paired := root.paired[member].Count()
	s.start = newWarmStart(s.g)
	s.fractional = paired + k.relax(root, &s.start, s.task.Bounds.Cutoff()-paired, tuning.RelaxRootRounds)
	s.task.Bounds.Tighten(s.fractional)
}

// relaxationPays reports whether the fractional cover gains enough at the root to be used at every node.
func (s *search[W]) relaxationPays(cutoff int) bool {
	gain, gap := s.integral-s.fractional, s.fractional-cutoff
	return s.start.weight != nil && float64(gain) >= tuning.RelaxGain+tuning.RelaxGainPerGap*float64(gap)
}

// conclude records that the tree holds no solution above bound.
func (s *search[W]) conclude(ctx context.Context, bound int) error {
	if s.task.Tracer == nil {
		s.task.Bounds.Tighten(bound)
		return nil
	}
	return s.write(ctx, bound)
}
