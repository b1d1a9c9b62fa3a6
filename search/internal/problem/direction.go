package problem

// A Direction says whether larger or smaller sets are better.
type Direction int

// The directions.
const (
	Maximise Direction = 1
	Minimise Direction = -1
)

// Gain returns by how much the size a is better than b.
func (d Direction) Gain(a, b int) int { return int(d) * (a - b) }

// Better reports whether the size a is better than b.
func (d Direction) Better(a, b int) bool { return d.Gain(a, b) > 0 }

// Best returns the better of two sizes.
func (d Direction) Best(a, b int) int {
	if d.Better(a, b) {
		return a
	}
	return b
}

// Next returns the size that is just better than the given one.
func (d Direction) Next(size int) int { return size + int(d) }

// Interval turns a primal and a dual bound into a lower and an upper one, and back.
func (d Direction) Interval(primal, dual int) (lower, upper int) {
	if d == Minimise {
		return dual, primal
	}
	return primal, dual
}
