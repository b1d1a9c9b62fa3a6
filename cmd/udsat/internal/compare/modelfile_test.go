package compare

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/testhighs"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/internal/testtool"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search"
)

func TestMain(m *testing.M) {
	if len(os.Args) != 2 || os.Args[1] != "--child" {
		os.Exit(m.Run())
	}
	if err := Serve(context.Background(), os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
}

func planOf(solver Solver, formulations []encode.Formulation, graphs ...*graph.Graph) *Plan {
	p := &Plan{Repeats: 1, TimeLimit: time.Minute, Memory: 1 << 30}
	p.Axes = Axes{Formulations: formulations, Solvers: []Solver{solver}, ClaspEncodings: []cnf.Encoding{cnf.Native}}
	for _, g := range graphs {
		p.Instances = append(p.Instances, Instance{"family", "graph", g})
	}
	return p
}

// star has the minimal dominating sets {0} and {1, 2, 3}.
func star(solver Solver) *Plan {
	g, _ := graph.New(4, []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 0, V: 3}})
	return planOf(solver, []encode.Formulation{encode.F1}, g)
}

// race runs a plan with an awkward temporary directory, which must end up empty.
func race(ctx context.Context, t *testing.T, p *Plan) ([]Run, error) {
	t.Helper()
	scratch := filepath.Join(t.TempDir(), `a "b" $c`)
	if err := errors.Join(os.Mkdir(scratch, 0o700), p.Check()); err != nil {
		t.Fatal(err)
	}
	t.Setenv("TMPDIR", scratch)
	self, _ := os.Executable()
	results, err := Race{Plan: p, Runner: InChild(self, "--child")}.Run(ctx)
	if left, _ := os.ReadDir(scratch); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
	return results.Runs, err
}

func mustRace(t *testing.T, p *Plan) []Run {
	t.Helper()
	runs, err := race(t.Context(), t, p)
	if err != nil || len(runs) != len(p.Instances)*len(p.Configs())*p.Repeats {
		t.Fatal(runs, err)
	}
	return runs
}

func agreesWithOracle(t *testing.T, p *Plan) {
	t.Helper()
	for _, run := range mustRace(t, p) {
		g := p.Instances[run.Instance].Graph
		if want := testgraph.Oracle(t, g).Largest(); run.Status != Solved || run.Lower != want || run.Upper != want {
			t.Errorf("n = %d, m = %d, Γ = %d: %#v", g.N(), g.M(), want, run)
		}
	}
}

func TestRealSolversAgreeWithTheOracle(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	prism, _ := graphgen.Petersen(3, 1)
	graphs := []*graph.Graph{prism, testgraph.Random(random, 0, 0), testgraph.Random(random, 2, 0), testgraph.Random(random, 3, 1), testgraph.Random(random, 7, 0.4)}
	for solver, program := range map[Solver]string{"cbc": "cbc", "glpk": "glpsol", Clasp: "clasp"} {
		t.Run(program, func(t *testing.T) {
			testtool.Need(t, program)
			agreesWithOracle(t, planOf(solver, search.Formulations(), graphs...))
		})
	}
	t.Run("highs", func(t *testing.T) {
		testhighs.OnPath(t)
		agreesWithOracle(t, planOf("highs", []encode.Formulation{encode.F2a, tight.Formulation}, prism))
	})
	t.Run("baseline", func(t *testing.T) { agreesWithOracle(t, planOf(Baseline, nil, graphs...)) })
}

func TestCommandsOfRealSolvers(t *testing.T) {
	g, _ := graphgen.Petersen(5, 2)
	for solver, want := range map[Solver]Status{
		"glpsol --freemps {model}.mps --write {solution}": Solved,
		"clasp {model}.opb":                                                   Solved,
		"clasp --models=1 {model}.opb":                                        TimedOut,
		"clasp --solve-limit=0 {model}.opb":                                   TimedOut,
		"glpsol --lp {model} --mipgap 9 --output {solution}":                  TimedOut,
		"glpsol --lp {model} --tmlim 0 --output {solution}":                   TimedOut,
		"glpsol --lp {model} --nomip --output {solution}":                     Failed,
		"cbc {model} cuts off maxNodes 0 solve solution {solution}":           TimedOut,
		"cbc {model} cuts off allowableGap 9 solve solution {solution}":       TimedOut,
		"cbc {model} cuts off heur off strong 0 maxN 0 solve solu {solution}": TimedOut,
	} {
		program, _, _ := strings.Cut(string(solver), " ")
		t.Run(program, func(t *testing.T) {
			testtool.Need(t, program)
			run := mustRace(t, planOf(solver, []encode.Formulation{encode.F1a}, g))[0]
			if run.Status != want || (run.Upper == 5) != (want == Solved) || run.Stats.Variables != 20 || run.Stats.Clauses != 40 {
				t.Errorf("%s: %#v", solver, run)
			}
		})
	}
}

