package cliquebound

import (
	"cmp"
	"context"
	"math"

	"github.com/udsat/udsat/internal/cliques"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// A search shares its time between the root, whose cuts tighten the bound in
// many places at once, and a tree, which is better at the last few units.
type search struct {
	*engine.Coroutine
	task      engine.Task
	separator *separator

	root          *node
	rounds        int
	best, checked fixed // the root's bound, and what it was when its rounds were last a power of two
	gain          fixed // in the doubling before that

	tree                 *tree
	rootSteps, treeSteps int
	lastTree             int // the steps of the last tree to be finished
}

func newSearch(task engine.Task) engine.Engine {
	if task.Tracer != nil {
		return newProver(task)
	}
	s := &search{task: task}
	s.Coroutine = engine.NewCoroutine(task, s.run)
	return s
}

func (s *search) run(ctx context.Context, spend engine.Meter) error {
	m := newMeter(s.task.Graph, spend)
	err := s.start(ctx, m)
	for err == nil && !s.task.Bounds.Closed() {
		if before := m.steps; s.stalled() && s.treeSteps < tuning.CliqueTreeShare*s.rootSteps {
			err = s.branch()
			s.treeSteps += m.steps - before
		} else {
			err = s.cut()
			s.rootSteps += m.steps - before
		}
	}
	return cmp.Or(err, m.pay())
}

// stalled reports whether the root has gained so little that a tree may gain more.
func (s *search) stalled() bool { return s.rounds >= tuning.CliqueFirstCheck && s.gain < one }

// start makes a root of a greedy partition into cliques.
func (s *search) start(ctx context.Context, m *meter) error {
	in, err := newInstance(ctx, s.task, m)
	if err != nil {
		return err
	}
	s.root, s.separator = newNode(newLP(in)), newSeparator(in)
	count := 0
	for clique := range cliques.Greedy(ctx, in.Table) {
		count++
		if s.root.bytes+rowBytes(clique) <= in.rowRoom {
			s.root.shift(s.root.store(clique, 1), one)
		}
		degree := min(in.Graph.Degree(in.List[clique[0]].Member), 128)
		if err := m.charge(degree * (200 + 4*degree)); err != nil {
			return err
		}
	}
	s.task.Bounds.Tighten(count)
	s.best = math.MaxInt64
	return nil
}

// cut runs one round at the root.
func (s *search) cut() error {
	root, start := s.root, s.root.steps
	total, err := root.solve(tuning.CliqueSweeps)
	if err != nil {
		return err
	}
	s.best = min(s.best, total)
	s.task.Bounds.Tighten(int(max(total, 0) / one))
	s.rounds++
	doubled := s.rounds&(s.rounds-1) == 0
	if doubled {
		s.gain, s.checked = s.checked-s.best, s.best
	}
	if doubled || s.rounds%tuning.CliqueRounding == 0 {
		if err := root.round(); err != nil {
			return err
		}
	}
	for _, stage := range []func() error{root.balance, root.measure, root.cover} {
		if err := stage(); err != nil {
			return err
		}
	}
	return s.separator.separate(root.lp, (root.steps-start)*tuning.CliqueRootSeparation/100)
}

// branch bounds one node of the tree for the dual bound.
func (s *search) branch() error {
	bounds := s.task.Bounds
	if dual := bounds.Dual(); s.tree == nil || s.tree.target != dual {
		s.tree = newTree(s.root, s.separator, dual)
	}
	t, start := s.tree, s.root.steps
	if err := t.step(); err != nil {
		return err
	}
	// A tree offers any solution that reaches its target.
	t.steps += s.root.steps - start
	if len(t.stack) == 0 && bounds.Primal() < t.target {
		bounds.Tighten(t.target - 1)
		s.lastTree = t.steps
	}
	return nil
}

// Remaining implements Engine. It takes each tree to be a fixed multiple of the one
// before. Until a tree has a leaf, the root stands for the first, with what it may still gain.
func (s *search) Remaining() engine.Effort {
	const growth = tuning.CliqueGrowth
	t := s.tree
	if s.rounds < 2*tuning.CliqueFirstCheck && (s.rounds < 4 || s.best-tuning.CliqueEarlyGains*s.gain < fixed(s.task.Bounds.Cutoff()+tuning.CliqueHopeless)*one) {
		return engine.Unknown
	}
	if t == nil || t.done == 0 || t.target != s.task.Bounds.Dual() && len(t.stack) > 0 {
		gap := float64(s.best-tuning.CliqueGains*s.gain)/float64(one) - float64(s.task.Bounds.Cutoff()+1)
		return engine.Estimate(float64(s.rootSteps+s.treeSteps) * math.Pow(growth, min(max(gap, 0), 100)) / float64(s.root.perEffort))
	}
	whole := float64(t.steps) / t.done
	if len(t.stack) > 0 {
		whole = max(whole, float64(tuning.CliqueGrowth*s.lastTree))
	}
	trees := float64(max(t.target-s.task.Bounds.Cutoff(), 1))
	steps := whole*(math.Pow(growth, min(trees, 100))-1)/(growth-1) - float64(t.steps)
	return engine.Estimate(max(steps, 0) * (1 + 1.0/tuning.CliqueTreeShare) / float64(s.root.perEffort))
}
