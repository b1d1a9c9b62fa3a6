package solution

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/rogpeppe/go-internal/txtar"
)

// numbered stands for a graph whose vertices have numbers.
var numbered = Subject{
	IsVertex: func(string) bool { return false },
	IsX: func(text string) bool {
		return len(text) > 1 && text[0] == 'x' && Digits(strings.Trim(text[1:], "_[]()"))
	},
}

func samples(t testing.TB) []txtar.File {
	t.Helper()
	archive, err := txtar.ParseFile("testdata/samples.txtar")
	if err != nil {
		t.Fatal(err)
	}
	return archive.Files
}

// The values in the samples are checked in package verify, against their graph.
func TestFormatIsKnownFromContent(t *testing.T) {
	formats := map[string]Format{
		"cplex": CPLEX, "gurobi": Gurobi, "highs": HiGHS, "cbc": "CBC", "scip": "SCIP", "glpk": GLPK,
		"pb": PB, "sat": SAT, "udsat": Udsat, "named": NamedValues, "list": List, "pace": PACE, "table": "table",
		"lpsolve": "lp_solve", "xpress": "Xpress", "cpsat": "CP-SAT", "pyomo": "Pyomo", "minizinc": "MiniZinc",
		"r": "R", "julia": "Julia", "printed": "printed values",
	}
	for _, sample := range samples(t) {
		want := formats[sample.Name[:strings.IndexAny(sample.Name, "-.")]]
		if f, err := Read(bytes.NewReader(sample.Data), "file", numbered); err != nil {
			t.Errorf("%s: %v", sample.Name, err)
		} else if f.Format != want {
			t.Errorf("%s: read as %s, want %s", sample.Name, f.Format, want)
		}
	}
}

func TestHoweverSaved(t *testing.T) {
	ways := map[string]func(string) []byte{
		"BOM and CRLF":     func(s string) []byte { return []byte("\ufeff" + strings.ReplaceAll(s, "\n", " \r\n")) },
		"colours":          func(s string) []byte { return []byte("\x1b[1;32m" + strings.ReplaceAll(s, "\n", "\x1b[0m\n")) },
		"no final newline": func(s string) []byte { return []byte(strings.TrimSpace(s)) },
		"UTF-16": func(s string) (data []byte) {
			for _, unit := range utf16.Encode([]rune("\ufeff" + s)) {
				data = append(data, byte(unit), byte(unit>>8))
			}
			return data
		},
		"gzip": func(s string) []byte {
			var data bytes.Buffer
			w := gzip.NewWriter(&data)
			_, _ = w.Write([]byte(s))
			_ = w.Close()
			return data.Bytes()
		},
	}
	for _, sample := range samples(t) {
		want, _ := Read(bytes.NewReader(sample.Data), "file", numbered)
		for way, save := range ways {
			got, err := Read(bytes.NewReader(save(string(sample.Data))), "file", numbered)
			if diff := cmp.Diff(want, got, cmpopts.IgnoreUnexported(File{})); err != nil || diff != "" {
				t.Errorf("%s with %s: %v\n%s", sample.Name, way, err, diff)
			}
		}
	}
}