// mock puts a shell script on the PATH, in a folder whose name has a space.
func mock(t *testing.T, name, script string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "my solvers")
	path := filepath.Join(dir, name)
	if err := errors.Join(os.Mkdir(dir, 0o700), os.WriteFile(path, []byte("#!"+testtool.Need(t, "sh")+"\n"+script), 0o700)); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", dir+string(filepath.ListSeparator)+os.Getenv("PATH"))
	return path
}

const (
	leaves = "x_1 1\nx_2 1\nx_3 1\nz_0 1\n"
	centre = "x_0 1\n"
)

func scip(status string, objective int, values string) string {
	return fmt.Sprintf("solution status: %s\nobjective value: %d\n%s", status, objective, values)
}

// The mocks follow the solvers' manuals, and answer only to the command line that is expected.
func TestSolversThatAreNotInstalled(t *testing.T) {
	const gurobi = "# Objective value = 3\nx_0 0\n" + leaves + "z_1 0\nz_2 0\nz_3 0\n"
	cplex := func(status string) string {
		return `<?xml version="1.0"?><CPLEXSolution><header objectiveValue="3" writeLevel="3" solutionStatusString="` + status + `"/><variables>` +
			`<variable name="x_1" index="1" value="1"/><variable name="x_2" index="2" value="1"/><variable name="x_3" index="3" value="1"/>` +
			`<variable name="z_0" index="4" value="1"/></variables></CPLEXSolution>`
	}
	commands := map[Solver][2]string{
		"scip":   {"scip", "-c|set lp threads 1|-c|set limits gap 0|-c|set limits absgap 0|-c|read model.lp|-c|optimize|-c|write solution solution.sol|-c|quit"},
		"gurobi": {"gurobi_cl", "Threads=1|MIPGap=0|MIPGapAbs=0|ResultFile=solution.sol|model.lp"},
		"cplex":  {"cplex", "-c|set threads 1|set mip tolerances mipgap 0|set mip tolerances absmipgap 0|read model.lp|optimize|write solution.sol|quit"},
	}
	for _, c := range []struct {
		solver    Solver
		file, log string
		want      Status
	}{
		{"scip", scip("optimal solution found", 3, leaves), "", Solved},
		{"scip", scip("memory limit reached", 3, leaves), "", TimedOut},
		{"scip", scip("optimal solution found", 3, "x_1 1\nx_2 1\nx_3 1\n"), "", Failed}, // z_0 is missing
		{"gurobi", gurobi, "Optimal solution found (tolerance 0.00e+00)", Solved},
		{"gurobi", gurobi, "Time limit reached", TimedOut},
		{"gurobi", gurobi, "Best objective 3", Failed},
		{"cplex", cplex("integer optimal solution"), "", Solved},
		{"cplex", cplex("time limit exceeded"), "", TimedOut},
	} {
		command := commands[c.solver]
		mock(t, command[0], fmt.Sprintf(`IFS='|'; [ "$*" = '%s' ] && grep -q Maximize model.lp || exit 1
			echo '%s' | tee solver.log; echo '%s' >solution.sol`, command[1], c.log, c.file))
		if run := mustRace(t, star(c.solver))[0]; run.Status != c.want || c.want != Failed && run.Lower != 3 {
			t.Errorf("%+v: %#v", c, run)
		}
	}
	if _, err := os.Stat("solver.log"); err == nil {
		t.Error("a log was left in the working directory")
	}
}

