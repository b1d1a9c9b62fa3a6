package proof

import "math/bits"

// A store holds the live entries by id. Hints make look-ups the most frequent step, so it is a plain chained hash table.
type store struct {
	buckets []*entry // their number is a power of two
	count   int
	spare   [10][]*entry // deleted entries that nothing refers to, by the bits in their capacity
}

func (s *store) bucket(n id) **entry { return &s.buckets[int(n)&(len(s.buckets)-1)] }

// find returns nil if no entry has the id.
func (s *store) find(n id) *entry {
	e := *s.bucket(n)
	for e != nil && e.id != n {
		e = e.next
	}
	return e
}

// all yields each entry, which the loop may move to another store.
func (s *store) all(yield func(*entry) bool) {
	for _, e := range s.buckets {
		for e != nil {
			next := e.next
			if !yield(e) {
				return
			}
			e = next
		}
	}
}

func (s *store) insert(e *entry) {
	if s.count++; 2*s.count > len(s.buckets) {
		old := store{buckets: s.buckets}
		s.buckets = make([]*entry, 4*len(old.buckets))
		for moved := range old.all {
			moved.next, *s.bucket(moved.id) = *s.bucket(moved.id), moved
		}
	}
	e.next, *s.bucket(e.id) = *s.bucket(e.id), e
}

func (s *store) remove(e *entry) {
	at := s.bucket(e.id)
	for *at != e {
		at = &(*at).next
	}
	*at, e.next = e.next, nil
	s.count--
}

// allocate returns a blank entry with room for so many terms.
func (s *store) allocate(terms int) *entry {
	class := bits.Len(uint(max(terms, 1) - 1))
	if class >= len(s.spare) {
		return &entry{}
	} else if last := len(s.spare[class]) - 1; last >= 0 {
		e := s.spare[class][last]
		*e, s.spare[class] = entry{constraint: constraint{terms: e.terms[:0]}}, s.spare[class][:last]
		return e
	}
	return &entry{constraint: constraint{terms: make([]term, 0, 1<<class)}}
}

// recycle takes back an entry from allocate.
func (s *store) recycle(e *entry) {
	if class := bits.Len(uint(cap(e.terms) - 1)); class < len(s.spare) {
		s.spare[class] = append(s.spare[class], e)
	}
}
