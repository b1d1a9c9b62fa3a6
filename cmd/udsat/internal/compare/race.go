package compare

import (
	"context"
	"slices"
)

// A Race carries out a plan.
type Race struct {
	*Plan
	Runner Runner
	// Earlier holds the runs of a comparison that is being resumed.
	Earlier []Run
	// Keep, if set, is given each new run as it ends, and again if a later run refutes it.
	Keep func(Run) error
	// Progress, if set, is told of each cell as it starts, and of how many come before it.
	Progress func(next Cell, done, total int)
}

// Run runs one cell at a time, and every config on a graph before the next
// graph, so that a change in the machine's load falls on all alike. It returns
// the results so far with any error, which may be a *Disagreement.
func (r Race) Run(ctx context.Context) (*Results, error) {
	type entrant struct {
		family string
		config Config
	}
	results, configs := &Results{Plan: r.Plan}, r.Configs()
	earlier := make(map[Cell]Run, len(r.Earlier))
	for _, run := range r.Earlier {
		earlier[run.Cell] = run
	}
	limitAt := map[entrant]int{} // the instance at which a series ended
	outgrown := map[string]bool{}
	perInstance := len(configs) * r.Repeats
	for i, instance := range r.Instances {
		running := func(c Config) bool {
			last, ended := limitAt[entrant{instance.Family, c}]
			return !ended || last == i
		}
		if outgrown[instance.Family] || !slices.ContainsFunc(configs, running) {
			continue
		}
		first, known := len(results.Runs), newEvidence(instance.Graph.N())
		for j := range perInstance {
			cell := Cell{i, j / len(configs), configs[j%len(configs)]}
			run, stored := earlier[cell]
			if !stored {
				var err error
				if run, err = r.fill(ctx, cell, known, running(cell.Config), i*perInstance+j, len(r.Instances)*perInstance); err != nil {
					results.Unfinished = true
					return results, err
				}
			}
			results.Runs = append(results.Runs, run)
			if r.Series && run.metLimit() {
				limitAt[entrant{instance.Family, cell.Config}] = i
			}
			known.add(run)
			if err := r.review(known, results.Runs[first:]); err != nil {
				results.Unfinished = true
				return results, err
			}
			if known.low.Upper < known.high.Lower {
				results.Disagreement = &Disagreement{instance.Name, known.low, known.high}
				return results, results.Disagreement
			}
		}
		outgrown[instance.Family] = r.Until > 0 && r.quick(results.Runs[first:]) < min(2, len(configs))
	}
	return results, nil
}

// quick counts the configs that solved one of the runs within Until.
func (r Race) quick(runs []Run) int {
	configs := map[Config]bool{}
	for _, run := range runs {
		if run.Status == Solved && run.Time <= r.Until {
			configs[run.Config] = true
		}
	}
	return len(configs)
}

func (r Race) fill(ctx context.Context, cell Cell, known *evidence, running bool, done, total int) (run Run, err error) {
	run = Run{Cell: cell, Status: Skipped, Upper: r.Instances[cell.Instance].Graph.N()}
	if running {
		if r.Progress != nil {
			r.Progress(cell, done, total)
		}
		if run, err = r.Runner(ctx, r.Plan, cell); err == nil {
			err = known.test(ctx, r, &run)
		}
	}
	if err == nil && r.Keep != nil {
		err = r.Keep(run)
	}
	return run, err
}

// review turns the false optima among one graph's runs into failures.
func (r Race) review(known *evidence, runs []Run) error {
	for i := range runs {
		if known.refute(&runs[i]) && r.Keep != nil {
			if err := r.Keep(runs[i]); err != nil {
				return err
			}
		}
	}
	return nil
}