func TestAnswersOfAUsersCommand(t *testing.T) {
	writes := func(text string) string { return "echo '" + text + `' >"$2"` + "\n" }
	for _, c := range []struct {
		script  string
		want    Status
		message string
	}{
		{writes(scip("optimal solution found", 3, leaves)), Solved, ""},
		{writes("1 2 3") + `touch "$TMPDIR/litter"`, Solved, ""},
		{writes(scip("optimal solution found", 1, centre)), Failed, "false optimum: it gave 1, but udsat found a minimal dominating set of 3"},
		{writes(centre), Failed, "false optimum"},
		{writes(scip("optimal solution found", 4, leaves)), Failed, "states the objective 4"},
		{writes(scip("optimal solution found", 4, centre+leaves)), Failed, "invalid answer: vertex "},
		{writes(scip("time limit reached", 1, "x_1 1")), Failed, "invalid answer: vertex "},
		{writes("solution status: infeasible"), Failed, "every graph has a minimal dominating set"},
		{writes("what is this?"), Failed, "not known"},
		{writes(scip("time limit reached", 1, centre)) + "echo s OPTIMUM FOUND", TimedOut, `"time limit reached"`},
		{writes(leaves) + "echo Node limit reached", TimedOut, "Node limit"},
		{"echo Time limit reached", TimedOut, "Time limit"},
		{writes(leaves) + "exit 1", Failed, "exit status 1"},
		{writes(scip("optimal solution found", 3, leaves)) + "kill -9 $$", Failed, "crashed"},
		{"echo starting; echo no licence", Failed, `no answer; it said "no licence"`},
	} {
		path := mock(t, "solver", `[ $# = 2 ] && grep -q Maximize "$1" || exit 7`+"\n"+c.script)
		run := mustRace(t, star(Solver("'"+path+"' {model} {solution}")))[0]
		if run.Status != c.want || !strings.Contains(run.Message, c.message) || (run.Upper == 3) != (c.want == Solved) {
			t.Errorf("%s\n%#v", c.script, run)
		}
	}
}

func TestLimitsAndInterruptsEndEveryProcess(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux limits a solver's descendants")
	}
	record := filepath.Join(t.TempDir(), "pid")
	ended := func() {
		t.Helper()
		stat := "/proc/" + strings.TrimSpace(content(t, record)) + "/stat"
		for range 500 {
			if text, err := os.ReadFile(stat); err != nil || strings.Contains(string(text), ") Z ") {
				return
			}
			time.Sleep(10 * time.Millisecond)
		}
		t.Error("a process of the solver lives on")
	}
	// An optimum that is written before the limit counts for nothing if the solver runs past it.
	p := star("solver {model} {solution}")
	start := "echo '" + scip("optimal solution found", 3, leaves) + `' >"$2"; sleep 99 & echo $! >` + record + ".new; mv " + record + ".new " + record + "\n"
	mock(t, "solver", start+"while :; do :; done")
	p.TimeLimit = 300 * time.Millisecond
	if run := mustRace(t, p)[0]; run.Status != TimedOut || run.Time < p.TimeLimit || run.Upper != 4 {
		t.Errorf("%#v", run)
	}
	ended()

	mock(t, "solver", start+`x=x; while :; do x=$x$x; done`)
	p.TimeLimit, p.Memory = time.Minute, 64<<20
	if run := mustRace(t, p)[0]; run.Status != OutOfMemory {
		t.Errorf("%#v", run)
	}
	ended()

	os.Remove(record)
	mock(t, "solver", start+"wait")
	ctx, interrupt := context.WithCancel(t.Context())
	go func() {
		for _, err := os.Stat(record); err != nil && ctx.Err() == nil; _, err = os.Stat(record) {
			time.Sleep(10 * time.Millisecond)
		}
		interrupt()
	}()
	if runs, err := race(ctx, t, p); !errors.Is(err, context.Canceled) || len(runs) > 0 {
		t.Error(runs, err)
	}
	ended()
}

func TestSolversAreRefusedAtOnce(t *testing.T) {
	t.Setenv("PATH", filepath.Dir(mock(t, "solver", "")))
	for solver, want := range map[Solver]string{
		"glpk":                           "the program glpsol is not on the PATH; install GLPK",
		"other {model} {solution}":       `cannot run the solver "other"`,
		"solver {solution}":              "no {model}",
		"solver {model}.xls":             "one of {model}, {model}.mps and {model}.opb",
		"solver {model}.mps {model}.opb": "one of",
		"solver '{model}":                "every quote closed",
	} {
		if err := star(solver).Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", solver, err)
		}
	}
}

func TestTailKeepsTheEnd(t *testing.T) {
	w := tail{keep: 4}
	for i := range 1000 {
		fmt.Fprint(&w, i)
	}
	if text := string(w.text); !strings.HasSuffix(text, "8999") || len(text) > 11 {
		t.Error(text)
	}
}
