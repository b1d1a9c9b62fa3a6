package verify

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/udsat/udsat/cmd/udsat/internal/export"
	"github.com/udsat/udsat/cmd/udsat/internal/solution"
	"github.com/udsat/udsat/cmd/udsat/internal/testhighs"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/internal/testtool"
	"github.com/udsat/udsat/search"
)

// testGraph is the prism, where Γ exceeds α, with a lone vertex and a leaf.
// The MILP solvers take seconds on the f2 of anything much larger.
func testGraph(t *testing.T) *graph.Graph {
	var edges []graph.Edge
	for _, e := range [][2]graph.Vertex{{0, 1}, {1, 2}, {0, 2}, {4, 5}, {5, 6}, {4, 6}, {0, 4}, {1, 5}, {2, 6}, {6, 7}} {
		edges = append(edges, graph.Edge{U: e[0], V: e[1]})
	}
	g, err := graph.New(8, edges)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// A trial is a model on disk, and what verify must say of its solutions.
type trial struct {
	record graphio.Record
	path   string
	opts   Options
	rows   bool // the file's z or y must be checked
}

func exported(t *testing.T, format export.Format) (trials []trial) {
	g := testGraph(t)
	others := []search.Parameter{search.Domination, search.IndependentDomination, search.Independence, search.UpperIrredundance}
	ofGamma := append(encode.Published(), tight.Formulation)
	for i, p := range append(slices.Repeat([]search.Parameter{search.UpperDomination}, len(ofGamma)), others...) {
		f, err := export.ModelOf(p)
		if err != nil {
			f = ofGamma[i]
		}
		c := trial{record: graphio.Record{Graph: g, Names: graphio.Consecutive(g.N(), uint64(i%2))}}
		c.path = filepath.Join(t.TempDir(), string(f)+"."+string(format))
		c.rows, c.opts.Parameter = slices.Contains(encode.Published(), f) || p == search.UpperIrredundance, p
		request := export.Request{Format: format, Formulation: f, Decide: format == export.CNF, Target: testgraph.Chain(t, g)[string(p)]}
		var model bytes.Buffer
		if err := export.Write(t.Context(), &model, c.record, request); err != nil {
			t.Fatal(err)
		}
		write(t, c.path, model.String())
		trials = append(trials, c)
	}
	return trials
}

// foreign writes f1 as a user might: other names, from 1, the rows in another order.
func foreign(t *testing.T, flags bool) trial {
	g := testGraph(t)
	sum := func(name string, over []graph.Vertex) string {
		terms := make([]string, len(over))
		for i, v := range over {
			terms[i] = fmt.Sprintf(name, v+1)
		}
		return strings.Join(terms, " + ")
	}
	x, z := "vertex_is_chosen(%d)", "twice(%d)"
	if !flags { // z could happen to sum to the objective too, and then verify would ask
		z = "is_%d_twice"
	}
	all := slices.Collect(g.Vertices())
	lp := "Maximize\n total: " + sum(x, all) + "\nSubject To\n"
	for v := range g.Vertices() {
		lp += fmt.Sprintf(" a%d: %s + %s <= %d\n", v, sum(x, all[v:v+1]), sum(z, g.Closed(v)), g.Degree(v)+1)
		lp += fmt.Sprintf(" b%d: %s - %d %s <= 1\n", v, sum(x, g.Closed(v)), g.N(), sum(z, all[v:v+1]))
		lp += fmt.Sprintf(" c%d: %s >= 1\n", v, sum(x, g.Closed(v)))
	}
	lp += "Binary\n" + strings.ReplaceAll(sum(x, all)+" + "+sum(z, all), " + ", "\n") + "\nEnd\n"
	c := trial{record: numbered(g), path: filepath.Join(t.TempDir(), "foreign.lp")}
	if flags {
		c.opts = Options{Base: FromOne, Variable: "vertex_is_chosen"}
	}
	write(t, c.path, lp)
	return c
}

func write(t *testing.T, path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// run returns the file "out" that a solver wrote, or else its output.
func run(t *testing.T, program string, args ...string) string {
	cmd := exec.CommandContext(t.Context(), testtool.Need(t, program), args...)
	cmd.Dir = t.TempDir()
	output, _ := cmd.CombinedOutput() // SAT solvers exit with 10 and the like
	if file, err := os.ReadFile(filepath.Join(cmd.Dir, "out")); err == nil {
		return string(file)
	}
	return string(output)
}

// judge requires the verdict optimal. Where the file has names, that includes its z or y.
func (c trial) judge(t *testing.T, text string, named bool) {
	t.Helper()
	report, err := check(c.record, text, c.opts)
	if err == nil && report.Verdict == Valid {
		err = report.Settle(t.Context(), search.Options{Jobs: 1})
	}
	if err != nil {
		t.Fatalf("%s: %v\n%s", c.path, err, text)
	}
	if report.Verdict != Optimal {
		t.Fatalf("%s: %s\n%s", c.path, report.Reason, text)
	}
	if checked := strings.Join(report.found.checked, ", "); named && c.rows != strings.Contains(checked, "rows") {
		t.Errorf("%s: checked %s; notes %q", c.path, checked, report.Notes)
	}
}

func milpTrials(t *testing.T) []trial {
	return slices.Concat(exported(t, export.LP), exported(t, export.MPS), []trial{foreign(t, true), foreign(t, false)})
}

func TestCBC(t *testing.T) {
	for i, c := range milpTrials(t) {
		style := []string{"normal", "all", "csv"}[i%3]
		c.judge(t, run(t, "cbc", c.path, "solve", "printingOptions", style, "solution", "out"), true)
	}
	c := exported(t, export.LP)[0]
	c.judge(t, run(t, "cbc", c.path, "solve", "gsolution", "out"), false)
	c.judge(t, run(t, "cbc", c.path, "initialSolve", "solve", "solution", "$"), true)
	c.judge(t, run(t, "cbc", "-keepNames", "off", "-import", c.path, "solve", "solution", "out"), false)

	// GLPK's fixed MPS renames long columns to C0000001, and CBC keeps those names.
	c = foreign(t, false)
	write(t, c.path+".mps", run(t, "glpsol", "--lp", c.path, "--check", "--wmps", "out"))
	text := run(t, "cbc", c.path+".mps", "max", "solve", "solution", "out")
	if c.judge(t, text, false); !strings.Contains(text, " C00000") {
		t.Errorf("no column was renamed:\n%s", text)
	}
}

func TestGLPK(t *testing.T) {
	for _, c := range milpTrials(t) {
		format := map[string]string{".lp": "--lp", ".mps": "--freemps"}[filepath.Ext(c.path)]
		c.judge(t, run(t, "glpsol", format, c.path, "--output", "out"), true)
		raw := run(t, "glpsol", format, c.path, "--write", "out")
		if filepath.Base(c.path) == "tight.lp" { // its objective puts other columns before x
			if _, err := check(c.record, raw, c.opts); err == nil || !strings.Contains(err.Error(), "which variables are x") {
				t.Errorf("got %v for unnamed columns in an unknown order", err)
			}
		} else if c.opts.Variable == "" {
			c.judge(t, raw, false)
		}
	}
}

func TestRelaxationsAreRefused(t *testing.T) {
	c := exported(t, export.LP)[0]
	for _, command := range [][]string{
		{"glpsol", "--lp", c.path, "--nomip", "--output", "out"},
		{"glpsol", "--lp", c.path, "--nomip", "--write", "out"},
		{"glpsol", "--lp", c.path, "--nomip", "--interior", "--write", "out"},
		{"cbc", c.path, "initialSolve", "solution", "out"},
	} {
		report, err := check(c.record, run(t, command[0], command[1:]...), Options{Base: FromZero})
		if err != nil || report.Verdict != Invalid || !strings.Contains(report.Reason, "relaxation") {
			t.Errorf("%v: %+v, %v", command, report, err)
		}
	}
}

func TestStoppedCBCGetsNoVerdict(t *testing.T) {
	c := exported(t, export.LP)[2]
	for _, command := range []string{"solution", "gsolution"} {
		text := run(t, "cbc", c.path, "preprocess", "off", "heuristics", "off", "cuts", "off", "strong", "0", "maxNodes", "0", "solve", command, "out")
		if report, err := check(c.record, text, Options{}); !errors.Is(err, solution.ErrNoSolution) {
			t.Errorf("%s: %+v, %v\n%s", command, report, err, text)
		}
	}
}

func TestHiGHS(t *testing.T) {
	var jobs []testhighs.Job
	var trials []trial
	for i, c := range milpTrials(t) {
		styles := []testhighs.Style{testhighs.Raw + testhighs.Style(i%2)}
		if i == 0 || strings.Contains(c.path, "foreign") && c.opts.Variable == "" {
			styles = []testhighs.Style{testhighs.OldRaw, testhighs.Raw, testhighs.Pretty, testhighs.GlpsolRaw, testhighs.GlpsolPretty, testhighs.Sparse}
		}
		for _, style := range styles {
			jobs, trials = append(jobs, testhighs.Job{Model: c.path, Style: style}), append(trials, c)
		}
	}
	for i, result := range testhighs.Solve(t, jobs...) {
		trials[i].judge(t, result.File, jobs[i].Style != testhighs.OldRaw && jobs[i].Style != testhighs.GlpsolRaw)
	}
}

func TestLPSolve(t *testing.T) {
	for i, c := range exported(t, export.MPS) {
		flags := [][]string{{"-S3"}, {"-S4"}, {"-S3", "-ia", "-time"}}[i%3]
		c.judge(t, run(t, "lp_solve", append(flags, "-fmps", c.path)...), true)
	}
}

func TestClasp(t *testing.T) {
	for _, c := range exported(t, export.OPB) {
		c.judge(t, run(t, "clasp", c.path), true)
		c.judge(t, run(t, "clasp", "--quiet=0", c.path), true)
	}
	for _, c := range exported(t, export.WCNF) {
		write(t, c.path, olderWCNF(t, c.path))
		c.judge(t, run(t, "clasp", c.path), false)
	}
}

// olderWCNF adds the header and the weight of hard clauses that clasp needs.
func olderWCNF(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var clauses []string
	variables := 0
	for line := range strings.Lines(string(data)) {
		if line[0] == 'c' {
			continue
		}
		for _, word := range strings.Fields(line)[1:] {
			var literal int
			_, _ = fmt.Sscan(word, &literal)
			variables = max(variables, literal, -literal)
		}
		clauses = append(clauses, strings.Replace(line, "h", "1000", 1))
	}
	return fmt.Sprintf("p wcnf %d %d 1000\n", variables, len(clauses)) + strings.Join(clauses, "")
}

func TestCaDiCaL(t *testing.T) {
	for _, c := range exported(t, export.CNF) {
		if c.rows { // the model's own variables come before the encoding's
			c.opts.Model = encode.Formulation(strings.TrimSuffix(filepath.Base(c.path), ".cnf"))
		}
		c.judge(t, run(t, "cadical", c.path), true)
	}
}
