package compare

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

// Results are the runs of a plan, in its order.
type Results struct {
	*Plan
	Runs         []Run
	Unfinished   bool
	Disagreement *Disagreement
}

// A Standing is a config's record over some runs.
type Standing struct {
	Config
	Runs, Solved, Failed int
	// PAR2 is the mean time, with twice the limit for each run that did not solve.
	PAR2 time.Duration
}

// Even returns the runs on the graphs and repeats that every config has had its turn at.
func (r *Results) Even() []Run { return r.Runs[:len(r.Runs)-len(r.Runs)%len(r.Configs())] }

// Charge returns what a run counts for in PAR-2.
func (r *Results) Charge(run Run) time.Duration {
	if run.Status == Solved {
		return run.Time
	}
	return 2 * r.TimeLimit
}

// Rank orders the configs by the number of runs solved, and then by PAR-2.
func (r *Results) Rank(runs []Run) []Standing {
	var standings []Standing
	for _, own := range Group(runs, func(run Run) Config { return run.Config }) {
		s := Standing{Config: own[0].Config, Runs: len(own)}
		for _, run := range own {
			s.PAR2 += r.Charge(run) / time.Duration(len(own))
			switch run.Status {
			case Solved:
				s.Solved++
			case Failed:
				s.Failed++
			}
		}
		standings = append(standings, s)
	}
	slices.SortStableFunc(standings, func(a, b Standing) int {
		return cmp.Or(cmp.Compare(b.Solved, a.Solved), cmp.Compare(a.PAR2, b.PAR2))
	})
	return standings
}

// Family returns the family of a run's instance.
func (r *Results) Family(run Run) string { return r.Instances[run.Instance].Family }

// Labels names each config by only the parts in which the configs differ.
func (r *Results) Labels() map[Config]string {
	configs := r.Configs()
	labels := make(map[Config]string, len(configs))
	for _, c := range configs {
		var parts []string
		for i, part := range c.Parts() {
			differs := func(other Config) bool { return other.Parts()[i] != part && other.Parts()[i] != "" }
			if part != "" && (len(configs) == 1 || slices.ContainsFunc(configs, differs)) {
				parts = append(parts, part)
			}
		}
		labels[c] = strings.Join(parts, " ")
	}
	return labels
}

// Group splits runs by a key, in the order in which the keys first appear.
func Group[Key comparable](runs []Run, key func(Run) Key) [][]Run {
	var groups [][]Run
	place := map[Key]int{}
	for _, run := range runs {
		i, seen := place[key(run)]
		if !seen {
			i, place[key(run)], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], run)
	}
	return groups
}
