package schedule

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"

	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// A turn is some effort for one run.
type turn struct {
	part   *part
	run    *run // nil if there is no turn
	length engine.Effort
	due    float64 // the run's effort after it, divided by its share
}

// estimateEvery is the time between two calls of Config.Estimate.
const estimateEvery = time.Second

func (s *Scheduler) takeTurns(ctx context.Context) {
	if len(s.root.open) == 0 {
		return
	}
	s.began = time.Now()
	s.estimated = s.began
	s.deadline, _ = ctx.Deadline()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()

	// Most graphs are settled before more goroutines would have started.
	s.work(ctx, cancel, tuning.SerialEffort)
	var others sync.WaitGroup
	for i := 1; i < s.Jobs && ctx.Err() == nil; i++ {
		others.Go(func() { s.work(ctx, cancel, engine.Unlimited) })
	}
	s.work(ctx, cancel, engine.Unlimited)
	others.Wait()
}

// work takes turns until the tree has had the given effort. It cancels ctx when none is left to take.
func (s *Scheduler) work(ctx context.Context, cancel context.CancelFunc, until engine.Effort) {
	s.mu.Lock()
	defer s.mu.Unlock()
	defer s.changed.Broadcast()
	for s.root.spent < until && ctx.Err() == nil {
		t, open := s.root.propose(s, s.cutoff)
		if open && t.run == nil && s.busy == 0 { // a part may have waited for memory that a later one has just freed
			t, open = s.root.propose(s, s.cutoff)
		}
		s.report(presolveMethod)
		switch {
		case !open || s.failure != nil || t.run == nil && s.busy == 0:
			cancel()
		case t.run == nil:
			s.changed.Wait()
		default:
			s.take(ctx, t)
			s.changed.Broadcast()
		}
	}
}

// take runs one turn, with the tree unlocked meanwhile.
func (s *Scheduler) take(ctx context.Context, t turn) {
	p, r := t.part, t.run
	if p.ctx == nil {
		p.ctx, p.cancel = context.WithCancel(ctx)
	}
	s.memory.grant(p, r)
	if r.engine == nil {
		r.engine = r.spec.New(p.task(r.spec, s.memory.share(p, r.spec), &r.gained))
	}
	s.busy++
	r.running++
	s.charge(t, t.length)
	spent, remaining, err := s.runUnlocked(t)
	s.busy--
	r.running--
	s.charge(t, max(spent, 1)-t.length)

	r.remaining = remaining
	if r.gained.Swap(false) {
		r.lastGain = r.spent
	}
	if err != nil {
		r.over, s.memory.exceeded = true, s.memory.exceeded || errors.Is(err, engine.ErrMemory)
		if !engine.Stopped(p.ctx, err) {
			s.failure = cmp.Or(s.failure, err)
		}
		s.log.ended(p, r, err)
	}
	p.dropFinished()
	s.report(r.spec.Method)
	if s.Estimate != nil && time.Since(s.estimated) >= estimateEvery {
		s.estimated = time.Now()
		s.Estimate(s.timeLeft())
	}
}

func (s *Scheduler) runUnlocked(t turn) (spent, remaining engine.Effort, err error) {
	e, ctx := t.run.engine, t.part.ctx
	s.mu.Unlock()
	defer s.mu.Lock()
	stop := s.log.turn(t.run.spec.Method)
	spent, err = e.Run(ctx, t.length)
	stop(spent)
	if err != nil {
		return spent, engine.Unknown, err
	}
	return spent, e.Remaining(), nil
}

// charge books effort to a run and all above it, and carries its bounds up to the root.
func (s *Scheduler) charge(t turn, spent engine.Effort) {
	t.run.spent += spent
	for p := t.part; p != nil; {
		top := charge(p, spent)
		if p = top.owner; p != nil && p.kernel != nil {
			p.kernel.tighten(t.run.spec.Method)
		}
	}
}
