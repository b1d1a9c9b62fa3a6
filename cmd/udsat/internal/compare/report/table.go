// Package report shows the results of a comparison: as tables for a terminal,
// and as one self-contained page with plots.
package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/compare"
	"github.com/udsat/udsat/internal/child"
)

// A table has its headings in the first row.
type table struct {
	rows  [][]string
	words int // the number of columns of text, before those of figures
}

// none fills a cell that has nothing to show.
const none = "-"

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

func seconds(d time.Duration) string { return strconv.FormatFloat(d.Seconds(), 'f', 3, 64) }

func ranking(r *compare.Results) table {
	t := table{words: 5}
	t.add("rank", "formulation", "encoding", "strategy", "solver", "solved", "failed", "PAR-2")
	for i, s := range r.Rank(r.Even()) {
		row := []string{strconv.Itoa(i + 1)}
		for _, part := range s.Parts() {
			row = append(row, cmp.Or(part, none))
		}
		t.add(append(row, fmt.Sprintf("%d/%d", s.Solved, s.Runs), strconv.Itoa(s.Failed), seconds(s.PAR2))...)
	}
	return t
}

// winners names the best two configs of each family.
func winners(r *compare.Results) table {
	t, labels := table{words: 3}, r.Labels()
	t.add("family", "best", "second", "PAR-2 of best", "of second")
	for _, runs := range compare.Group(r.Even(), r.Family) {
		if ranks := r.Rank(runs); len(ranks) > 1 && ranks[0].Solved > 0 {
			t.add(r.Family(runs[0]), labels[ranks[0].Config], labels[ranks[1].Config], seconds(ranks[0].PAR2), seconds(ranks[1].PAR2))
		}
	}
	return t
}

// byFamily has a column for each of the given configs.
func byFamily(r *compare.Results, shown []compare.Standing) table {
	t, labels := table{words: 1}, r.Labels()
	headings := []string{"family"}
	for _, s := range shown {
		headings = append(headings, labels[s.Config])
	}
	t.add(headings...)
	for _, runs := range compare.Group(r.Even(), r.Family) {
		row, ranks := []string{r.Family(runs[0])}, r.Rank(runs)
		for _, s := range shown {
			row = append(row, score(ranks, s.Config))
		}
		t.add(row...)
	}
	return t
}

// score gives a config's PAR-2 and the runs that it solved.
func score(ranks []compare.Standing, c compare.Config) string {
	own := ranks[slices.IndexFunc(ranks, func(s compare.Standing) bool { return s.Config == c })]
	return fmt.Sprintf("%s (%d)", seconds(own.PAR2), own.Solved)
}

// sizes gives each model's geometric means over the graphs on which every model has figures.
func sizes(r *compare.Results) (t table, graphs int) {
	t = table{words: 1}
	t.add("model", "variables", "clauses")
	models := len(compare.Group(measured(r.Even()), compare.Run.Model))
	var common []compare.Run
	for _, runs := range compare.Group(measured(r.Even()), instance) {
		if len(compare.Group(runs, compare.Run.Model)) == models {
			common, graphs = append(common, runs...), graphs+1
		}
	}
	for _, runs := range compare.Group(common, compare.Run.Model) {
		var variables, clauses float64
		for _, same := range compare.Group(runs, instance) {
			variables += math.Log(float64(same[0].Stats.Variables)) / float64(graphs)
			clauses += math.Log(float64(same[0].Stats.Clauses)) / float64(graphs)
		}
		t.add(runs[0].Model(), fmt.Sprintf("%.0f", math.Exp(variables)), fmt.Sprintf("%.0f", math.Exp(clauses)))
	}
	return t, graphs
}

func instance(run compare.Run) int { return run.Instance }

// measured returns the runs that tell the size of a model.
func measured(runs []compare.Run) []compare.Run {
	return slices.DeleteFunc(slices.Clone(runs), func(run compare.Run) bool { return run.Stats.Variables == 0 || run.Stats.Clauses == 0 })
}

// values gives what all the runs together show of each graph's Γ.
func values(r *compare.Results) table {
	t := table{words: 1}
	t.add("graph", "n", "m", "Γ")
	for _, runs := range compare.Group(r.Runs, instance) {
		in := r.Instances[runs[0].Instance]
		lower, upper := 0, in.Graph.N()
		for _, run := range runs {
			lower, upper = max(lower, run.Lower), min(upper, run.Upper)
		}
		gamma := strconv.Itoa(lower)
		if lower < upper {
			gamma += " to " + strconv.Itoa(upper)
		} else if lower > upper {
			gamma = "disputed"
		}
		t.add(in.Name, strconv.Itoa(in.Graph.N()), strconv.Itoa(in.Graph.M()), gamma)
	}
	return t
}

func failures(r *compare.Results) table {
	t := table{words: 4}
	t.add("graph", "repeat", "run", "cause")
	for _, run := range r.Runs {
		if run.Message != "" {
			t.add(r.Instances[run.Instance].Name, strconv.Itoa(run.Repeat), run.String(), run.Message)
		}
	}
	return t
}

func par2Meaning(r *compare.Results) string {
	return fmt.Sprintf("PAR-2 is the mean %s time in seconds; an unsolved run counts as twice the limit of %v.", child.SystemClock, r.TimeLimit)
}
