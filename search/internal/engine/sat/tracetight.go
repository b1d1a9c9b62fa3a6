package sat

import (
	"context"
	"maps"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// deriveTight derives from the part's pairs the rows of the tight model, and the
// link between its score and the size of the set.
func (t *tracer) deriveTight(ctx context.Context) error {
	ps, err := t.part.Pairs(ctx)
	if err != nil {
		return err
	}
	ps.LinkAll()
	core := t.model.tight
	var members []veripb.ID // each member has one of the model's pairs
	for v := range ps.Graph.Vertices() {
		if err := ctx.Err(); err != nil {
			return err
		}
		members = append(members, t.namePairs(ps, v, maps.Collect(core.Pairs(v))))
	}

	first := t.w.Last() + 1
	unions := maps.Collect(core.Unions())
	for union, lits := range core.Unions() {
		t.names[union] = t.w.Name(veripb.Count(1, t.lits(lits)...)).Lit
	}
	last := t.w.Last()
	for row := range core.Rows {
		if err := ctx.Err(); err != nil {
			return err
		}
		t.w.RUP(t.renamed(row))
	}

	// Each pair lies in Scale cliques, each of which has no other.
	var cliques []veripb.ID
	for _, term := range core.Objective {
		if err := ctx.Err(); err != nil {
			return err
		}
		cliques = append(cliques, t.atMostOne(unions[term.Lit], term.Lit))
	}
	if len(members) > 0 {
		t.link = t.w.Pol(members...).Times(core.Scale).Add(cliques...).End()
	}
	t.w.Delete(append(members, cliques...)...)
	t.w.DeleteRange(first, last)
	return nil
}

// namePairs gives the model's pairs of one member their variables, and refutes
// those that the model leaves out. It derives that the member has one of the model's.
func (t *tracer) namePairs(ps *proof.Pairs, v graph.Vertex, inModel map[graph.Vertex]pb.Lit) veripb.ID {
	member := ps.Rows(proof.End{Side: proof.Member, Vertex: v})
	clause, hints := []pb.Lit{member.Lit.Not()}, []veripb.ID{member.Some}
	for _, p := range ps.ByMember[v] {
		if l, kept := inModel[ps.List[p].Private]; kept {
			t.names[l], clause = ps.Lits[p], append(clause, ps.Lits[p])
		} else {
			hints = append(hints, t.w.Clause([]pb.Lit{ps.Lits[p].Not()}))
		}
	}
	return t.w.Clause(clause, hints...)
}

// atMostOne derives Σ pairs ≤ met, taking in one pair at a time.
func (t *tracer) atMostOne(pairs []pb.Lit, met pb.Lit) veripb.ID {
	first := t.w.Last() + 1
	rest := []pb.Term{{Coef: 1, Lit: t.lit(met)}} // what the next pair implies
	var sum veripb.ID
	for i, p := range pairs {
		count, absent := pb.Weight(i+1), t.lit(p.Not())
		step := t.w.RUP(pb.Row{Terms: append(rest, pb.Term{Coef: count, Lit: absent}), Bound: count})
		if i > 0 {
			step = t.w.Pol(step).AddTimes(sum, count-1).Divide(count).End()
		}
		sum, rest = step, append(rest, pb.Term{Coef: 1, Lit: absent})
	}
	t.w.DeleteRange(first, sum-1)
	return sum
}
