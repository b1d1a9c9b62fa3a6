package batch

import (
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/search"
)

// Roughly words an estimate of the time left, which may be out by a factor of ten.
func Roughly(left time.Duration) string {
	const day, year = 24 * time.Hour, 365 * 24 * time.Hour
	if left >= year {
		return "years"
	}
	unit, one, many := time.Second, "second", "seconds"
	switch {
	case left >= day:
		unit, one, many = day, "day", "days"
	case left >= time.Hour:
		unit, one, many = time.Hour, "hour", "hours"
	case left >= time.Minute:
		unit, one, many = time.Minute, "minute", "minutes"
	}
	count := max(1, int64(left.Round(unit)/unit))
	if count > 10 {
		count = (count + 5) / 10 * 10
	}
	return "roughly " + result.Count(count, one, many)
}

// advice says what would help a search that a limit has stopped.
func advice(found search.Result, opts *search.Options) string {
	var text string
	switch left := found.Remaining; {
	case found.Status == search.Optimal: // only its proof was stopped
		text = "the value is settled, but its proof needs a longer --time-limit"
	case opts.Formulation != "" || opts.Engine != "":
		text = "the default route, without --engine or --formulation, may get further"
	case left == 0 || left > 365*24*time.Hour:
		text = "no engine expects to finish; a longer --time-limit may still narrow the bounds"
	case left > 24*time.Hour && splits(*opts):
		text = "the search needs " + Roughly(left) + " more; --subtree can split it among machines"
	default:
		text = "the search needs " + Roughly(left) + " more; run it again with a longer --time-limit"
	}
	if found.OutOfMemory {
		return "an engine reached the memory cap, so a larger --memory may help; as it is, " + text
	}
	return text
}

// splits reports whether --subtree can be added to the options.
func splits(opts search.Options) bool {
	opts.Subtree = search.Share{Count: 2}
	return opts.Validate() == nil
}
