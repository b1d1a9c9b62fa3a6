package search

import (
	"context"
	"errors"
	"fmt"
	"time"

	checker "github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
	"github.com/udsat/udsat/search/internal/schedule"
)

// ProofFiles returns the paths of the model and the proof that a stem in Options.Proof stands for.
func ProofFiles(stem string) (opb, pbp string) { return veripb.Names(stem) }

// proves reports whether the options ask for a proof, to keep or to check.
func (o Options) proves() bool { return o.Proof != "" || o.Certify }

func (o Options) proofTarget() veripb.Target { return veripb.Target{Stem: o.Proof, Check: o.Certify} }

// grace is how long the model, the immediate bounds and the checker may run on
// after the context's end, so that a proof that is cut short still has them.
const grace = 500 * time.Millisecond

func withGrace(ctx context.Context) (context.Context, context.CancelFunc) {
	late, cancel := context.WithCancel(context.WithoutCancel(ctx))
	stop := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	return late, func() {
		stop()
		cancel()
	}
}

// The checker holds about checkerBytes for each vertex and each end of an edge. Like all that is linear in
// the graph, that is outside the memory cap; but past linearShare times the cap it would only lose the result.
const checkerBytes, linearShare = 3000, 4

func checkerFits(p *problem.Problem, memory Bytes) bool {
	return Bytes(p.Graph.N()+2*p.Graph.M())*checkerBytes/linearShare <= max(memory, DefaultMemory)
}

// prove schedules the engines again, with tracers, to show that no set is better
// than the dual bound of res. The proof is weaker if ctx ends first or the provers
// give up, and there is none if even the model came too late.
func prove(ctx context.Context, p *problem.Problem, res Result, opts Options, rounds *schedule.Rounds) (Result, error) {
	if opts.Certify && !checkerFits(p, opts.Memory) {
		if res.OutOfMemory, opts.Certify = true, false; opts.Proof == "" {
			return res, nil
		}
	}
	late, cancel := withGrace(ctx)
	defer cancel()
	_, claim := p.Direction.Interval(res.Lower, res.Upper)

	pr, err := proof.Create(late, opts.proofTarget(), p, p.Model)
	if errors.Is(err, context.Canceled) {
		return withProvedBound(p, res, proof.BoundWithoutProof(p), opts)
	} else if err != nil {
		return res, err
	}
	defer pr.Abort()

	config := schedule.Config{Jobs: 1, Memory: engine.Bytes(opts.Memory), Start: res.Set, Cutoff: &claim, Proof: pr, Rounds: rounds}
	config.Engines, config.Forced = opts.provers(p)
	if opts.Logger != nil {
		config.Log = opts.Logger.With("phase", "proof")
	}
	s, err := schedule.New(late, p, config)
	if err != nil {
		return res, blame(err)
	}
	o, err := s.Run(ctx)
	switch {
	case err != nil:
		return res, blame(err)
	case p.Direction.Better(len(o.Set), claim) || !o.Stopped && p.Direction.Better(o.Dual, claim):
		return res, fmt.Errorf("%w: the prover finds a better set than the engines did", ErrFault)
	case p.Direction.Better(len(o.Set), len(res.Set)):
		res.Set = o.Set
		res.Lower, res.Upper = p.Direction.Interval(len(o.Set), claim)
		if res, err = certify(p, res); err != nil {
			return res, err
		}
	}
	res.OutOfMemory = res.OutOfMemory || o.Stopped && o.OutOfMemory
	bound, err := conclude(pr, p, res.Set, &res, opts)
	if err != nil {
		return res, err
	}
	return withProvedBound(p, res, bound, opts)
}

// conclude ends a proof with the best set, and notes in res what became of it. It returns the proof's dual bound.
func conclude(pr *proof.Proof, p *problem.Problem, set []graph.Vertex, res *Result, opts Options) (int, error) {
	bound, checked, err := pr.Conclude(set)
	if err != nil {
		return bound, blame(err)
	}
	if lower, upper := p.Direction.Interval(len(set), bound); checked != nil && (checked.Lower != lower || checked.Upper != upper) {
		return bound, fmt.Errorf("%w: the proof of the bounds %d and %d shows %d and %d", ErrFault, lower, upper, checked.Lower, checked.Upper)
	}
	res.ProofWritten, res.Certified = opts.Proof != "", checked != nil
	return bound, nil
}

// blame makes a fault of the checker's rejection.
func blame(err error) error {
	if errors.As(err, new(*checker.Rejection)) && !errors.Is(err, ErrFault) {
		return fmt.Errorf("%w: the checker rejects the proof: %w", ErrFault, err)
	}
	return err
}

// withProvedBound gives res the dual bound of its proof. Where that is weaker and no
// file has to match the result, the search's own bound stays, uncertified.
func withProvedBound(p *problem.Problem, res Result, bound int, opts Options) (Result, error) {
	lower, upper := p.Direction.Interval(len(res.Set), bound)
	weaker := upper-lower > res.Upper-res.Lower
	res.Stopped = res.Stopped || weaker
	if weaker && opts.Proof == "" {
		res.Certified = false
	} else {
		res.Lower, res.Upper = lower, upper
	}
	return certify(p, res)
}
