package solution

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/udsat/udsat/internal/text"
)

// ErrNoSolution is wrapped by the error for a sound file without a solution,
// such as that of a solver which ran out of time.
var ErrNoSolution = errors.New("the file holds no solution")

// Read reads a solution file, however it was compressed or saved. Messages call it name.
func Read(r io.Reader, name string, subject Subject) (*File, error) {
	f := &File{Name: name}
	var content strings.Builder
	if _, err := io.Copy(&content, io.LimitReader(text.NewReader(r), MaxBytes+1)); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if content.Len() > MaxBytes {
		return nil, f.Fault(0, fmt.Sprintf("the file is longer than %d bytes", MaxBytes), "keep only the members of the set")
	}
	if err := f.read(content.String(), subject); err != nil {
		return nil, err
	}
	return f, nil
}

func (f *File) read(text string, subject Subject) error {
	text, err := f.unfenced(withoutColours(text))
	if err != nil {
		return err
	}
	s := &source{text: text, Subject: subject}
	kind, err := f.detect(s)
	if f.Format, f.FromOne = kind.Format, kind.fromOne; kind.read == nil && err == nil {
		f.Format = NamedValues // a status alone
	} else if err == nil {
		err = kind.read(f, s)
	}
	if f.unsolved || err == nil && f.Denial == "" && len(f.Points) == 0 {
		return f.noSolution()
	}
	return err
}

func (f *File) noSolution() error {
	if f.status == "" {
		return fmt.Errorf("%s: %w", f.Name, ErrNoSolution)
	}
	return fmt.Errorf("%s: %w: its status is %s", f.Name, ErrNoSolution, Quote(f.status))
}

// withoutColours drops the colour codes of output that was captured from a terminal.
func withoutColours(text string) string {
	if !strings.Contains(text, "\x1b[") {
		return text
	}
	return regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(text, "")
}

// lines yields the lines that are not blank, trimmed, with their numbers.
func lines(text string) iter.Seq2[Line, string] {
	return func(yield func(Line, string) bool) {
		var number Line
		for line := range strings.Lines(text) {
			number++
			if line = strings.TrimSpace(line); line != "" && !yield(number, line) {
				return
			}
		}
	}
}

// logLines is lines without the prompts that a solver prints before its
// replies when its commands come from a pipe.
func logLines(text string) iter.Seq2[Line, string] {
	return func(yield func(Line, string) bool) {
		for at, line := range lines(text) {
			for before := ""; line != before && line != "" && (line[0] == 'C' || line[0] == 'S'); {
				before = line
				for _, prompt := range []string{"Coin:", "CPLEX>", "SCIP>"} {
					line, _ = after(line, prompt)
				}
			}
			if line != "" && !yield(at, line) {
				return
			}
		}
	}
}

// after returns what follows prefix on a line, trimmed.
func after(line, prefix string) (rest string, found bool) {
	rest, found = strings.CutPrefix(line, prefix)
	return strings.TrimSpace(rest), found
}

func startsWithAny(line string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(line, prefix) })
}

// setStatus keeps a status in words.
func (f *File) setStatus(status string) {
	denial, unsolved := meaning(status)
	if f.status, f.Denial, f.unsolved = status, "", unsolved; denial {
		f.Denial = status
	}
}

// meaning tells a status that denies any optimum from one that stopped short
// of a solution. "Optimal with unscaled infeasibilities" does neither.
func meaning(status string) (denial, unsolved bool) {
	words := " " + strings.Join(strings.FieldsFunc(strings.ToLower(status), func(r rune) bool { return !unicode.IsLetter(r) }), " ") + " "
	has := func(phrases ...string) bool {
		for _, phrase := range phrases {
			if strings.Contains(words, " "+phrase+" ") {
				return true
			}
		}
		return false
	}
	denial = has("infeasible", "unbounded", "empty", "unsatisfiable", "unsat")
	unsolved = has("no integer solution", "no solution", "no feasible", "not solved", "undefined", "status unknown") ||
		denial && has("limit", "stopped", "aborted", "intermediate") // then the last point is infeasible, and not the model
	return denial && !unsolved, unsolved
}

// anotherRun is the error for a log that goes on to a second answer, which may be to another model.
func (f *File) anotherRun(at Line) error {
	return f.Fault(at, "the log holds the answers of more than one run", "keep the run that is to be judged")
}