func TestDenials(t *testing.T) {
	for _, text := range []string{
		"Infeasible - objective value 2.00000000\n**  3 x_3  2  -0\n",
		"Integer infeasible - objective value 0.00000000\n",
		"Unbounded - objective value 0\n",
		"solution status: infeasible\nno solution available\n",
		"Model status\nInfeasible\n\n# Primal solution values\nNone\n",
		"Columns\nIndex Status Lower Upper Primal Dual Type Name\n0 0 1 Integer x_0\nRows\nModel status: Infeasible\nObjective value: inf\n",
		"Columns: 1\nNon-zeros: 1\nStatus: INTEGER EMPTY\n",
		"s mip 1 1 n 0\n",
		"s bas 1 1 n f 0\n",
		"This problem is infeasible\n",
		"=====UNSATISFIABLE=====\n",
		"=====UNSATorUNBOUNDED=====\n",
		"SCIP Status : problem is solved [infeasible]\nprimal solution (original space):\n====\nno solution available\n",
		"CPLEX> opt\nMIP - Integer infeasible.\nCPLEX> display solution variables -\nNo integer feasible solution exists.\n",
		"Status: Infeasible\nx_0 = 0.0\nx_1 = 0.0\n",
		`{"SolutionInfo": {"Status": 3}}`,
		`<CPLEXSolution><header solutionStatusString="integer infeasible"/></CPLEXSolution>`,
		"c solving\ns UNSATISFIABLE\n",
		"UNSAT\n",
		"=infeas=\n",
	} {
		if f, err := Read(strings.NewReader(text), "file", numbered); err != nil || f.Denial == "" {
			t.Errorf("%q: no denial in %+v, %v", text, f, err)
		}
	}
	for _, text := range []string{
		`<CPLEXSolution><header solutionStatusString="optimal with unscaled infeasibilities"/><variable name="x0" value="1"/></CPLEXSolution>`,
		"Model status\nOptimal\n# Primal solution values\nInfeasible\nObjective 1\n# Columns 1\nx0 1\n",
	} {
		if f, err := Read(strings.NewReader(text), "file", numbered); err != nil || f.Denial != "" {
			t.Errorf("%q: a denial in %+v, %v", text, f, err)
		}
	}
}

func TestNoSolution(t *testing.T) {
	for _, text := range []string{
		"Stopped on time (no integer solution - continuous used) - objective value 2.50000000\n 0 x_0 0.5 -0\n",
		"Stopped on iterations (no integer solution - continuous used) - objective value 1\n 0 x_0 1 -0\n",
		"Status unknown - objective value 0.00000000\n 0 x_0 0 1\n",
		"1 1\n4 0\n0\n0\n",
		"s bas 1 1 i i 0\nj 1 l 0 1\n",
		"Columns: 1\nNon-zeros: 1\nStatus: INFEASIBLE (INTERMEDIATE)\nNo. Column name\n1 x0 NL 0 0 1\n",
		"Model status\nTime limit reached\n# Primal solution values\nInfeasible\nObjective 1\n# Columns 1\nx0 1\n",
		"SCIP Status : solving was interrupted [time limit reached]\nprimal solution (original space):\n====\nno solution available\n",
		"MIP - Time limit exceeded, no integer solution.\nCurrent MIP best bound = 7.0e+00 (gap is infinite)\n",
		`<CPLEXSolution><header solutionStatusString="time limit exceeded, no integer solution"/><variable name="x0" value="0.5"/></CPLEXSolution>`,
		`{"CPLEXSolutions": []}`,
		"=====UNKNOWN=====\n",
		"status: UNKNOWN\nbest_objective_bound: 7\n",
		"x : Size=1, Index=V\n Key : Lower : Value : Upper : Fixed : Stale : Domain\n 0 : 0 : None : 1 : False : True : Binary\n",
		"Status: Not Solved\nx_0 = 0.0\nx_1 = 0.0\n",
		"No solution found\n0 0 0 0 0\n",
	} {
		if f, err := Read(strings.NewReader(text), "file", numbered); !errors.Is(err, ErrNoSolution) {
			t.Errorf("%q: got %+v, %v", text, f, err)
		}
	}
}

