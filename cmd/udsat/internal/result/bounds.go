package result

import (
	"fmt"
	"strconv"

	"github.com/udsat/udsat/search"
)

// An Interval holds a parameter's value.
type Interval struct {
	Lower int `json:"lower"`
	Upper int `json:"upper"`
}

// Settled reports whether the value is known.
func (i Interval) Settled() bool { return i.Lower == i.Upper }

// Of returns "Γ = 5" or "5 ≤ Γ ≤ 7".
func (i Interval) Of(p search.Parameter) string {
	if i.Settled() {
		return fmt.Sprintf("%s = %d", p.Symbol(), i.Lower)
	}
	return fmt.Sprintf("%d ≤ %s ≤ %d", i.Lower, p.Symbol(), i.Upper)
}

// String returns "5" or "5 to 7".
func (i Interval) String() string {
	if i.Settled() {
		return strconv.Itoa(i.Lower)
	}
	return fmt.Sprintf("%d to %d", i.Lower, i.Upper)
}

// Bounds holds what is known of one graph, by Place.
type Bounds [Places]Interval

// Trivial returns the bounds of every graph on n vertices.
func Trivial(n int) (b Bounds) {
	for at := range b {
		b[at] = Interval{min(n, 1), n}
	}
	return b
}

// Narrow takes in one parameter's interval: its lower bound holds up the chain, and
// its upper bound down. It reports false if that contradicts what b held.
func (b *Bounds) Narrow(at Place, to Interval) (consistent bool) {
	consistent = to.Lower <= b[at].Upper && b[at].Lower <= to.Upper
	for above := at; above < Places; above++ {
		b[above].Lower = max(b[above].Lower, to.Lower)
	}
	for below := range at + 1 {
		b[below].Upper = min(b[below].Upper, to.Upper)
	}
	return consistent
}
