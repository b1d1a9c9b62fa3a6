package proof

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/udsat/udsat/graph"
)

// The model of γ on the path 0-1-2 has the rows
//
//	1: x1 + x2 ≥ 1    2: x1 + x2 + x3 ≥ 1    3: x2 + x3 ≥ 1
var path3, _ = graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})

const (
	minimumHeader = "pseudo-Boolean proof version 3.0\n% udsat proof 2 minimum\n"
	honest        = "BOUNDS 1 : 2 1 : ~x1 x2 ~x3"
	loose         = "BOUNDS 1 : 2 2 : ~x1 x2 ~x3"
)

// onPath3 makes a proof of rules, which "|" separates, and a conclusion.
func onPath3(rules, conclusion string) string {
	var text strings.Builder
	for rule := range strings.FieldsFuncSeq(rules, func(r rune) bool { return r == '|' }) {
		text.WriteString(rule + " ;\n")
	}
	return minimumHeader + text.String() + "output NONE ;\nconclusion " + conclusion + " ;\nend pseudo-Boolean proof ;\n"
}

func TestRules(t *testing.T) {
	const big = "999999999999999999"
	for _, c := range []struct{ rules, conclusion, cause string }{
		{"f 3", honest, ""},
		{"f 4", honest, "another graph"},
		{"a 1 x1 >= 1", honest, `"a" is not a rule`},
		{"dom 1 x1 >= 1 : x1 1", honest, "not a rule"},
		{"@label pol 1", honest, "not a rule"},
		{"pol 1 ; pol 2", honest, "expected an integer"},

		{"pol 1 3 + 2 d", "BOUNDS 1 : 4 1 : ~x1 x2 ~x3", ""},
		{"pol 1 3 + s|pol -1 x1 w x3 w", honest, ""},
		{"pol 1 3 +", "BOUNDS 2 : 4 2 : x1 ~x2 x3", "has not derived"},
		{"pol 1 3", honest, "2 constraints"},
		{"pol 1 +", honest, "lacks an operand"},
		{"pol 1 0 d", honest, "does not exist"},
		{"pol 1 -1 *", honest, "expected an integer"},
		{"pol 1 ~x1 w", honest, "expected an integer"},
		{"pol 9", honest, "does not exist"},
		{"pol 1 " + big + " *", honest, "2^60"},
		{"pol 1 4294967296 * 4294967296 *", honest, "2^60"},
		{"pol x1 " + big + " * x1 " + big + " * +", honest, "2^60"},
		{"rup " + strings.Repeat(big+" x1 ", 19) + ">= 1", honest, "2^60"},
		{"rup 1 x1 >= 18446744073709551616", honest, "18 digits"},

		{"rup 1 x1 1 x2 1 x9 >= 1", honest, ""},
		{"rup 1 x1 1 x3 >= 1", honest, "does not refute"},
		{"rup 1 x1 1 x2 >= 1 : ~ 1", honest, ""},
		{"rup 1 x1 1 x2 >= 1 : 1 ~", honest, ""},
		{"rup 1 x1 1 x2 >= 1 : ~ 3", honest, "on the hints"},
		{"rup 1 x1 1 x2 >= 1 : 1", honest, ""},
		{"rup 1 x1 1 x2 >= 1 :", honest, "on the hints"},
		{"rup 1 x01 1 x2 >= 1", honest, "expected a literal"},
		{"rup 1 x0 >= 1", honest, "expected a literal"},
		{"rup 1 x1 1 x2 = 1", honest, "expected an integer"},
		{"rup 1 x999999999 >= 0", honest, "too high"},

		{"red 1 ~x4 1 x1 >= 1 : x4 0|red 1 x4 1 ~x1 >= 1 : x4 -> 1", honest, ""},
		{"red 1 x4 >= 1 : x4 1|red 1 ~x4 >= 1 : x4 0", honest, "may break constraint 4"},
		{"red 1 x4 >= 1 : x4 0", honest, "does not make"},
		{"red 1 x2 >= 1 : x2 1 x1 0", honest, ""},
		{"red 1 ~x3 1 x1 >= 1 : x1 x3 x3 x1", honest, ""},
		{"red 1 x1 >= 1 : x1 1", honest, "worsen the objective"},
		{"red 1 ~x2 >= 1 : x1 1 x2 0 x3 1", honest, "worsen the objective"},
		{"red 1 ~x2 >= 1 : x2 0", honest, "may break constraint 1"},
		{"red 1 x4 >= 1 : x4 1 x4 0", honest, "at most once"},
		{"red 1 ~x2 >= 1 : x1 1 x3 1 x2 x2 x2 0", "BOUNDS 1 : 2 2 : x1 ~x2 x3", "worsen the objective"},
		{"red 1 x4 >= 1 : ~x4 0", honest, "must map variables"},
		{"red 1 x4 >= 1 : x4 1 : subproof", honest, "expected a literal"},

		// A deleted constraint takes what it propagated with it.
		{"red 1 x4 >= 1 : x4 1|rup 1 x4 1 x5 >= 1|del id 4 5|rup 1 x4 >= 1", honest, "does not refute"},
		{"red 1 x4 >= 1 : x4 1|del range 4 5|red 1 ~x4 >= 1 : x4 0", honest, ""},
		{"pol 1|del id 4|pol 4", honest, "has been deleted"},
		{"pol 1|del id 4 4", honest, "has been deleted"},
		{"del id 1|soli ~x1 ~x2 x3", "BOUNDS 0 1", "cannot be deleted"},
		{"soli ~x1 x2 ~x3|del id 4|soli x1 x2 x3", "BOUNDS 0 3", "cannot be deleted"},
		{"del range -1 1", honest, "not a range"},

		{"soli ~x1 ~x3|rup >= 1", "BOUNDS 1 : 5 1", ""},
		{"soli ~x1 ~x3|rup >= 1", "BOUNDS 1 1", ""},
		{"soli ~x1 ~x3|rup >= 1", "BOUNDS 2 : 5 2", "above the value 1"},
		{"soli ~x1 ~x3|rup >= 1", "BOUNDS 2 : 5 2 : x1 ~x2 x3", "above the value 1"},
		{"soli ~x1 ~x3|soli x1 x2 x3", honest, "breaks"},
		{"soli ~x1 ~x2 x3", honest, "breaks"},
		{"soli x1 ~x1 x2", honest, "breaks"},
		{"soli x2", honest, "no value to x1"},
		{"soli x1", honest, "does not satisfy constraint 3"},
		{"soli x1 ~x2 x3", "BOUNDS 1 : 2 1", "no solution given"},
		{"", "BOUNDS 1 : 2 1", "no solution given"},
		{"", "BOUNDS 1 : 1 1 : ~x1 x2 ~x3", ""},
		{"", "BOUNDS 1 : 2 1 : x1 ~x2 ~x3", "does not satisfy constraint 3"},
		{"", "BOUNDS 1 : 2 1 : ~x1 x2 ~x2 ~x3", "both values"},
		{"", loose, "not the value 1"},
		{"soli ~x1 x2 ~x3", "BOUNDS 1 : 2 2", "not the value 1"},
		{"", "BOUNDS 1 : 2 INF", "expected an integer"},
		{"", "UNSAT", `expected "BOUNDS"`},
		{"", "NONE", `expected "BOUNDS"`},
	} {
		b, err := CheckMinimum(t.Context(), path3, strings.NewReader(onPath3(c.rules, c.conclusion)))
		var rejection *Rejection
		if c.cause == "" && (err != nil || b != Bounds{1, 1, "minimum"}) ||
			c.cause != "" && (!errors.As(err, &rejection) || !strings.Contains(rejection.Cause, c.cause) || b != Bounds{}) {
			t.Errorf("%q, %q: got %v, %v; want %q", c.rules, c.conclusion, b, err, c.cause)
		}
	}
}

