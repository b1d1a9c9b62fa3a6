package countpart

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
)

// maxFile is far above the part of any graph that can be counted.
const maxFile = 1 << 28

var (
	versionField = regexp.MustCompile(`"count_part"\s*:`)
	sizesField   = regexp.MustCompile(`"sizes"\s*:`) // which a whole count has too
)

// Starts reports whether decoded text starts with a count, or a part of one. It consumes nothing.
func Starts(text *bufio.Reader) bool {
	head, _ := text.Peek(text.Size()) // whoever reads the text meets the error again
	return versionField.Match(head) || sizesField.Match(head)
}

// Read reads and checks the parts in the decoded text of one file. Several may follow each other there.
func Read(name string, text io.Reader) (parts []*Part, err error) {
	raw, err := io.ReadAll(io.LimitReader(text, maxFile+1))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	} else if len(raw) > maxFile {
		return nil, fmt.Errorf("%s has more than %d MiB, which is too much for parts of a count", name, maxFile>>20)
	}
	for line := 1; ; {
		rest := bytes.TrimSpace(raw)
		if len(rest) == 0 {
			return parts, nil
		}
		line += bytes.Count(raw[:cap(raw)-cap(rest)], []byte("\n"))
		p, length, err := parse(rest)
		if err != nil {
			return nil, fmt.Errorf("%s: line %d: %w", name, line, err)
		}
		if p.name = name; len(parts) > 0 {
			p.name = fmt.Sprintf("%s (from line %d)", name, line)
		}
		parts, line, raw = append(parts, p), line+bytes.Count(rest[:length], []byte("\n")), rest[length:]
	}
}

var errDamaged = errors.New("the part has been changed since it was written, perhaps by a tool that rounds large numbers; use the original, or run it again")

// parse reads the part at the start of raw, and returns its length.
func parse(raw []byte) (*Part, int64, error) {
	decoder := json.NewDecoder(bytes.NewReader(raw))
	var p Part
	err := decoder.Decode(&p)
	_, malformed := errors.AsType[*json.SyntaxError](err)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, 0, errors.New("the part is cut short; run it again")
	case malformed:
		return nil, 0, fmt.Errorf("this is not the JSON of a part: %w", err)
	case p.Version > version:
		return nil, 0, fmt.Errorf("the part has format version %d, and this udsat reads only %d; use a newer udsat", p.Version, version)
	case p.Version < 1 && !versionField.Match(raw[:decoder.InputOffset()]):
		return nil, 0, errors.New("this is not a part of a count, but a whole count or some other JSON; write parts with udsat enumerate --count --subtree I/N")
	case err != nil || p.Checksum != p.checksum() || !p.wellFormed():
		return nil, 0, errDamaged
	case !p.Finished:
		return nil, 0, fmt.Errorf("subtree %s was stopped before its end; run it again", p.Subtree)
	}
	return &p, decoder.InputOffset(), nil
}

// wellFormed checks what the arithmetic relies on.
func (p *Part) wellFormed() bool {
	left := p.N
	for _, f := range p.Factors {
		last := -1
		for _, t := range f.Sizes {
			if t.Size <= last || t.Size > left || t.Sets == nil || t.Sets.Sign() <= 0 {
				return false
			}
			last = t.Size
		}
		left -= max(last, 0)
	}
	return p.Version == version && p.Subtree.Count > 0 && len(p.Factors) > 0
}
