// Package solution reads the files in which solvers, and people, write down an
// answer. Each format claims a file on evidence in its content, and a file that
// none claims is refused. It reports what the file says with the values as
// written; package verify binds the names to vertices.
package solution

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/udsat/udsat/graph/graphio"
)

// The limits. The f2 model of a million vertices of degree 10 is within them.
const (
	MaxBytes  = 1 << 30    // of text, after decompression
	MaxValues = 20_000_000 // in one file
	maxNotes  = 10
)

// A Subject is what a reader must know of the graph to tell a list of names from other text.
type Subject struct {
	IsVertex func(text string) bool // text is a vertex's name, in a graph whose vertices are not numbered
	IsX      func(text string) bool // text is the variable x with an index, such as x_3
	Variable string                 // the file's name for x, if the user gave it
	PACE     bool                   // the graph is in the form of the PACE challenge
}

// isName reports whether text can stand for a member without being a number.
func (s Subject) isName(text string) bool { return s.IsVertex(text) || s.IsX(text) }

// labelsX reports whether a printed value with this label is x.
func (s Subject) labelsX(label string) bool {
	if s.Variable != "" {
		return label == s.Variable
	}
	return strings.EqualFold(label, "x")
}

// A File is what one file says. It has a Denial or at least one Point.
type File struct {
	Name   string
	Format Format
	// Denial is the file's status, if that calls the model infeasible or unbounded.
	Denial string
	Points []Point
	Notes  []string
	// FromOne says that the file is in a language that counts from 1.
	FromOne bool

	status   string // as written, to explain a file without a solution
	unsolved bool   // the status says that any values are no solution
	values   int
}

// A Point is one solution. It has Values, or a List, or a Result if udsat wrote it.
type Point struct {
	Objective Number // empty if the file states none
	Values    []Value
	Sparse    bool // the format leaves out zeros
	List      *Entries
	Result    *Result
}

// A Value is the value of one variable.
type Value struct {
	Name   string // empty if the format has none
	Number Number
	Column int32 // the variable's place in the model, from 1; 0 if unknown
	Line   Line
}

// Entries are a list without names: the members or a vector, as only the graph can tell.
type Entries struct {
	Words  []Word
	Set    bool     // written as a set, so they are members
	Count  Evidence // that the first is the number of the others
	Ragged bool     // in rows without order, which could as well be several sets
}

// A Word is an entry of a list: a vertex or a value, as only the graph can tell.
type Word struct {
	Text string
	Line Line
}

// A Result is a line of udsat's JSON.
type Result struct {
	N, M         *int
	Parameter    string // as the line names it, if it does
	Minimum      bool   // the set is a smallest one
	Set, Private []Word // Private is nil if the line has none
	Line         Line
}

// A Line counts from 1; 0 stands for the whole file.
type Line int32

// Fault returns an error about the file. The fix may be empty.
func (f *File) Fault(line Line, cause, fix string) error {
	return &graphio.Error{File: f.Name, Line: int64(line), Cause: cause, Fix: fix}
}

// Quote makes a piece of a file short and safe to print.
func Quote(text string) string {
	const most = 60
	if len(text) > most {
		return fmt.Sprintf("%.*q…", most, text)
	}
	return strconv.Quote(text)
}

// malformed is the error for a line that the format does not allow.
func (f *File) malformed(line Line, text, want string) error {
	return f.Fault(line, fmt.Sprintf("expected %s, as %s writes it, but found %s", want, f.Format, Quote(text)),
		"have the solver write the file again")
}

// complete checks the number of values against the count in the file's header.
func (f *File) complete(p Point, count int) error {
	if len(p.Values) != count {
		return f.Fault(0, fmt.Sprintf("the file announces %d columns but gives %d", count, len(p.Values)), "it may be cut off")
	}
	return nil
}

// count guards the limit as one more value is kept.
func (f *File) count(line Line) error {
	if f.values++; f.values > MaxValues {
		return f.tooMany(line)
	}
	return nil
}

func (f *File) tooMany(line Line) error {
	return f.Fault(line, fmt.Sprintf("the file holds more than %d values", MaxValues), "keep only the members of the set")
}

// note adds a note once, though each of a file's solutions may draw it.
func (f *File) note(text string) {
	if len(f.Notes) < maxNotes && !slices.Contains(f.Notes, text) {
		f.Notes = append(f.Notes, text)
	}
}

func (f *File) add(p *Point, line Line, column int32, name, value string) error {
	number, err := f.number(line, value)
	if err != nil {
		return err
	}
	if len(p.Values) == cap(p.Values) {
		p.Values = slices.Grow(p.Values, min(len(p.Values), MaxValues/10)) // append would copy a long file's values many times
	}
	p.Values = append(p.Values, Value{Name: name, Number: number, Column: column, Line: line})
	return f.count(line)
}

func (f *File) number(line Line, text string) (Number, error) {
	number, ok := ParseNumber(text)
	if !ok {
		return "", f.Fault(line, Quote(text)+" is not a finite number", "")
	}
	return number, nil
}
