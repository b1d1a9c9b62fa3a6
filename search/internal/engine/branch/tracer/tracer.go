// Package tracer writes the proof of a branch and bound search, after Gocht,
// McBride, McCreesh, Nordström, Prosser and Trimble, "Certifying Solvers for
// Clique and Maximum Common (Connected) Subgraph Problems", CP 2020. Each leaf
// of the search gives a clause over its decisions, and each cover of cliques a
// sum of rows.
//
// The search keeps no reasons, so a propagator repeats its propagation. That gives
// every step its hints, and spares the checker a search of its own.
package tracer

import (
	"cmp"
	"context"
	"fmt"

	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// deleteBatch is how many constraints one rule deletes.
const deleteBatch = 256

// ignoreRest is more steps than the search can take back.
const ignoreRest = 1 << 30

// A writer turns the steps of the search into rules.
type writer struct {
	*analysis
	claim   veripb.Definition // that the set is larger than the bound
	claims  []restatement
	stop    context.CancelFunc
	failure error
	ended   func() error

	levels  []level
	skipped int     // the steps that the search has taken under a level that has failed
	lemma   *clause // why the present level fails, if it does
	cover   veripb.ID
	garbage []veripb.ID

	cliques  map[extension]veripb.ID
	extended []veripb.ID
	covered  []bool // by literal
	sum      []veripb.ID
}

// A level is a step in force, with the lengths of the lists before it.
type level struct {
	trail, open int
	lemmas      []veripb.ID // learnt under it
}

// Write derives Σ X ≤ bound from a search that finds no larger set. The search
// must stop when its context ends.
func Write(ctx context.Context, part *proof.Tracer, bound int, search func(context.Context, Log)) (veripb.ID, error) {
	ps, err := part.Pairs(ctx)
	if err != nil {
		return 0, err
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	w := part.Writer
	r := newRows(w, ps)
	t := &writer{claim: w.Name(veripb.Count(bound+1, part.X...)), stop: stop, ended: ctx.Err, cliques: map[extension]veripb.ID{}}
	claim := r.name(t.claim.Lit)
	t.analysis, t.covered, t.levels = newAnalysis(newPropagator(r, part.Dominated)), make([]bool, len(r.names)), []level{{}}
	t.claims = []restatement{t.firstClaim(claim)}
	t.set(claim, reason{})
	t.propagate()

	search(ctx, t)
	if len(t.levels) > 0 {
		if t.failure == nil && ctx.Err() == nil {
			t.fail("it ends with steps in force")
		}
		return 0, cmp.Or(t.failure, ctx.Err())
	}
	row := w.Pol(t.claim.Implied).AddTimes(t.lemma.id, pb.Weight(len(part.X)-bound)).End()
	w.Delete(append(t.garbage, t.extended...)...)
	return row, nil
}

func (t *writer) Bytes() int { return 0 }

func (t *writer) fail(why string) {
	t.abort(fmt.Errorf("%w: the branch and bound takes a step that its rows do not bear out: %s", engine.ErrFault, why))
}

func (t *writer) abort(err error) {
	t.failure, t.skipped = cmp.Or(t.failure, err), ignoreRest
	t.stop()
}

// settled reports whether the present steps are known to fail.
func (t *writer) settled() bool { return t.skipped > 0 || t.failed || t.lemma != nil }

func (t *writer) literal(p pairs.Pair) lit {
	l := t.byEnds[p.Member][p.Private]
	if l == 0 {
		t.fail("it names a pair that is not a choice")
		return t.firstPair
	}
	return l
}

// Decide assumes literals.
func (t *writer) Decide(literals ...Literal) {
	if t.settled() {
		t.skipped++
		return
	}
	if len(literals) != 1 || literals[0].Member == None || literals[0].Private == None { // a pair fails at once, with no cover
		t.restate()
	}
	t.levels = append(t.levels, level{trail: len(t.trail), open: len(t.open)})
	for _, decision := range literals {
		var l lit
		switch {
		case decision.Private == None:
			l = memberEnd(decision.Member)
		case decision.Member == None:
			l = privateEnd(decision.Private)
		default:
			l = t.literal(pairs.Pair{Member: decision.Member, Private: decision.Private})
		}
		if decision.Negated {
			l = l.not()
		}
		t.set(l, reason{})
	}
	t.propagate()
}

// Backtrack learns why the present level fails, and takes it back.
func (t *writer) Backtrack() {
	if t.skipped > 0 {
		t.skipped--
		return
	}
	top := t.levels[len(t.levels)-1]
	switch {
	case t.lemma != nil:
	case t.failed && t.conflictReason.cause == decided: // the propagator knew the decision to be false
	case t.failed:
		t.lemma = t.conflict()
	case t.cover != 0:
		t.lemma = t.derive(&reason{cause: byClause, clause: &clause{id: t.cover}})
		t.discard(t.cover)
	default:
		t.fail("it leaves a node that propagation does not refute")
		return
	}
	t.discard(top.lemmas...)
	t.undo(top.trail)
	t.levels, t.open, t.cover = t.levels[:len(t.levels)-1], t.open[:top.open], 0
	t.dropClaims()
	if err := t.w.Err(); err != nil {
		t.abort(err)
	}
	if t.lemma != nil && len(t.levels) > 0 {
		t.learn()
	}
}

// learn propagates the lemma, unless it shows as it stands that this level fails too.
func (t *writer) learn() {
	lemma, top := t.lemma, &t.levels[len(t.levels)-1]
	for _, l := range lemma.lits {
		if !t.holds[l.not()] {
			t.lemma, top.lemmas = nil, append(top.lemmas, lemma.id)
			if !t.apply(lemma) {
				t.open = append(t.open, lemma)
			}
			t.propagate()
			return
		}
	}
}

// discard deletes constraints, some time after the next rule.
func (t *writer) discard(ids ...veripb.ID) {
	if len(t.garbage) >= deleteBatch {
		t.w.Delete(t.garbage...)
		t.garbage = t.garbage[:0]
	}
	t.garbage = append(t.garbage, ids...)
}
