package backtrack

// largestIrredundant looks for an irredundant set that beats the best, among those
// that add candidates to members. Those have their private neighbours in once, and
// a new member must take its own from privates, which they do not dominate.
func (s *search) largestIrredundant(members, once, candidates, privates word) {
	if members.Count() > s.best.Count() {
		s.best = members
	}
	for s.work >= 0 {
		if candidates, privates = s.narrow(candidates, privates, s.best.Count()+1-members.Count()); candidates == 0 {
			return
		}
		v := s.widest(s.closed[s.scarcest(privates, candidates)]&candidates, privates)
		closed := s.closed[v]
		candidates &^= 1 << v
		after := once&^closed | closed&privates
		s.largestIrredundant(members|1<<v, after, s.harmless(candidates, members|1<<v, after), privates&^closed)
	}
}

// smallestMaximal looks for a maximal irredundant set that beats the best, a smallest dominating set of part.
func (s *search) smallestMaximal(part word) {
	if s.best.Count() > 2 { // γ < 2 ir (Allan and Laskar, 1978)
		s.extend(0, 0, part, part)
	}
}

// extend tries the irredundant sets smaller than the best that add candidates to members.
// Those dominate the vertices of once exactly once, and not those of undominated.
func (s *search) extend(members, once, undominated, candidates word) {
	size := members.Count() + 1
	s.work -= (size + 1) * candidates.Count() / 2
	for ; candidates != 0 && size < s.best.Count() && s.work >= 0; candidates = candidates.Rest() {
		v := candidates.First()
		closed := s.closed[v]
		if closed&undominated == 0 {
			continue
		}
		with, after, left := members|1<<v, once&^closed|closed&undominated, undominated&^closed
		// The set is too small to dominate, so if it is independent, a vertex can join it.
		independent := with&^after == 0
		if !independent && s.maximal(with, after, left) {
			s.best = with
			return
		}
		if spare := s.best.Count() - 1 - size; spare > 0 {
			next := candidates.Rest()
			if independent && spare == 1 {
				next &^= left
			}
			s.extend(with, after, left, s.harmless(next, with, after))
		}
	}
}

// maximal reports whether each vertex that has an undominated neighbour would take all the private neighbours of a member.
func (s *search) maximal(members, once, undominated word) bool {
	// An undominated vertex is the likeliest to take none.
	var near word
	for rest := undominated; rest != 0; rest = rest.Rest() {
		u, fatal := rest.First(), false
		for m := members; m != 0; m = m.Rest() {
			if s.closed[m.First()]&once&^s.closed[u] == 0 {
				fatal = true
			}
		}
		if !fatal {
			return false
		}
		near |= s.closed[u]
	}
	return s.harmless(near, members, once) == 0
}
