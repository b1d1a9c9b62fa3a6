package tracer

import (
	"slices"

	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A restatement is the claim over the pairs that some decisions leave. The leaves
// below start from it, so that each need not falsify all the other pairs again.
type restatement struct {
	id      veripb.ID
	pairs   []lit
	negated []lit // the decisions
	levels  int   // in force when it was derived
}

// firstClaim states the claim over all the pairs.
func (t *writer) firstClaim(claim lit) restatement {
	first := restatement{id: t.w.Pol(t.claim.Implies, t.ps.Count()).End(), negated: []lit{claim.not()}}
	for p := range lit(len(t.ps.List)) {
		first.pairs = append(first.pairs, t.firstPair+2*p)
	}
	return first
}

// restate adds a restatement, if enough of the last one's pairs are false.
func (t *writer) restate() {
	last, left := t.claims[len(t.claims)-1], 0
	for _, pair := range last.pairs {
		if !t.holds[pair.not()] {
			left++
		}
	}
	gone := len(last.pairs) - left
	if gone < max(left, tuning.ProofRestatedPairs) {
		return
	}
	next := restatement{pairs: make([]lit, 0, left), levels: len(t.levels)}
	row := pb.Row{Terms: make([]pb.Term, 0, gone+len(t.levels)), Bound: pb.Weight(gone)}
	for _, pair := range last.pairs {
		if !t.holds[pair.not()] {
			next.pairs = append(next.pairs, pair)
			continue
		}
		t.wantFalse(pair)
		row.Terms = append(row.Terms, pb.Term{Coef: 1, Lit: t.names[pair.not()]})
	}
	next.negated = t.explain()
	for _, l := range next.negated {
		row.Terms = append(row.Terms, pb.Term{Coef: row.Bound, Lit: t.names[l]})
	}
	for _, l := range last.negated {
		if !slices.Contains(next.negated, l) {
			next.negated = append(next.negated, l)
		}
	}
	falsified := t.w.RUP(row, t.hints...)
	next.id = t.w.Pol(last.id, falsified).End()
	t.discard(falsified)
	t.claims = append(t.claims, next)
}

// dropClaims deletes the restatements of levels that are no longer in force.
func (t *writer) dropClaims() {
	for last := len(t.claims) - 1; t.claims[last].levels > len(t.levels); last-- {
		t.discard(t.claims[last].id)
		t.claims = t.claims[:last]
	}
}
