package graphio

import "fmt"

// A generator that is stopped leaves a last line with no line feed. So do many
// editors, and then the line is whole. This file tells the two apart where it can.

// leastBuffer is the least that a stopped generator has written, since it writes
// whole buffers. Shorter input, as from printf, draws no doubt.
const leastBuffer = 512

const runItAgain = "the program that wrote it was probably stopped, so later graphs may be missing too; run it again"

// judgeUnended returns an error for a last line that is certainly cut off, and a
// draft with a warning for one that may be. size is that of the whole input.
func judgeUnended(raw []byte, line, size int64) (*draft, *Error) {
	s, err := splitLine(raw, line)
	switch {
	case err != nil && err.short, err == nil && s.format == Sparse6 && s.endsInsideStep():
		return nil, fault(line, fmt.Sprintf("the input is cut off in the middle of this %s line", s.format), runItAgain)
	case err != nil || s.format != Sparse6 || size < leastBuffer:
		return nil, nil
	}
	d := parseLine(raw, line)
	d.note(line, "warning: this last sparse6 line has no line feed; if the program that wrote it was stopped, "+
		"the graph lacks edges, and if not, add the line feed")
	return d, nil
}

// endsInsideStep reports whether the bits after the last whole step of a sparse6
// line cannot be padding. That is up to five ones, of which the first may be a
// zero if the number of vertices is a power of two.
func (s sixLine) endsInsideStep() bool {
	width := vertexBits(s.n)
	spare := 6 * len(s.data) % (width + 1)
	if spare == 0 || spare >= 6 {
		return spare >= 6
	}
	if s.n == 1<<width {
		spare--
	}
	return ^(s.data[len(s.data)-1]-bias)&(1<<spare-1) != 0
}
