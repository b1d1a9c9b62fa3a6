package graphio

import (
	"bytes"
	"fmt"
	"unicode/utf8"
)

// nauty's three formats put one graph on a line, six bits to a character. Their
// specification is formats.txt in nauty's distribution.
const (
	bias    = '?' // the character for six zeros
	longest = '~' // for six ones; also opens a long size field
)

const cutOff = "the line is damaged; write or copy it again"

func shortLine(line int64, cause string) *Error {
	return &Error{Line: line, Cause: cause, Fix: cutOff, short: true}
}

// content returns the graph on a line of a stream: nothing for a blank line, a
// comment, or the reports that nauty's programs write to standard error.
func content(line []byte) []byte {
	if len(line) > 0 && line[0] >= bias && line[len(line)-1] >= bias {
		return line
	}
	line = bytes.TrimSpace(line)
	for _, header := range [...]string{">>graph6<<", ">>sparse6<<", ">>digraph6<<"} {
		line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte(header)))
	}
	for _, comment := range [...]string{"#", "%", ">A ", ">Z "} {
		if bytes.HasPrefix(line, []byte(comment)) {
			return nil
		}
	}
	return line
}

// A sixLine is a line of a stream, checked as far as it can be without decoding.
type sixLine struct {
	format Format
	n      int
	data   []byte
}

func splitLine(raw []byte, line int64) (sixLine, *Error) {
	s := sixLine{format: Graph6, data: raw}
	switch {
	case bytes.HasPrefix(raw, []byte(":")):
		s.format, s.data = Sparse6, raw[1:]
	case bytes.HasPrefix(raw, []byte("&")):
		s.format, s.data = Digraph6, raw[1:]
	case bytes.HasPrefix(raw, []byte(";")):
		return s, fault(line, "incremental sparse6 is not supported", "convert it with nauty's copyg -s")
	}
	for i, b := range s.data {
		if b < bias || b > longest {
			c, _ := utf8.DecodeRune(s.data[i:])
			return s, fault(line, fmt.Sprintf("%q (byte %d) in column %d is not a %s character, which run from ? (63) to ~ (126)",
				c, b, len(raw)-len(s.data)+i+1, s.format), "remove or correct the line, or name the file's format with --from")
		}
	}
	n, data, ok := splitSize(s.data)
	if !ok {
		return s, shortLine(line, fmt.Sprintf("the %s line is cut short in its number of vertices", s.format))
	}
	if err := checkSize(line, n, 0); err != nil {
		return s, err
	}
	s.n, s.data = int(n), data
	if s.format == Sparse6 {
		return s, nil
	}
	return s, s.checkLength(line)
}

// splitSize reads the number of vertices, which takes 1, 4 or 8 characters.
func splitSize(data []byte) (n uint64, rest []byte, ok bool) {
	from, to := 0, 1
	switch {
	case len(data) > 1 && data[0] == longest && data[1] == longest:
		from, to = 2, 8
	case len(data) > 0 && data[0] == longest:
		from, to = 1, 4
	}
	if len(data) < to {
		return 0, nil, false
	}
	for _, b := range data[from:to] {
		n = n<<6 | uint64(b-bias)
	}
	return n, data[to:], true
}

func appendSize(dst []byte, n int) []byte {
	digits := 1
	switch {
	case n > 258047:
		dst, digits = append(dst, longest, longest), 6
	case n > 62:
		dst, digits = append(dst, longest), 3
	}
	for i := digits - 1; i >= 0; i-- {
		dst = append(dst, bias+byte(uint64(n)>>(6*i)&63))
	}
	return dst
}

func parseLine(raw []byte, line int64) *draft {
	s, err := splitLine(raw, line)
	d := &draft{format: s.format, line: line, names: Consecutive(s.n, 0), err: err}
	switch {
	case err != nil:
	case s.format == Sparse6:
		d.err = s.parseSparse6(d)
	default:
		d.err = s.parseBitMatrix(d)
	}
	return d
}
