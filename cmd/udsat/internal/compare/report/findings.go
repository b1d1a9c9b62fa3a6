package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/compare"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
)

// findings are the figures that test the paper's three findings on one solver and encoding.
type findings struct {
	setting      string
	ratios, best table
	crossings    []string
}

// decisive is the time that the slower of two runs must take for them to be
// compared. Below it, start-up and presolve would pull their ratio towards 1.
func decisive(r *compare.Results) time.Duration {
	return min(max(r.TimeLimit/10, 100*time.Millisecond), time.Second)
}

func findingsMeaning(r *compare.Results) string {
	return fmt.Sprintf("A ratio is a geometric mean of times, so below 1 the first formulation is faster.\n"+
		"It counts a graph if both ran, one solved it, and one took %v or more; an unsolved run counts as the limit.\n"+
		"A family's row has the PAR-2, and the runs solved, on the graphs where some formulation took that long.", decisive(r))
}

// paperFindings returns the findings for each setting in which the suite has two formulations to compare.
func paperFindings(r *compare.Results) (all []findings) {
	if !r.Series {
		return nil
	}
	setting := func(run compare.Run) compare.Config {
		if run.Formulation = ""; len(r.Strategies) == 0 {
			run.Strategy = "" // each formulation has its own
		}
		return run.Config
	}
	for _, runs := range compare.Group(r.Even(), setting) {
		f := findings{setting: setting(runs[0]).String(), ratios: ratios(r, runs), best: bestByFamily(r, runs)}
		for _, kind := range []compare.Kind{compare.ErdosRenyi, compare.UnitDisk} {
			if text := crossing(r, runs, kind); text != "" {
				f.crossings = append(f.crossings, fmt.Sprintf("On %s graphs, %s.", kind, text))
			}
		}
		if len(f.ratios.rows) > 1 {
			all = append(all, f)
		}
	}
	return all
}

// A duel sums up two formulations on the graphs that tell them apart.
type duel struct {
	ratio          float64
	faster, graphs int
}

func newDuel(r *compare.Results, runs []compare.Run, first, second encode.Formulation) (d duel) {
	taken := func(run compare.Run) time.Duration {
		if run.Status == compare.Solved {
			return max(run.Time, floor)
		}
		return r.TimeLimit
	}
	var sum float64
	for _, same := range compare.Group(runs, turn) {
		ran := func(f encode.Formulation) int {
			return slices.IndexFunc(same, func(run compare.Run) bool { return run.Formulation == f && tried(run) })
		}
		i, j := ran(first), ran(second)
		if i < 0 || j < 0 {
			continue
		}
		a, b := same[i], same[j]
		if a.Status != compare.Solved && b.Status != compare.Solved || max(taken(a), taken(b)) < decisive(r) {
			continue
		}
		sum += math.Log(float64(taken(a)) / float64(taken(b)))
		if d.graphs++; taken(a) < taken(b) {
			d.faster++
		}
	}
	d.ratio = math.Exp(sum / float64(max(d.graphs, 1)))
	return d
}

func turn(run compare.Run) [2]int { return [2]int{run.Instance, run.Repeat} }

// inFamilies returns the runs on those families of the suite that keep accepts.
func inFamilies(r *compare.Results, runs []compare.Run, keep func(compare.Family) bool) []compare.Run {
	kept := map[string]bool{}
	for _, f := range compare.Families() {
		kept[f.Name] = keep(f)
	}
	return slices.DeleteFunc(slices.Clone(runs), func(run compare.Run) bool { return !kept[r.Family(run)] })
}

func ratios(r *compare.Results, runs []compare.Run) table {
	t := table{words: 2}
	t.add("times", "families", "ratio", "first is faster")
	row := func(first, second encode.Formulation, families string, runs []compare.Run) {
		if d := newDuel(r, runs, first, second); d.graphs > 0 {
			t.add(fmt.Sprintf("%s ÷ %s", first, second), families, fmt.Sprintf("%.2f", d.ratio), fmt.Sprintf("%d/%d", d.faster, d.graphs))
		}
	}
	row(encode.F1a, encode.F1, "all", runs)
	row(encode.F2a, encode.F2, "all", runs)
	for _, kind := range []compare.Kind{compare.GrowingDegree, compare.BoundedDegree, compare.Cubic} {
		row(encode.F1a, encode.F2a, string(kind), inFamilies(r, runs, func(f compare.Family) bool { return f.Kind == kind }))
	}
	for _, random := range compare.Group(inFamilies(r, runs, func(f compare.Family) bool { return f.Degree > 0 }), r.Family) {
		row(encode.F1a, encode.F2a, r.Family(random[0]), random)
	}
	row(tight.Formulation, encode.F1a, "all", runs)
	row(tight.Formulation, encode.F2a, "all", runs)
	return t
}

// bestByFamily ranks the formulations on each family's decisive graphs, and names the best published one.
func bestByFamily(r *compare.Results, runs []compare.Run) table {
	t := table{words: 2}
	headings := []string{"family", "best published"}
	formulations := compare.Group(runs, func(run compare.Run) encode.Formulation { return run.Formulation })
	for _, own := range formulations {
		headings = append(headings, string(own[0].Formulation))
	}
	t.add(headings...)
	for _, family := range compare.Group(runs, r.Family) {
		var counted []compare.Run
		for _, same := range compare.Group(family, turn) {
			if slices.ContainsFunc(same, func(run compare.Run) bool { return run.Status != compare.Failed && r.Charge(run) >= decisive(r) }) {
				counted = append(counted, same...)
			}
		}
		ranks := r.Rank(counted)
		if len(ranks) == 0 {
			continue
		}
		row := []string{r.Family(family[0]), none}
		published := func(s compare.Standing) bool { return slices.Contains(encode.Published(), s.Formulation) }
		if i := slices.IndexFunc(ranks, published); i >= 0 && ranks[i].Solved > 0 {
			row[1] = string(ranks[i].Formulation)
		}
		for _, own := range formulations {
			row = append(row, score(ranks, own[0].Config))
		}
		t.add(row...)
	}
	return t
}

// crossing says at which degrees f1a and f2a lead, or nothing if no graph tells.
func crossing(r *compare.Results, runs []compare.Run, kind compare.Kind) string {
	var phrases []string
	var leader encode.Formulation
	for _, family := range compare.Families() {
		d := newDuel(r, inFamilies(r, runs, func(f compare.Family) bool { return f == family }), encode.F1a, encode.F2a)
		if family.Kind != kind || d.graphs == 0 {
			continue
		}
		ahead := encode.F2a
		if d.ratio < 1 {
			ahead = encode.F1a
		}
		if ahead == leader {
			phrases[len(phrases)-1] += ", " + strconv.Itoa(family.Degree)
		} else {
			leader, phrases = ahead, append(phrases, fmt.Sprintf("%s leads at degree %d", ahead, family.Degree))
		}
	}
	return strings.Join(phrases, "; then ")
}
