package graphgen

import (
	"fmt"
	"slices"

	"github.com/udsat/udsat/graph"
)

// Circulant joins each i to i ± j modulo n, for each of the jumps j.
func Circulant(n int, jumps ...int) (*graph.Graph, error) {
	if n < 2 {
		return nil, tooSmall("N", n, 2)
	}
	var short []int
	for _, j := range jumps {
		if j < 1 || j >= n {
			return nil, fmt.Errorf("each jump J must be from 1 to N−1 = %d, not %d", n-1, j)
		}
		short = append(short, min(j, n-j))
	}
	slices.Sort(short)
	short = slices.Compact(short)
	degree := 2 * len(short)
	if n%2 == 0 && slices.Contains(short, n/2) {
		degree--
	}
	return build(float64(n), float64(n)*float64(degree)/2, func(join joiner) {
		for _, j := range short {
			ring(join, 0, n, j)
		}
	})
}

// Paley joins the elements of the field of order q = p^k that differ by a square.
// Vertex v is the polynomial whose coefficients are the digits of v in base p,
// modulo x^k − r, where r is the first such polynomial for which x is primitive.
func Paley(q int) (*graph.Graph, error) {
	f, ok := fieldOf(q)
	if !ok || q%4 != 1 {
		return nil, fmt.Errorf("the order Q must be a prime power that leaves 1 when divided by 4, such as 5, 9, 13, 17 or 25, not %d", q)
	}
	return build(float64(q), float64(q)*float64(q-1)/4, func(join joiner) {
		powers := f.primitivePowers()
		for i := 0; i < len(powers); i += 2 {
			for u := range q {
				if v := f.addMultiple(u, 1, powers[i]); u < v {
					join(u, v)
				}
			}
		}
	})
}

// A field has q elements, where q is a power of the prime p.
type field struct{ p, q int }

func fieldOf(q int) (f field, ok bool) {
	if q < 2 {
		return f, false
	}
	f = field{q, q}
	for p := 2; p <= q/p && f.p == q; p++ {
		if q%p == 0 {
			f.p = p
		}
	}
	for q%f.p == 0 {
		q /= f.p
	}
	return f, q == 1
}

// addMultiple returns a + c·b, for c below p.
func (f field) addMultiple(a, c, b int) (sum int) {
	for place := 1; place < f.q; place *= f.p {
		sum += (a/place + c*(b/place)) % f.p * place
	}
	return sum
}

// primitivePowers returns 1, x, x², … up to x^(q−2). If these differ and the next
// is 1, every element but 0 has an inverse, so the modulus is irreducible.
func (f field) primitivePowers() []int {
	top := f.q / f.p
	for r := 1; ; r++ {
		powers := []int{1}
		for len(powers) < f.q {
			last := powers[len(powers)-1]
			next := f.addMultiple(last%top*f.p, last/top, r)
			if next == 1 {
				break
			}
			powers = append(powers, next)
		}
		if len(powers) == f.q-1 {
			return powers
		}
	}
}