func TestFraming(t *testing.T) {
	good := onPath3("f 3", honest)
	for _, c := range []struct {
		text, message string
		rejected      bool
	}{
		{strings.ReplaceAll(good, "\n", " \r\n"), "", false},
		{strings.ReplaceAll(strings.TrimSpace(good), " ;\n", "; % remark ;\n\n\t"), "", false},
		{"", "line 1: not a proof", false},
		{"* #variable= 3 #constraint= 3\n", "line 1: not a proof", false},
		{strings.Replace(good, "3.0", "2.0", 1), "line 1: not a proof", false},
		{strings.Replace(good, "% udsat", "%", 1), "line 2: expected a comment", false},
		{strings.Replace(good, "proof 2", "proof 3", 1), "use a newer udsat", false},
		{strings.Replace(onPath3("", loose), "proof 2", "proof 1", 1), "", false},
		{strings.Replace(good, "minimum", "tight", 1), "line 2: unknown formulation", false},
		{strings.Replace(good, "minimum", "f2", 1), "line 2: the proof is about upper-domination, not domination", true},
		{strings.Replace(good, "f 3", "\n%\nf 3 3", 1), `line 5: the rule should end before "3"`, true},
		{good + "pol 1 ;\n", "line 7: the proof goes on", true},
	} {
		_, err := CheckMinimum(t.Context(), path3, strings.NewReader(c.text))
		if (err == nil) != (c.message == "") || err != nil && !strings.Contains(err.Error(), c.message) || errors.As(err, new(*Rejection)) != c.rejected {
			t.Errorf("%q: got %v, want %q", c.text, err, c.message)
		}
	}
	if _, err := Check(t.Context(), path3, strings.NewReader(good)); !errors.As(err, new(*Rejection)) {
		t.Errorf("a proof of γ as one of Γ: %v", err)
	}
	for cut := len(minimumHeader); cut < len(good)-1; cut++ {
		if _, err := CheckMinimum(t.Context(), path3, strings.NewReader(good[:cut])); !errors.As(err, new(*Rejection)) {
			t.Errorf("cut at byte %d: %v", cut, err)
		}
	}
}

