package proof

import (
	"bufio"
	"bytes"
	"fmt"
)

// maxLine is the longest line, in bytes.
const maxLine = 1 << 30

// A parser reads one rule a line, as words between spaces.
type parser struct {
	ended func() error // the context's Err
	lines *bufio.Scanner
	line  int64
	read  int64  // bytes
	word  []byte // the next word, or nil at the end of the rule
	rest  []byte
	// The word ends in so many digits. If they are at most 18, they have this value.
	digits int
	value  weight
}

func (p *parser) poll() {
	if err := p.ended(); err != nil {
		panic(stop{err})
	}
}

// scan moves to the next line that holds more than a comment, if there is one.
func (p *parser) scan() bool {
	for p.lines.Scan() {
		p.poll()
		p.line++
		p.read += int64(len(p.lines.Bytes()))
		text, _, _ := bytes.Cut(p.lines.Bytes(), []byte("%"))
		if p.rest = bytes.TrimSpace(text); len(p.rest) > 0 {
			return true
		}
	}
	if err := p.lines.Err(); err != nil {
		panic(stop{fmt.Errorf("line %d: %w", p.line+1, err)})
	}
	return false
}

func (p *parser) finishRule() {
	if p.word != nil {
		reject("the rule should end before %s", p.quoted())
	}
}

func (p *parser) nextRule() {
	if p.finishRule(); !p.scan() {
		reject("the proof is cut off before its end")
	}
	var closed bool
	if p.rest, closed = bytes.CutSuffix(p.rest, []byte(";")); !closed {
		reject("the line does not end in a semicolon; the file may be cut off")
	}
	p.advance()
}

func (p *parser) advance() {
	rest, start := p.rest, 0
	for start < len(rest) && (rest[start] == ' ' || rest[start] == '\t') {
		start++
	}
	end, other, value := start, start, weight(0)
	for ; end < len(rest); end++ {
		if c := rest[end]; c-'0' <= 9 {
			value = 10*value + weight(c-'0')
		} else if c == ' ' || c == '\t' {
			break
		} else {
			other, value = end+1, 0
		}
	}
	p.digits, p.value = end-other, value
	if p.word, p.rest = rest[start:end], rest[end:]; start == end {
		p.word = nil
	}
}

func (p *parser) accept(word string) bool {
	if string(p.word) != word {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(words ...string) {
	for _, word := range words {
		if !p.accept(word) {
			reject("expected %q, not %s", word, p.quoted())
		}
	}
}

func (p *parser) quoted() string {
	if p.word == nil {
		return "the end of the rule"
	}
	return fmt.Sprintf("%.40q", p.word)
}

// natural reads the digits that end the current word. 18 digits stay below maxMass.
func (p *parser) natural(digits []byte, what string) weight {
	n := p.value
	if len(digits) == 0 || len(digits) != p.digits {
		reject("expected %s, not %s", what, p.quoted())
	} else if len(digits) > 18 {
		reject("%s has more than 18 digits", p.quoted())
	}
	p.advance()
	return n
}

func (p *parser) integer() weight {
	switch {
	case len(p.word) > 1 && p.word[0] == '-':
		return -p.natural(p.word[1:], "an integer")
	case len(p.word) > 1 && p.word[0] == '+':
		return p.natural(p.word[1:], "an integer")
	}
	return p.natural(p.word, "an integer")
}

// literal reads x1, ~x1, x2 and so on. To VeriPB x01 is another name, so it is refused.
func (k *checker) literal() lit {
	name, negated := k.word, lit(0)
	if len(name) > 0 && name[0] == '~' {
		name, negated = name[1:], 1
	}
	if len(name) < 2 || name[0] != 'x' || name[1] == '0' {
		reject("expected a literal such as x1 or ~x1, not %s", k.quoted())
	}
	v := k.natural(name[1:], "a literal such as x1 or ~x1")
	if 2*v >= weight(len(k.scratch)) {
		// Memory grows with the highest number, which a short file must not choose freely.
		if v > min(k.modelVars+1<<20+weight(k.read), 1<<30) {
			reject("the number of the variable x%d is too high for a proof of this length", v)
		}
		k.grow(int(v))
	}
	return lit(2*v) + negated
}

// literals reads to the end of the rule, and returns the constraint that all hold.
func (k *checker) literals() constraint {
	var all constraint
	for k.word != nil {
		all.terms = append(all.terms, term{1, k.literal()})
		all.degree++
	}
	return k.scratch.normal(all)
}

// constraint returns the normal form of what it reads, which lasts until the next call.
func (k *checker) constraint() constraint {
	k.parsed.terms = k.parsed.terms[:0]
	for !k.accept(">=") {
		k.parsed.terms = append(k.parsed.terms, term{k.integer(), k.literal()})
	}
	k.parsed.degree = k.integer()
	k.parsed.mass()
	c := k.scratch.normal(k.parsed)
	c.mass()
	return c
}
