package backtrack

import "github.com/udsat/udsat/internal/tuning"

// largest looks for a minimal dominating set that beats the best, among those
// that add candidates to the irredundant set members. That dominates the
// vertices of once exactly once, and not those of undominated. A new member's
// private neighbour must come from privates, a subset of undominated.
func (s *search) largest(members, once, undominated, candidates, privates word) {
	need := s.best.Count() + 1 - members.Count()
	if undominated == 0 {
		if need <= 0 {
			s.best = members
		}
		return
	}
	if candidates, privates = s.narrow(candidates, privates, need); candidates == 0 {
		return
	}
	for choices := s.closed[s.scarcest(undominated, candidates)] & candidates; choices != 0 && s.work >= 0; choices = choices.Rest() {
		v := choices.First()
		candidates &^= 1 << v
		closed := s.closed[v]
		if (privates &^ closed).Count() < need-1 {
			continue
		}
		after := once&^closed | closed&undominated
		s.largest(members|1<<v, after, undominated&^closed, s.harmless(candidates, members|1<<v, after), privates&^closed)
	}
}

// narrow keeps the candidates and private neighbours that can make need more pairs, or none if there cannot be so many.
func (s *search) narrow(candidates, privates word, need int) (_, _ word) {
	s.work -= candidates.Count() + privates.Count()
	if candidates = s.partnered(candidates, privates, need); candidates.Count() < need {
		return 0, 0
	}
	privates = s.partnered(privates, candidates, need)
	if privates.Count() < need || need >= tuning.BacktrackMatchingFrom && s.matchingBound(candidates, privates) < need {
		return 0, 0
	}
	return candidates, privates
}

// partnered returns the vertices of one side, members or private neighbours,
// that can be in one of need pairs: each has a neighbour on the other side, and misses need − 1 there.
func (s *search) partnered(side, other word, need int) word {
	most := uint(max(other.Count()-max(need-1, 0), 0)) // neighbours
	kept := word(0)
	for ; side != 0; side = side.Rest() {
		keep := side & -side
		if uint((s.closed[side.First()]&other).Count()-1) >= most { // none wraps round
			keep = 0
		}
		kept |= keep
	}
	return kept
}

// harmless returns the candidates that leave each member a private neighbour.
func (s *search) harmless(candidates, members, once word) word {
	for ; members != 0; members = members.Rest() {
		fatal := candidates
		for private := s.closed[members.First()] & once; private != 0 && fatal != 0; private = private.Rest() {
			fatal &= s.closed[private.First()]
		}
		candidates &^= fatal
	}
	return candidates
}

// matchingBound bounds the number of new members. Each takes two roles, a
// member's and a private neighbour's, and the ends of an edge fill at most two
// between them. Leaves are matched first, which is optimal on forests.
func (s *search) matchingBound(candidates, privates word) int {
	roles := candidates.Count() + privates.Count()
	both, single := candidates&privates, candidates^privates
	for rest := both; rest != 0; {
		v := s.scarcest(rest, rest|single)
		rest &^= 1 << v
		if mates := s.closed[v] & rest; mates != 0 {
			roles, rest = roles-2, rest&^(mates&-mates)
		} else if mates := s.closed[v] & single; mates != 0 {
			roles, single = roles-1, single&^(mates&-mates)
		}
	}
	return roles / 2
}
