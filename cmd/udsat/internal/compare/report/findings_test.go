package report

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/compare"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search"
)

func TestFindings(t *testing.T) {
	const timeout, failure = 99, -1
	graphs := []struct {
		family  string
		seconds [5]float64 // of f1, f1a, f2, f2a and tight
	}{
		{"flower", [5]float64{0.01, 0.9, 0.01, 0.01, 0.01}}, // too short to count
		{"flower", [5]float64{8, 4, 2, 1, 0.5}},
		{"flower", [5]float64{timeout, 5, 4, 5, 0.5}},
		{"flower", [5]float64{0, timeout, timeout, timeout, 0.5}}, // f1 is skipped, and no published pair counts
		{"er-4", [5]float64{4, 2, failure, 1, 1}},
		{"er-6", [5]float64{4, 2, 1, 1, 1}},
		{"er-8", [5]float64{2, 1, 8, 4, 1}},
	}
	p := &compare.Plan{Series: true, Repeats: 1, TimeLimit: 10 * time.Second}
	p.Axes = compare.Axes{Formulations: search.Formulations(), Encodings: []cnf.Encoding{cnf.Direct}, Solvers: []compare.Solver{compare.Gophersat}}
	g, _ := graphgen.Cycle(4)
	for _, c := range graphs {
		p.Instances = append(p.Instances, compare.Instance{Family: c.family, Graph: g})
	}
	r, err := compare.Race{Plan: p, Runner: func(_ context.Context, _ *compare.Plan, c compare.Cell) (compare.Run, error) {
		s := graphs[c.Instance].seconds[map[encode.Formulation]int{encode.F1a: 1, encode.F2: 2, encode.F2a: 3, "tight": 4}[c.Formulation]]
		switch s {
		case timeout:
			return compare.Run{Cell: c, Status: compare.TimedOut, Upper: 4, Time: 11 * time.Second}, nil
		case failure:
			return compare.Run{Cell: c, Status: compare.Failed, Upper: 4}, nil
		}
		return compare.Run{Cell: c, Status: compare.Solved, Lower: 2, Upper: 2, Time: time.Duration(s * float64(time.Second))}, nil
	}}.Run(t.Context())
	var text strings.Builder
	if dir := t.TempDir(); err != nil || Text(&text, r) != nil || Write(dir, r) != nil {
		t.Fatal(err)
	} else if page, _ := os.ReadFile(filepath.Join(dir, PageFile)); !strings.Contains(string(page), "then f1a leads at degree 8") {
		t.Error("the page lacks the findings")
	}
	for _, want := range []string{
		"findings on direct gophersat:",
		"f1a ÷ f1 all 0.50 5/5",
		"f2a ÷ f2 all 0.75 2/4", // the fourth root of 1/2 · 5/4 · 1 · 1/2
		"f1a ÷ f2a cubic 2.00 0/2",
		"f1a ÷ f2a er-8 0.25 1/1",
		"flower f2 16.000 (1) 9.667 (2) 8.667 (2) 8.667 (2) 0.500 (3)",
		"er-8 f1a 2.000 (1)",
		"On Erdős–Rényi graphs, f2a leads at degree 4, 6; then f1a leads at degree 8.\n\n",
	} {
		if !strings.Contains(regexp.MustCompile(" +").ReplaceAllString(text.String(), " "), want) {
			t.Errorf("no %q in\n%s", want, &text)
		}
	}
}
