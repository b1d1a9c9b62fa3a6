package verify

import (
	"fmt"
	"strings"
	"testing"

	"github.com/udsat/udsat/search"
)

const (
	x234 = "x_0 0\nx_1 0\nx_2 1\nx_3 1\nx_4 1\n"
	// yOf234 marks each member as its own private neighbour, and leaves out the zeros.
	yOf234 = "objective value: 3\nx_2 1\nx_3 1\nx_4 1\ny_2_2 1\ny_3_3 1\n"
)

// pulp writes CBC's answer to a model whose columns PuLP renamed.
func pulp(objective, bits string) string {
	text := "Optimal - objective value " + objective + "\n"
	for i, bit := range bits {
		text += fmt.Sprintf("%d X%07[1]d %c 1\n", i, bit)
	}
	return text
}

// columns writes GLPK's raw form, which has no names.
func columns(objective, bits string) string {
	text := fmt.Sprintf("s mip 0 %d o %s\n", len(bits), objective)
	for i, bit := range bits {
		text += fmt.Sprintf("j %d %c\n", i+1, bit)
	}
	return text
}

// Each want lists what the verdict, reason and notes, or else the error, must
// hold; "!" marks what they must not.
var cases = []struct {
	name, graph, solution string
	opts                  Options
	want                  []string
}{
	{"edge of the tolerance", bull, "x2 0.99999\nx3 1.00001\nx4 1\nx0 -1e-5\nx1 0\n", Options{}, []string{"valid:"}},
	{"past it by less than a double can tell", bull, "x0 0\nx1 0\nx2 0.999989999999999999999999\nx3 1\nx4 1\n", Options{}, []string{"invalid:", "x2 is 0.99998"}},
	{"a half", bull, "x0 0.5\nx1 0\nx2 1\nx3 1\nx4 1\n", Options{}, []string{"invalid:", "x0 is 0.5", "relaxation"}},
	{"a two", bull, "x0 2\nx1 1\n", Options{}, []string{"invalid:", "x0 is 2", "!relaxation"}},
	{"a half in a vector", bull, "0.5 0.5 0 0.5 0.5", Options{}, []string{"invalid:", "vertex 0 is 0.5", "relaxation"}},
	{"optimal over an undominated vertex", bull, "Optimal - objective value 1\n0 x_0 1 1\n", Options{}, []string{"invalid: vertex 4 is not dominated"}},
	{"faults use the graph's numbers", bullFromOne, "1 2 5", Options{}, []string{"invalid: vertex 2 is in the set but has no private neighbour"}},
	{"faults use the graph's names", bullNamed, "ann", Options{}, []string{`invalid: vertex "(0, 1)" is not dominated`}},
	{"a vertex twice", bull, "0 4 4", Options{}, []string{"invalid: vertex 4 is in the set twice"}},
	{"the empty set, said outright", bull, "[]", Options{}, []string{"invalid: vertex 0 is not dominated"}},
	{"no vertex", "?", "{}", Options{}, []string{"valid:", "0 vertices"}},
	{"infeasible", bull, "Infeasible - objective value 3\n2 x_2 1 1\n3 x_3 1 1\n4 x_4 1 1\n", Options{}, []string{"invalid:", "every graph has"}},
	{"a bad solution in a pool", bull, "{\"set\":[0,1]}\n{\"set\":[0]}", Options{}, []string{"invalid: in solution 2 of 2, vertex 4"}},

	{"objective too large", bull, "# Objective value = 4\n" + x234, Options{}, []string{"invalid:", "objective 4", "size, 3"}},
	{"objective a little off", bull, "# Objective value = 3.001\n" + x234, Options{}, []string{"invalid:", "objective 3.001"}},
	{"objective negated", bull, "# Objective value = -3\n" + x234, Options{}, []string{"valid:"}},
	{"only MaxSAT counts what is left out", bull, "# Objective value = 2\n" + x234, Options{}, []string{"invalid:"}},
	{"a MaxSAT cost is not the size", bull, "o 3\nv 00111\n", Options{}, []string{"invalid:", "objective 3"}},
	{"nor is it 0, outside the tight model", bull, "o 0\nv 0011111000\n", Options{}, []string{"invalid:", "objective 0"}},
	{"a MaxSAT cost for γ", bull, "o 2\nv 11000\n", Options{Parameter: search.Domination}, []string{"valid:"}},

	{"no variable", bull, "alpha 1\nbeta 1\n", Options{}, []string{"error:", "no variable matches", "--variable"}},
	{"no values", bull, "Optimal - objective value 0\n", Options{}, []string{"error:", "no variable"}},
	{"only z", bull, "objective value: 2\nz_0 1\nz_1 1\n", Options{}, []string{"error:", "no variable matches"}},
	{"wrong --variable", bull, x234, Options{Variable: "s"}, []string{"error:", `the file has "x"`}},
	{"--variable", bull, "in_set_0 1\nin_set_1 1\nother_0 1\n", Options{Variable: "in_set_"}, []string{"valid:", "!taken for x"}},
	{"--variable beats x", bull, x234 + "z_0 1\nz_1 1\n", Options{Variable: "z", Model: NoModel}, []string{"error:", "none to vertex 2"}},
	{"the objective picks the variable", bull, "objective value: 2\ns1 1\ns2 1\nd1 1\nd2 1\nd3 1\n", Options{Base: FromOne}, []string{"valid:", `"s" was taken for x`}},
	{"two variables could be x", bull, "objective value: 2\ns0 1\ns1 1\nd0 1\nd4 1\n", Options{}, []string{"error:", `"d", "s"`, "--variable"}},
	{"x is not a prefix of other names", bull, x234 + "xx_0 1\nx_total 3\nx_0_1 1\n", Options{}, []string{"valid:", "3 vertices"}},
	{"JuMP's and PuLP's names", bull, "x_0_ 1\nx_(1) 1\n", Options{}, []string{"valid:"}},
	{"a second value", bull, "x_0 1\nx_1 1\nx_0 0\n", Options{}, []string{"error: file: line 3", "second value"}},

	{"all of 1 to n", bull, "x1 0\nx2 0\nx3 1\nx4 1\nx5 1\n", Options{}, []string{"valid:", "counting from 1 (--base 1)"}},
	{"all of 0 to n-1", bullFromOne, x234, Options{}, []string{"valid:", "counting from 0 (--base 0)"}},
	{"the graph's own numbers need no note", bull, x234, Options{}, []string{"valid:", "!--base"}},
	{"two readings, the graph's valid", bull, "2 3 4", Options{}, []string{"valid:", "can also be read counting from 1 (--base 1), which gives an invalid set"}},
	{"two readings, the other valid", bull, "1 2", Options{}, []string{"error:", "two readings fit", "--base 0 or --base 1"}},
	{"two readings, neither valid", bull, "2 3", Options{}, []string{"invalid:", "--base 1"}},
	{"--base 1 settles it", bull, "1 2", Options{Base: FromOne}, []string{"valid:", "!--base"}},
	{"--base 0 settles it", bull, "1 2", Options{Base: FromZero}, []string{"invalid:", "!--base"}},
	{"z settles it", bull, "objective value: 2\nx2 1\nx4 1\nz1 1\nz5 1\n", Options{}, []string{"valid:", "as its z or y require"}},
	{"--base that does not fit", bull, "0 1", Options{Base: FromOne}, []string{"error:", `"0" matches no vertex`, "--base"}},
	{"both 0 and n", bull, "0 5", Options{}, []string{"error:", `"5" matches no vertex`}},
	{"a larger graph's file", bull, x234 + "x_5 0\n", Options{}, []string{"error: file: line 6", "belong together"}},
	{"a smaller graph's file", bull, "x_0 0\nx_1 1\nx_2 0\n", Options{}, []string{"error:", "none to vertex 3"}},
	{"a short model", bull, "v -1 -2 3 0", Options{}, []string{"error:", "3 of the 5 vertices"}},
	{"a gap that the objective fills", bull, "Obj: 2\nx_0 1\nx_1 1\nx_2 0\n", Options{}, []string{"valid:", "bears out"}},
	{"numbers with gaps", bullGaps, "x_30 1\nx_40 1\nx_50 1\n", Options{}, []string{"valid:", "!--base"}},
	{"positions in a graph with gaps", bullGaps, "x_0 1\nx_1 1\n", Options{}, []string{"valid:", "--base 0"}},
	{"names as indices", bullNamed, "x[New York] 1\nx['d_e'] 1\nx(0, 1) 1\n", Options{}, []string{"valid:", "3 vertices"}},
	{"names with underscores for spaces", bullNamed, "x_New_York 1\nx_d_e 1\nx__0__1_ 1\n", Options{}, []string{"valid:", "3 vertices"}},
	{"names by position, as udsat exports them", bullNamed, x234, Options{}, []string{"valid:", "3 vertices"}},
	{"names with values", bullNamed, "ann,1\nbob,1\nNew York,0\nd_e,0\n\"(0, 1)\",0\n", Options{}, []string{"valid:", "2 vertices"}},
	{"names in a list", bullNamed, "name\nNew York\nd_e\n(0, 1)\n", Options{}, []string{"valid:", "3 vertices"}},
	{"names in a Python set", bullNamed, "{'New York', 'd_e', (0, 1)}", Options{}, []string{"valid:", "3 vertices"}},
	{"a misspelt name is no heading", bullNamed, "anne\nbob\nd_e\n", Options{}, []string{"error: file: line 1", `"anne"`}},
	{"a title and a heading", bull, "Run of 3 May\nvertex\n0\n4\n", Options{}, []string{"valid:", "line 2 is taken"}},
	{"a heading does not take its line along", bull, "vertices 2 3\n4\n", Options{}, []string{"valid:", "3 vertices"}},
	{"one number after it may be a count or a member", bull, "vertices 2\n3 4\n", Options{}, []string{"error: file: line 1", "not known"}},
	{"a damaged value is no heading", bull, "NaN\n0\n4\n", Options{}, []string{"error: file: line 1"}},
	{"nor is what follows a heading", bull, "vertex\nthree\n0\n4\n", Options{}, []string{"error: file: line 2"}},
	{"a failed formula is no comment", bull, "0\n#REF!\n4\n", Options{}, []string{"error: file: line 2"}},
	{"nor is a row that starts with one", bull, ",vertex\n#DIV/0!,2\n1,3\n2,4\n", Options{}, []string{"valid:", "3 vertices"}},
	{"any title may stand above variables", bull, "2024 results\nRun [final]\n" + x234, Options{}, []string{"valid:", "line 2 is taken"}},
	{"a count before names", bullNamed, "2\nann\nbob\n", Options{}, []string{"valid:", "2 vertices"}},
	{"a vertex called v starts no model", "v,w\nw,a\na,b\nb,v\n", "v a\n", Options{}, []string{"valid:", "2 vertices"}},
	{"PB names", bull, "o -2\nv x_0 x_1 -x_2 -x_3 -x_4\n", Options{}, []string{"valid:"}},
	{"unnamed columns are announced", bull, columns("2", "11000"), Options{}, []string{"valid:", "the first 5 were taken"}},
	{"a model of the right size may have any order", bull, columns("2", "0011000000"), Options{}, []string{"error:", "order of the columns is unknown", "vertex 4"}},
	{"x first or last, and no objective", bull, "C0 1\nC1 1\nC2 0\nC3 0\nC4 0\nC5 0\nC6 0\nC7 1\nC8 1\nC9 1\n", Options{}, []string{"error:", "last columns"}},
	{"PuLP sorts 10 before 2", path11, pulp("6", "10101010101"), Options{}, []string{"error:", "order is unknown", "!--"}},
	{"and no flag makes that invalid", path11, pulp("6", "10101010101"), Options{Model: NoModel}, []string{"error:", "order is unknown"}},
	{"PuLP's order", path11, pulp("6", "10110101010"), Options{}, []string{"valid:", "sorted as text"}},
	{"x last", bull, columns("3", "1100000111"), Options{}, []string{"error:", "which variables are x", "!--model"}},
	{"x and z in turn", bull, columns("3", "0101101010"), Options{}, []string{"error:", "which variables are x"}},
	{"a model of another size", bull, columns("2", "1010000"), Options{}, []string{"error:", "which variables are x"}},
	{"x first, as the user says", bull, columns("2", "1010000"), Options{Model: NoModel}, []string{"invalid: vertex 4"}},
	{"renamed columns that miss the objective", bull, "Optimal - objective value 3\n0 C0000001 1 0\n7 C0000008 1 1\n", Options{}, []string{"error:", "which variables are x"}},
	{"a variable that is really called c", bull, "Optimal - objective value 2\n0 c1 1 1\n1 c5 1 1\n", Options{}, []string{"valid:", `"c" was taken for x`}},

	{"a vector of the wrong length", bull, "0 0 1 1 1 0", Options{}, []string{"error:", "has 6 entries"}},
	{"a vector or two vertices", "A?", "0 1", Options{}, []string{"error:", "--list vector or --list vertices"}},
	{"--list vertices", "A?", "0 1", Options{List: Vertices}, []string{"valid:"}},
	{"--list vector", "A?", "0 1", Options{List: Vector}, []string{"invalid:"}},
	{"a count or a member", bullFromOne, "2\n5\n1\n", Options{}, []string{"error:", "--list counted"}},
	{"a count before sorted members", bullFromOne, "2\n1\n5\n", Options{}, []string{"valid:", "2 vertices", "taken for the number of members"}},
	{"a sorted list that starts with its length", bull, "2\n3\n4\n", Options{}, []string{"valid:", "3 vertices"}},
	{"PACE's count is no member", bullPACE, "2\n1\n5\n", Options{Parameter: search.Domination}, []string{"valid:", "2 vertices", "!--list"}},
	{"nor if the members have no order", bullPACE, "2\n5\n1\n", Options{Parameter: search.Domination}, []string{"valid:", "2 vertices"}},
	{"nor does it mend a false set", bullPACE, "c mine\n2\n3\n4\n", Options{}, []string{"invalid: vertex 5"}},
	{"which without the comment is in doubt", bullPACE, "2\n3\n4\n", Options{}, []string{"error:", "two readings fit"}},
	{"a count that is wrong", bullPACE, "3\n1\n5\n", Options{Parameter: search.Domination}, []string{"error: file: line 1", "announces 3"}},
	{"valid both ways, and the order tells", bull, "2\n0\n1\n", Options{Parameter: search.Domination}, []string{"valid:", "2 vertices"}},
	{"and nothing to choose by", bull, "2\n1\n0\n", Options{Parameter: search.Domination}, []string{"error:", "dominating set of 3", "dominating set of 2"}},
	{"R's [1] is no member", bullFromOne, "[1] 5\n", Options{Base: FromOne}, []string{"invalid: vertex 1"}},
	{"R counts from 1, and graph6 from 0", bull, "[1] 2 3 4\n", Options{}, []string{"error:", "--base 0 or --base 1"}},
	{"R's strings", bullNamed, "[1] \"New York\" \"d_e\" \"(0, 1)\"\n", Options{}, []string{"valid:", "3 vertices"}},
	{"tuples as keys", bullNamed, "{'New York': 1.0, 'd_e': 1.0, (0, 1): 1.0}", Options{}, []string{"valid:", "3 vertices"}},
	{"one set on each line", bull, "0 4\n0 1\n", Options{}, []string{"error:", "several sets"}},
	{"rows that fit no numbering", bull, "1 2 3 4 5\n0 0 1 1 1\n", Options{}, []string{"error:", "not known", "!graph"}},
	{"whose union dominates", bull, "1 3\n0 4\n", Options{Parameter: search.Domination}, []string{"error:", "several sets"}},
	{"each vertex's dominator", bull, "3 4 2 3 4", Options{}, []string{"error:", "an entry for each vertex"}},
	{"a list that ends in 0", bullFromOne, "1 2 0", Options{}, []string{"error:", "no vertex 0"}},
	{"truth values are no vertices", bull, "[True, False]", Options{}, []string{"error:", "has 2 entries"}},
	{"--variable picks a printed value", bull, "a = [0, 1]\nb = [2, 3, 4]\n", Options{Variable: "b"}, []string{"valid:", "3 vertices", `only "b"`}},
	{"prose does not blame the graph", bull, "It is what\nit is\n", Options{}, []string{"error:", "form of this file is not known", "!graph"}},
	{"--list counted", bullFromOne, "2\n1\n5\n", Options{List: Counted}, []string{"valid:"}},
	{"vertex 10 is not two bits", bullGaps, "10", Options{}, []string{"invalid: vertex 50"}},
	{"a spreadsheet's numbers", bull, "0.0,4.0", Options{}, []string{"valid:"}},

	{"a false private neighbour", bull, `{"n":5,"m":5,"gamma":2,"set":[0,1],"private":[3,2]}`, Options{}, []string{"invalid: vertex 1 is not given"}},
	{"a false gamma", bull, `{"n":5,"m":5,"gamma":3,"set":[0,1],"private":[3,4]}`, Options{}, []string{"invalid:", "objective 3"}},
	{"another graph's result", bull, `{"n":5,"m":6,"gamma":2,"set":[0,1]}`, Options{}, []string{"error:", "another graph"}},
	{"a result for γ", bull, `{"n":5,"m":5,"objective":"minimum","lower":1,"upper":2,"set":[0,1]}`, Options{}, []string{"valid:", "against γ"}},
	{"γ needs domination alone", bull, "0 1 2", Options{Parameter: search.Domination}, []string{"valid: a dominating set of 3"}},

	{"z too low", bull, x234 + "z_0 0\nz_1 1\nz_2 0\nz_3 0\nz_4 0\n", Options{}, []string{"invalid:", "row shared_0 of f1", "--model none"}},
	{"z too high", bull, x234 + "z_0 1\nz_1 1\nz_2 1\nz_3 0\nz_4 0\n", Options{}, []string{"invalid:", "row needed_2 of f1"}},
	{"z left out as zero", bull, "objective value: 3\nx2 1\nx3 1\nx4 1\nz0 1\n", Options{}, []string{"invalid:", "row shared_1"}},
	{"z fractional", bull, x234 + "z_0 0.34\n", Options{}, []string{"invalid: z_0 is 0.34"}},
	{"z in part", bull, x234 + "z_0 1\n", Options{}, []string{"valid:", "rows of f1 were not checked"}},
	{"--model none", bull, x234 + "z_0 0\n", Options{Model: NoModel}, []string{"valid:"}},
	{"another model's z", bull, "s0 1\ns1 1\nz0 1\n", Options{Variable: "s"}, []string{"valid:", "if the model was f1"}},
	{"f1 without its converse", bull, "x0 1\nx4 1\nz1 1\nz2 1\n", Options{}, []string{"valid:"}},
	{"f1a with it", bull, "x0 1\nx4 1\nz1 1\nz2 1\n", Options{Model: "f1a"}, []string{"invalid:", "row shared_converse_2"}},
	{"f2 without its converse", bull, yOf234 + "y_4_4 1\n", Options{}, []string{"valid:"}},
	{"f2a with it", bull, "x0 1\nx4 1\ny[0,0] 1\ny(4)(4) 1\n", Options{Model: "f2a"}, []string{"invalid:", "row private_converse_0_2"}},
	{"y missing", bull, yOf234, Options{}, []string{"invalid:", "row has_private_4"}},
	{"y false", bull, yOf234 + "y#4#1 1\n", Options{}, []string{"invalid:", "row private_4_1"}},
	{"y by name", bullNamed, "x_bob 1\nx_d_e 1\ny_bob_bob 1\ny_d_e_ann 1\n", Options{}, []string{"invalid:", "row private_3_0"}},
	{"--model without its variables", bull, x234, Options{Model: "f2"}, []string{"error:", "no z or y of f2"}},
	{"unnamed variables may be anything", bull, "v 0011100000", Options{}, []string{"valid:", "--model f1"}},
	{"unless the model is given", bull, "v 0011100000", Options{Model: "f1"}, []string{"invalid:", "row shared_0"}},
}

func TestCases(t *testing.T) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			var got string
			if report, err := check(record(t, c.graph), c.solution, c.opts); err != nil {
				got = "error: " + err.Error()
			} else {
				got = string(report.Verdict) + ": " + report.Reason + "\n" + strings.Join(report.Notes, "\n")
			}
			if !strings.HasPrefix(got, c.want[0]) {
				t.Fatalf("got %s\nwant it to start with %q", got, c.want[0])
			}
			for _, want := range c.want[1:] {
				if text, banned := strings.CutPrefix(want, "!"); strings.Contains(got, text) == banned {
					t.Errorf("got %s\nwant %q", got, want)
				}
			}
		})
	}
}