func TestRefusedByName(t *testing.T) {
	texts := map[Format]string{
		"udsat's text or CSV output": "graph 0: Γ = 1 (1 vertex)\n  set 0\n",
		"CBC's log":                  "Welcome to the CBC MILP Solver\nObjective value: 3\n",
		"GLPK's log":                 "GLPSOL--GLPK LP/MIP Solver 5.0\nINTEGER OPTIMAL SOLUTION FOUND\n",
		"HiGHS's log":                "Running HiGHS 1.7.0\nSolving report\n  Primal bound 3\n",
		"Gurobi's log":               "Gurobi Optimizer version 11.0.1\nSolution count 2: 3 2\n",
		"CP-SAT's log":               "CpSolverResponse summary:\nstatus: OPTIMAL\nobjective: 3\n",
		"Pyomo's results":            "# = Solver Results =\nSolution:\n  Variable:\n    x[2]:\n      Value: 1\n",
		"JuMP's summary":             "* Solver : HiGHS\n  Primal solution :\n    x[1] : 1.00000e+00\n",
		"AMPL's display":             "x [*] :=\n0 0   2 1   4 1\n1 0   3 1\n;\n",
		"a GAMS listing":             "----     31 VARIABLE x.L\n2 1.000,    3 1.000\n",
		"an answer set of clingo":    "clingo version 5.4.1\nAnswer: 1\nx(2) x(3) x(4)\n",
		"a model":                    "Maximize\n size: x_0\nSubject To\n",
		"a graph":                    "p ds 2 1\n1 2\n",
	}
	for _, kind := range Kinds() {
		if (kind.read == nil) == (kind.Advice == "") {
			t.Errorf("%s needs either a reader or advice", kind.Format)
		}
		if kind.read != nil {
			continue
		}
		_, err := Read(strings.NewReader(texts[kind.Format]), "file", numbered)
		if err == nil || !strings.Contains(err.Error(), "this is "+string(kind.Format)) || !strings.Contains(err.Error(), kind.Advice) {
			t.Errorf("%s: got %v", kind.Format, err)
		}
	}
}

func TestEveryKindHasASample(t *testing.T) {
	claimed := map[string]bool{}
	for _, sample := range samples(t) {
		kind, _ := new(File).detect(&source{text: string(sample.Data), Subject: numbered})
		claimed[string(kind.Format)+kind.Files] = true
	}
	for _, kind := range Kinds() {
		if kind.read != nil && !claimed[string(kind.Format)+kind.Files] {
			t.Errorf("no sample of %s: %s", kind.Format, kind.Files)
		}
	}
}

func TestManualListsTheKinds(t *testing.T) {
	page, err := os.ReadFile("../../../../docs/verifying.md")
	if err != nil {
		t.Fatal(err)
	}
	read, refused := "| format | files | tried on the output of |\n|---|---|---|\n", "| refused | what to do |\n|---|---|\n"
	for _, kind := range Kinds() {
		if kind.Advice == "" {
			read += fmt.Sprintf("| %s | %s | %s |\n", kind.Format, kind.Files, kind.Tested)
		} else {
			refused += fmt.Sprintf("| %s | %s |\n", kind.Format, kind.Advice)
		}
	}
	for _, table := range []string{read, refused} {
		if !strings.Contains(string(page), "\n\n"+table+"\n") {
			t.Errorf("docs/verifying.md lacks this table:\n%s", table)
		}
	}
}

