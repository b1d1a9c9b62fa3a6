package verify

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search"
)

// A Verdict is the answer in one word. Scripts depend on these.
type Verdict string

// The verdicts.
const (
	Optimal    Verdict = "optimal"    // valid, and no set is better
	Valid      Verdict = "valid"      // optimality was not asked about
	Suboptimal Verdict = "suboptimal" // valid, but a better set exists
	Invalid    Verdict = "invalid"
	Undecided  Verdict = "undecided" // valid, and the search was stopped
)

// A Report is a verdict with its grounds.
type Report struct {
	Verdict Verdict
	Reason  string
	Notes   []string // each choice that was made in reading the file

	judge  *judge
	found  *finding       // nil if the file has no solution
	result *search.Result // nil before Settle
}

// Size returns the number of members of a valid set.
func (r *Report) Size() int { return len(r.found.set) }

func (r *Report) note(notes ...string) { r.Notes = append(r.Notes, notes...) }

// WriteText writes the report, less its notes, for a person.
func (r *Report) WriteText(w io.Writer) error {
	var out strings.Builder
	field := func(name, value string) { fmt.Fprintf(&out, "  %-8s %s\n", name, value) }
	vertices := func(name string, set []graph.Vertex) {
		names := make([]string, len(set))
		for i, v := range set {
			names[i] = r.judge.display(v)
		}
		if len(set) > 0 {
			field(name, strings.Join(names, " "))
		}
	}
	fmt.Fprintf(&out, "%s: %s\n", r.Verdict, r.Reason)
	field("format", string(r.judge.file.Format))
	if r.found != nil {
		vertices("set", r.found.set)
	}
	if r.Verdict != Invalid {
		field("checked", strings.Join(append([]string{"the set"}, r.found.checked...), ", "))
	}
	if r.Verdict == Suboptimal {
		vertices("better", r.result.Set)
		vertices("private", r.result.Private)
	}
	if r.result != nil {
		field("method", string(r.result.Method))
	}
	_, err := io.WriteString(w, out.String())
	return err
}

// WriteJSON writes the report on one line.
func (r *Report) WriteJSON(w io.Writer) error {
	p := r.judge.Parameter
	line := struct {
		Verdict   Verdict           `json:"verdict"`
		Size      *int              `json:"size,omitzero"`
		Gamma     *int              `json:"gamma,omitzero"`
		Lower     *int              `json:"lower,omitzero"`
		Upper     *int              `json:"upper,omitzero"`
		Reason    string            `json:"reason"`
		Objective string            `json:"objective,omitzero"`
		Set       []json.RawMessage `json:"set,omitzero"`
		Better    []json.RawMessage `json:"better,omitzero"`
		Method    search.Method     `json:"method,omitzero"`
		Parameter search.Parameter  `json:"parameter"`
		Value     *int              `json:"value,omitzero"`
		Certified bool              `json:"certified,omitzero"`
		Notes     []string          `json:"notes,omitzero"`
		Version   int               `json:"version"`
	}{Verdict: r.Verdict, Parameter: p, Reason: r.Reason, Objective: result.Objective(p), Notes: r.Notes, Version: result.VersionOf(p)}
	vertices := func(set []graph.Vertex) []json.RawMessage {
		names := make([]json.RawMessage, len(set))
		for i, v := range set {
			names[i] = r.judge.names.AppendJSON(nil, v)
		}
		return names
	}
	if r.found != nil && r.found.set != nil {
		line.Size, line.Set = new(len(r.found.set)), vertices(r.found.set)
	}
	if best := r.result; best != nil {
		line.Lower, line.Upper, line.Method, line.Certified = &best.Lower, &best.Upper, best.Method, best.Certified
		if best.Status == search.Optimal {
			line.Value = &best.Lower
		}
		if result.HasGamma(p) {
			line.Gamma = line.Value
		}
		if r.Verdict == Suboptimal {
			line.Better = vertices(best.Set)
		}
	}
	return json.NewEncoder(w).Encode(line)
}

func (j *judge) display(v graph.Vertex) string { return printable(j.names.Name(v)) }

// printable quotes a name that would not stand as one word on a terminal.
func printable(name string) string {
	if name == "" || strings.ContainsFunc(name, func(r rune) bool { return r == ' ' || r == '"' || !unicode.IsPrint(r) }) {
		return strconv.Quote(name)
	}
	return name
}
