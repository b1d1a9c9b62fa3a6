package branch

import (
	"context"

	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/branch/tracer"
)

// forecastSuffices reports whether the rest of the dry run can be left out. A proof
// that is not kept loses only time by a search that does not finish.
func (s *search[W]) forecastSuffices() bool {
	t := s.task.Tracer
	return t != nil && !t.Writer.Kept() && !s.mistaken && s.main.spent >= tuning.ProofDryEffort &&
		s.forecast.last.left > 0 && s.forecast.last.cutoff == s.task.Bounds.Cutoff()
}

// wait charges a turn without taking it, so that the other provers get the time that a
// dry run would have left them. It writes the proof once the forecast has been charged.
func (s *search[W]) wait(ctx context.Context, turn engine.Effort) error {
	if s.main.spent += turn; float64(s.main.spent-s.forecast.last.spent) < s.forecast.last.left {
		return nil
	}
	return s.write(ctx, s.task.Bounds.Cutoff())
}

// write searches the tree with logging, unless it holds a solution above bound.
func (s *search[W]) write(ctx context.Context, bound int) error {
	row, err := tracer.Write(ctx, s.task.Tracer, bound, func(ctx context.Context, log tracer.Log) {
		root := s.root()
		newWorker(ctx, s, log).explore(&root)
	})
	if s.mistaken = s.task.Bounds.Primal() > bound; s.mistaken {
		return nil
	} else if err == nil {
		s.task.Proved(bound, row)
	}
	return err
}
