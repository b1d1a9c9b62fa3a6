package backtrack

// greedyIndependent returns a maximal independent set, taking vertices of least degree first.
func (s *search) greedyIndependent(free word) (set word) {
	for free != 0 {
		v := s.scarcest(free, free)
		set, free = set|1<<v, free&^s.closed[v]
	}
	return set
}

// largestIndependent looks for an independent set that beats the best, among those that add free vertices to members.
func (s *search) largestIndependent(members, free word) {
	if free == 0 {
		if members.Count() > s.best.Count() {
			s.best = members
		}
		return
	}
	s.work -= 2 * free.Count()
	if members.Count()+s.cliqueCover(free) <= s.best.Count() {
		return
	}
	// A largest set meets every N[v], and may as well hold a leaf as its neighbour.
	v := s.scarcest(free, free)
	choices := s.closed[v] & free
	if choices.Count() <= 2 {
		choices = 1 << v
	}
	for ; choices != 0 && s.work >= 0; choices = choices.Rest() {
		u := choices.First()
		s.largestIndependent(members|1<<u, free&^s.closed[u])
		free &^= 1 << u
	}
}

// cliqueCover counts the cliques of a greedy partition of the vertices.
func (s *search) cliqueCover(vertices word) (cliques int) {
	for ; vertices != 0; cliques++ {
		for common := vertices; common != 0; {
			v := common.First()
			vertices, common = vertices&^(1<<v), common.Rest()&s.closed[v]
		}
	}
	return cliques
}

// smallestIndependent looks for a maximal independent set that beats the best,
// among those that add candidates to members. The candidates are undominated.
func (s *search) smallestIndependent(members, undominated, candidates word) {
	if undominated == 0 {
		s.best = members
		return
	}
	s.work -= 2 * undominated.Count()
	if members.Count()+s.packing(undominated, candidates) >= s.best.Count() {
		return
	}
	choices := s.closed[s.scarcest(undominated, candidates)] & candidates
	for choices != 0 && members.Count()+1 < s.best.Count() && s.work >= 0 {
		v := s.widest(choices, undominated)
		s.work -= choices.Count()
		s.smallestIndependent(members|1<<v, undominated&^s.closed[v], candidates&^s.closed[v])
		choices, candidates = choices&^(1<<v), candidates&^(1<<v)
	}
}
