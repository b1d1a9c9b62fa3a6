package cliquebound

// The proof of a tree. The weights of a node, as multipliers of the rows, sum to a
// constraint from which unit propagation finds the bound's conflict, or the pairs that it fixes.

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A treeLog hears the steps of a tree. The nil treeLog does nothing.
type treeLog struct {
	w     *veripb.Writer
	ps    *proof.Pairs
	x     []pb.Lit
	index []pairs.Index // in ps, of each pair of the engine

	// The rows of the programme are known by their first entry, which all nodes share.
	// cliques holds those that were used lately, and older those that are next to be deleted.
	cliques, older map[*pairs.Index]veripb.ID
	terms, room    int // in cliques

	target  int
	claim   veripb.Definition // the set reaches the target
	claimed veripb.ID         // so do the pairs
	levels  []level
	negated []pb.Lit // the claim, and the decision of each further level
	refuted veripb.ID
}

// A level holds what was derived under some decisions.
type level struct {
	rows     []veripb.ID
	covering map[*pairs.Index]veripb.ID
}

func newTreeLog(t *proof.Tracer, ps *proof.Pairs, in *instance) *treeLog {
	l := &treeLog{w: t.Writer, ps: ps, x: t.X, cliques: map[*pairs.Index]veripb.ID{}, room: int(in.rowRoom / tuning.ProofCliqueBytes)}
	for _, p := range in.List {
		i, _ := ps.Find(p)
		l.index = append(l.index, i)
	}
	return l
}

func (l *treeLog) start(target int) {
	l.target, l.claim = target, l.w.Name(veripb.Count(target, l.x...))
	l.claimed = l.w.Pol(l.claim.Implies, l.ps.Count()).End()
	l.levels, l.negated = []level{{}}, []pb.Lit{l.claim.Lit.Not()}
}

// conclude returns the row Σ X < target, once the tree is searched.
func (l *treeLog) conclude() veripb.ID {
	return l.w.Pol(l.claim.Implied).AddTimes(l.refuted, pb.Weight(len(l.x)-l.target+1)).End()
}

// clear deletes what a tree has left.
func (l *treeLog) clear() {
	for _, level := range l.levels {
		l.w.Delete(level.rows...)
	}
	l.w.Delete(l.claimed)
}

func (l *treeLog) keep(id veripb.ID) veripb.ID {
	top := &l.levels[len(l.levels)-1]
	top.rows = append(top.rows, id)
	return id
}

// split starts the child that includes e. Its sibling needs no level: the child's lemma excludes e.
func (l *treeLog) split(e end) {
	if l != nil {
		l.levels, l.negated = append(l.levels, level{}), append(l.negated, l.ps.Rows(e.traced()).Lit.Not())
	}
}

func (e end) traced() proof.End { return proof.End{Side: proof.Side(e.side), Vertex: e.vertex} }

// leave derives that the decisions of a node fail, unless it has given a solution.
func (l *treeLog) leave(n *node) {
	if l == nil || n.task.Bounds.Primal() >= l.target {
		return
	}
	l.prepare(n)
	last := len(l.levels) - 1
	l.refuted = l.w.Clause(l.negated)
	l.w.Delete(l.levels[last].rows...)
	if l.levels, l.negated = l.levels[:last], l.negated[:last]; last > 0 {
		l.keep(l.refuted)
	}
}

// prepare derives the rows by which the checker removes the pairs that include does.
func (l *treeLog) prepare(n *node) {
	for s := range side(2) {
		for v, included := range n.included[s] {
			if included {
				l.ps.Excludes(end{s, graph.Vertex(v)}.traced())
			}
		}
	}
}

// bounded hears of a node's new bound. It reports whether to fix pairs by it, which must repay the length of the sum.
func (l *treeLog) bounded(n *node, total, target fixed) (fix bool) {
	if l == nil {
		return true
	} else if total < target {
		l.keep(l.sum(n))
		return false
	}
	var removed []pb.Lit
	live := 0
	for v := range n.Graph.Vertices() {
		rest := total - n.worst(v)
		for _, p := range n.ByMember[v] {
			if n.live(p) {
				if live++; rest+n.shortfall[p] < target {
					removed = append(removed, l.ps.Lits[l.index[p]].Not())
				}
			}
		}
	}
	if len(removed)*tuning.ProofFixShare <= live {
		return false
	}
	sum, row := l.sum(n), veripb.All(removed...)
	for _, decision := range l.negated {
		row.Terms = append(row.Terms, pb.Term{Coef: row.Bound, Lit: decision})
	}
	l.keep(l.w.RUP(row))
	l.w.Delete(sum)
	return true
}

// sum follows lp.bound.
func (l *treeLog) sum(n *node) veripb.ID {
	l.prepare(n)
	if l.terms > l.room {
		var ids []veripb.ID
		for _, id := range l.older {
			ids = append(ids, id)
		}
		slices.Sort(ids)
		l.w.Delete(ids...)
		l.older, l.cliques, l.terms = l.cliques, map[*pairs.Index]veripb.ID{}, 0
	}
	var ids []veripb.ID
	var weights []fixed
	for _, block := range n.blocks {
		for i := range block {
			switch r := &block[i]; {
			case r.weight > 0:
				ids, weights = append(ids, l.clique(r.pairs)), append(weights, r.weight)
			case r.weight < 0:
				ids, weights = append(ids, l.covering(r.pairs)), append(weights, -r.weight)
			}
		}
	}
	sum := l.w.Pol().AddTimes(l.claimed, pb.Weight(one))
	for i, id := range ids {
		sum.AddTimes(id, pb.Weight(weights[i]))
	}
	for v := range n.Graph.Vertices() {
		sum.AddTimes(l.ps.Rows(end{member, v}.traced()).Has, pb.Weight(n.worst(v)))
	}
	return sum.End()
}

func (l *treeLog) translate(list []pairs.Index) []pairs.Index {
	translated := make([]pairs.Index, len(list))
	for i, p := range list {
		translated[i] = l.index[p]
	}
	return translated
}

func (l *treeLog) clique(list []pairs.Index) veripb.ID {
	id := l.cliques[&list[0]]
	if id != 0 {
		return id
	}
	if id = l.older[&list[0]]; id == 0 {
		id = l.ps.Clique(l.translate(list))
	}
	delete(l.older, &list[0])
	l.cliques[&list[0]], l.terms = id, l.terms+len(list)
	return id
}

// covering derives that, under the decisions, one of some pairs holds.
func (l *treeLog) covering(list []pairs.Index) veripb.ID {
	for _, level := range l.levels {
		if id := level.covering[&list[0]]; id != 0 {
			return id
		}
	}
	top := &l.levels[len(l.levels)-1]
	if top.covering == nil {
		top.covering = map[*pairs.Index]veripb.ID{}
	}
	top.covering[&list[0]] = l.keep(l.w.Clause(append(l.ps.LitsOf(l.translate(list)), l.negated...)))
	return top.covering[&list[0]]
}
