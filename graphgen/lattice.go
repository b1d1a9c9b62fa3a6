package graphgen

import "github.com/udsat/udsat/graph"

// Torus returns the grid whose rows and columns wrap round, numbered as a board.
// Along a side of 1 or 2, wrapping adds no edge.
func Torus(rows, cols int) (*graph.Graph, error) {
	if min(rows, cols) < 1 {
		return nil, tooSmall("each side of the board", min(rows, cols), 1)
	}
	n, degree := float64(rows)*float64(cols), min(rows-1, 2)+min(cols-1, 2)
	return build(n, n*float64(degree)/2, func(join joiner) {
		ring(join, 0, rows*cols, cols)
		for r := range rows {
			ring(join, r*cols, cols, 1)
		}
	})
}

// ToroidalQueen returns the queen graph of a board whose diagonals wrap round.
// There are gcd(rows, cols) diagonals in each direction.
func ToroidalQueen(rows, cols int) (*graph.Graph, error) {
	if min(rows, cols) < 1 {
		return nil, tooSmall("each side of the board", min(rows, cols), 1)
	}
	d := gcd(rows, cols)
	// A square's two diagonals fill so many squares of each d×d block. They cross once, or twice if d is even.
	inBlock, high, wide := float64(2*d-2+d%2), float64(rows/d), float64(cols/d)
	n, degree := float64(rows)*float64(cols), inBlock*high*wide+(high+wide)*float64(d-1)-1
	return build(n, n*degree/2, func(join joiner) {
		for jump := 1; jump < rows*cols; jump++ {
			down, right := jump/cols, jump%cols
			if down != 0 && right != 0 && (down-right)%d != 0 && (down+right)%d != 0 {
				continue
			}
			for u := range rows * cols {
				if v := (u/cols+down)%rows*cols + (u+right)%cols; u < v {
					join(u, v)
				}
			}
		}
	})
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// TriangularGrid returns the triangle of the triangular lattice that has side
// vertices along each side. Place c of row r, for c ≤ r, is vertex r(r+1)/2 + c.
func TriangularGrid(side int) (*graph.Graph, error) {
	if side < 1 {
		return nil, tooSmall("N", side, 1)
	}
	s := float64(side)
	return build(s*(s+1)/2, 3*s*(s-1)/2, func(join joiner) {
		for r := range side - 1 {
			for c := range r + 1 {
				v := r*(r+1)/2 + c
				join(v, v+r+1)
				join(v, v+r+2)
				join(v+r+1, v+r+2)
			}
		}
	})
}
