package tracer

import (
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// maxCliques is the most clique rows that the proof, and so its checker, keeps at a time.
const maxCliques = 1 << 14

// A extension is a clique's row, and one more pair.
type extension struct {
	row  veripb.ID
	pair int64 // a lit, as wide as row so that the map hashes plain memory
}

// Cover sums the claim and the cliques to a row that the propagator's literals falsify.
func (t *writer) Cover(cliques []Clique) {
	if t.settled() {
		return
	}
	if len(t.extended) > maxCliques {
		t.discard(t.extended...)
		t.extended = t.extended[:0]
		clear(t.cliques)
	}
	clear(t.covered)
	claim := &t.claims[len(t.claims)-1]
	sum := append(t.sum[:0], claim.id)
	for _, c := range cliques { // a lone end adds at most 1
		if c.Member != None {
			t.covered[memberEnd(c.Member)], sum = true, append(sum, t.end(memberEnd(c.Member)).has)
		}
		if c.Private != None {
			t.covered[privateEnd(c.Private)], sum = true, append(sum, t.end(privateEnd(c.Private)).has)
		}
		if c.Member != None && c.Private != None {
			sum = append(sum, t.clique(c))
		}
		if len(c.Extra) > maxExtensions && t.ended() != nil {
			t.skipped = ignoreRest
			return
		}
	}
	for _, pair := range claim.pairs {
		switch ends := t.endsOf(pair); {
		case t.covered[ends[0]] || t.covered[ends[1]] || t.covered[pair]:
		case t.holds[pair.not()]:
			t.wantFalse(pair)
		default:
			t.fail("a cover leaves out a pair that can hold")
		}
	}
	for _, l := range claim.negated {
		t.wanted[l.not()] = true
	}
	t.sum, t.cover = sum, t.w.Pol(sum...).End()
}

// clique returns the row x_a + p_b − e_ab + Σ extra ≤ 1, which grows from the
// link of a and b one pair at a time. Cliques often start alike, so each stage is kept.
func (t *writer) clique(c Clique) veripb.ID {
	if len(c.Extra) > maxExtensions {
		t.extended = append(t.extended, t.large(c))
		return t.extended[len(t.extended)-1]
	}
	row := t.ps.Link(pairs.Pair{Member: c.Member, Private: c.Private})
	for i, extra := range c.Extra {
		key := extension{row, int64(t.literal(extra))}
		if t.covered[key.pair], row = true, t.cliques[key]; row == 0 {
			row = t.extend(key, c, c.Extra[:i])
			t.cliques[key], t.extended = row, append(t.extended, row)
		}
	}
	return row
}

func (t *writer) extend(by extension, c Clique, earlier []pairs.Pair) veripb.ID {
	p := t.pair(lit(by.pair))
	excluded := append(t.text[:0], t.names[memberEnd(c.Member).not()], t.names[privateEnd(c.Private).not()])
	hints := append(t.hints[:0], t.exclusion(memberEnd(c.Member), privateEnd(p.Private)), t.exclusion(privateEnd(c.Private), memberEnd(p.Member)))
	for i, other := range earlier {
		excluded = append(excluded, t.names[t.literal(other).not()])
		if i == 0 || earlier[i-1].Member != other.Member {
			if other.Member != p.Member {
				hints = append(hints, t.exclusion(memberEnd(other.Member), privateEnd(p.Private)))
			}
			hints = append(hints, t.end(memberEnd(other.Member)).has)
		}
	}
	excludes, k := t.w.Implication(t.names[by.pair], excluded, hints...), pb.Weight(len(excluded))
	t.text, t.hints = excluded, hints
	t.discard(excludes)
	return t.w.Pol().AddTimes(by.row, k-1).Add(excludes).Divide(k).End()
}