func TestBadFiles(t *testing.T) {
	for text, want := range map[string]string{
		"":                   "holds no solution",
		"# only a comment\n": "holds no solution",
		"s UNKNOWN\n":        `its status is "UNKNOWN"`,
		"solution status: time limit reached\nno solution available\n": `"time limit reached"`,
		"Columns: 1\nNon-zeros: 1\nStatus: INTEGER UNDEFINED\n":        `"INTEGER UNDEFINED"`,
		`{"SolutionInfo": {"Status": 9, "SolCount": 0}}`:               "holds no solution",
		"Objective 1\n# Columns 3\nx0 1\n":                             "announces 3 columns but gives 1",
		"s mip 1 2 o 1\nj 1 1\n":                                       "announces 2 columns but gives 1",
		"Columns: 2\nNon-zeros: 1\nNo. Column name\n1 x0 * 1 0 1\n":    "announces 2 columns but gives 1",
		"Columns\nIndex Status Lower Upper Primal Dual\n0 0 1 1\n":     "cut off",
		"Optimal - objective value 1\n 0 x_0 1\n":                      "line 2: expected an index, a name",
		"Optimal - objective value 1\n 0 x_0 nan 1\n":                  `line 2: "nan" is not a finite number`,
		"objective value: 1\nx0\n":                                     "line 2: expected a name and a value",
		"x_0 1\nx_1 one\nx_2 0\n":                                      "line 2: expected a name and a number",
		"x_0 one\nx_1 1\nx_2 0\n":                                      "line 1: expected a name and a number",
		"x_0 1e999999999\nx_1 1\nx_2 0\n":                              "line 1",
		"name,value\nx_0,\nx_1,\n":                                     `line 2: "" is not a finite number`,
		"value,name\n1,\"x_0\n1,x_1\n":                                 "line 2: a quote is not closed",
		"graph 0: Γ = 1 (1 vertex)\n  set 0\n":                         "--json",
		"index,n,m,status,gamma,lower\n":                               "--json",
		"Lorem ipsum\ndolor sit\n":                                     "form of this file is not known",
		"2 3 4\nand that is all\n":                                     `line 2: the form of this file is not known: "and"`,
		"x_0 1 x_1 0\n":                                                "not known",
		"one\ntwo\nthree\nfour\n2 3\n":                                 "line 4: the form",
		"Solution 1\n2 3 4\n":                                          "not known",
		"Set 1: 2 3\n4\n":                                              "not known",
		"\"\",\"x\"\n\"1\",3\n\"2\",4\n":                               "counts the rows",
		"0    2\n1    3\ndtype: int64\n":                               "no value of x",
		"{2: 2, 3: 3, 4: 4}":                                           "no value of x",
		"vertex,chosen\n0,no\n1,yes\n":                                 "no member",
		"3\n2 4\n":                                                     "announces 3 members and 2 follow",
		"[[0, 1], [0, 4]]":                                             "not known",
		"[0, 1]\n[0, 4]\n":                                             "line 2: a second printed value",
		"a = [0, 1]\nb = [0, 4]\n":                                     "--variable",
		"z = [1, 1, 0, 0, 0]\n":                                        "--variable",
		"edges = [0, 1]\nx_0 = 1\n":                                    "line 2: the form",
		"[0, 0, 1,\n 1":                                                "line 1: a bracket that opens here is not closed",
		"array([0., 0., ..., 1., 1.])":                                 "abridged",
		"S = 1..999999999;\n----------\n":                              "more than",
		strings.Repeat("[", 40) + "1" + strings.Repeat("]", 40):        "not known",
		"[1] 3\n[1] 2 3 4\n":                                           "line 2: a second printed value",
		"[1] 0 0 1\n[9] 1 1\n":                                         "line 2: this row of R's output starts at entry 9",
		"     [,1]\n":                                                  "holds no solution",
		"[;1]\n[1;] 0\n":                                               "line 2: the form",
		",\v,\n":                                                       "holds no solution",
		"x3 x4\n 3  4\n":                                               "names()",
		"3-element Vector{Int64}:\n 3\n 4\n":                           "announces 3 entries but gives 2",
		"30-element Vector{Int64}:\n 3\n ⋮\n 4\n":                      "abridged",
		"x = [1, 0];\n----------\nx = [0, 1":                           "line 3: no line of dashes",
		"{\n \"x\" : { \"set\" : [[2,4]]}\n}\n----------\n":            "not known",
		"NAME m\n C x_0 1\n":                                           "ENDATA",
		"Actual values of the variables:\nx_0 1\nx_1\n":                "line 3: expected a name and a value",
		"Variable Name Solution Value\nx_0 1\nx_1 one\n":               "line 3: expected a name and a value",
		"Variable Name Solution Value\nx_3 1\nAll other variables in the range 3-5 are 0.\n":                                        "only some",
		"MIP - Integer optimal solution: Objective = 3\n":                                                                           "shows no variables",
		"Variable Name Solution Value\nx_0 1\nMIP - Integer optimal solution: Objective = 1\nVariable Name Solution Value\nx_1 1\n": "line 3: the log holds the answers of more than one run",
		"SCIP> display solution\nobjective value: 1\nx_0 1 (obj:1)\nread problem <b.lp>\nobjective value: 1\n":                      "more than one run",
		"SCIP> display solution\nobjective value: 2\nx_0 1 (obj:1)\na warning\nx_1 1 (obj:1)\n":                                     "line 5: expected",
		"s SATISFIABLE\nv 1 0\ns UNSATISFIABLE\n":                                                                                   "more than one run",
		"Optimal - objective value 1\n0 x_0 1 1\nobjective value: 1\nx_0 1\n":                                                       "mixes the forms of CBC and SCIP",
		"Objective: 2\n0 1\nObjective: 3\n":                                                                                         "second objective",
		"```\n0 1\n```\n```\n0 4\n```\n":                                                                                            "line 4: a second Markdown",
		"v 1 -1 0\n":                                                                                                                "twice",
		"<CPLEXSolution>\n<variables>\n<variable name=":                                                                             "line 3: the XML is damaged",
		`<?xml version="1.0"?><graphml/>`:                                                                                           "give the graph first",
		"<CPLEXSolution>" + strings.Repeat("<a>", 40):                                                                               "nested more than",
		"{\"set\": [1,\n2":                       "line 2: the JSON ends too soon",
		"{\"set\": [1]}\n{\"set\": [1,,]}":       "line 2: the JSON is damaged",
		`{"set": 5}`:                             "unexpected number",
		`{"version": 3, "set": {"new": "form"}}`: "version 3",
		`{"nodes": []}`:                          "not a solution",
		"\x00\x01\x02\x00\x00\x00":               "not a text file",
	} {
		if _, err := Read(strings.NewReader(text), "file", numbered); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestLimitOnValues(t *testing.T) {
	for _, text := range []string{"x0 1\nx1 1\nx2 1\n", "1 2 3", "[1, 2, 3]", "[1] 1 2 3", "{0: 1, 1: 1, 2: 1}", `{"set": [1, 2, 3]}`, "Optimal - objective value 3\n0 a 1 1\n1 b 1 1\n2 c 1 1\n"} {
		if err := (&File{values: MaxValues - 2}).read(text, numbered); err == nil || !strings.Contains(err.Error(), "more than") {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestNumbersAreExact(t *testing.T) {
	for text, want := range map[string]*big.Rat{
		"0.1": big.NewRat(1, 10), "-0": {}, "1.": big.NewRat(1, 1), "+.5": big.NewRat(1, 2), "010": big.NewRat(10, 1),
		"2,5E-1": big.NewRat(1, 4), "−1": big.NewRat(-1, 1), "True": big.NewRat(1, 1),
	} {
		if n, ok := ParseNumber(text); !ok || n.Rat().Cmp(want) != 0 {
			t.Errorf("%q: got %q, %v", text, n, ok)
		}
	}
	for _, text := range []string{"", ".", "-", "1e", "0x1", "1/2", "1_0", "inf", "NaN", "1e401", "1.2.3", "--1"} {
		if _, ok := ParseNumber(text); ok {
			t.Errorf("%q is taken for a number", text)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, format := range []struct{ name, head, row, tail string }{
		{"pairs", "", "x_%[1]d %[2]d\n", ""},
		{"csv", "name,value\n", "x_%[1]d,%[2]d\n", ""},
		{"cbc", "Optimal - objective value 1\n", "%7[1]d x_%-12[1]d %15[2]d %23[2]d\n", ""},
		{"scip", "objective value: 1\n", "x_%-30[1]d %15[2]d \t(obj:1)\n", ""},
		{"sat", "s SATISFIABLE\n", "v %[1]d\n", ""},
		{"list", "", "%[1]d\n", ""},
		{"brackets", "[", "%[1]d, ", "0]"},
	} {
		text := []byte(format.head)
		for i := range 100_000 {
			text = fmt.Appendf(text, format.row, i+1, i%2)
		}
		text = append(text, format.tail...)
		b.Run(format.name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				if _, err := Read(bytes.NewReader(text), "file", numbered); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func FuzzRead(f *testing.F) {
	for _, sample := range samples(f) {
		f.Add(sample.Data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Read(bytes.NewReader(data), "file", numbered)
		if err != nil {
			return
		}
		for _, p := range file.Points {
			for _, v := range p.Values {
				if v.Number.Rat() == nil || v.Column < 0 {
					t.Errorf("unusable value %+v", v)
				}
			}
		}
	})
}