func TestFailuresAreNotVerdicts(t *testing.T) {
	good, broken := onPath3("f 3", honest), errors.New("broken disk")
	for cut := range len(good) + 1 {
		r := io.MultiReader(strings.NewReader(good[:cut]), iotest.ErrReader(broken))
		if _, err := CheckMinimum(t.Context(), path3, r); !errors.Is(err, broken) {
			t.Errorf("a failed read at byte %d: %v", cut, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := CheckMinimum(ctx, path3, strings.NewReader(good)); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestLargeModelIsRefused(t *testing.T) {
	var edges []graph.Edge
	for v := range graph.Vertex(20_000) {
		edges = append(edges, graph.Edge{U: 0, V: v})
	}
	star, _ := graph.New(20_000, edges)
	_, err := Check(t.Context(), star, strings.NewReader(strings.Replace(minimumHeader, "minimum", "f2", 1)))
	if err == nil || !strings.Contains(err.Error(), "too large") {
		t.Error(err)
	}
}

// house is a square with a roof, and a vertex apart.
var house, _ = graph.New(6, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 3, V: 0}, {U: 2, V: 4}, {U: 3, V: 4}})

// These files must never change: users keep proofs like them.
func TestStoredProofs(t *testing.T) {
	for _, want := range []Bounds{{3, 3, "f1"}, {3, 3, "f1a"}, {3, 3, "f2"}, {3, 3, "f2a"}, {3, 3, "minimum"}} {
		text, err := os.ReadFile(filepath.Join("testdata", "v1-"+string(want.Formulation)+".pbp"))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := CheckParameter(t.Context(), house, ParameterOf(want.Formulation), bytes.NewReader(text)); got != want {
			t.Errorf("got %v, %v; want %v", got, err, want)
		}
	}
}

func FuzzCheck(f *testing.F) {
	f.Add(onPath3("pol 1 3 + 2 d s x1 w 3 *|del range 4 5|rup 1 x1 1 x2 >= 1 : ~ 1", honest))
	f.Add(onPath3("soli x1 ~x2 x3|red 1 x2 >= 1 : x2 1 x1 -> 0|del id -1|rup 1 x2 >= 1", "BOUNDS 1 2"))
	f.Fuzz(func(t *testing.T, text string) {
		if b, err := CheckMinimum(t.Context(), path3, strings.NewReader(text)); err == nil && (b.Lower > 1 || b.Upper < 1) {
			t.Errorf("accepted %v, but γ = 1", b)
		}
	})
}
