package compare

import (
	"time"

	"github.com/udsat/udsat/search"
)

// A Status says how a run ended.
type Status string

// The statuses.
const (
	Solved      Status = "solved"
	TimedOut    Status = "timeout"
	OutOfMemory Status = "memory"
	Failed      Status = "failed"  // a crash, an error, or an answer that is false
	Skipped     Status = "skipped" // not run, since a smaller graph of the series met a limit

	// unconfirmed is a set that came without a status. A Race replaces it before it keeps the run.
	unconfirmed Status = "unconfirmed"
)

// A Run is what happened in one Cell.
type Run struct {
	Cell
	Status Status
	// Lower and Upper bound Γ. They are 0 and n where the run told nothing.
	Lower, Upper int
	// Stats has wall-clock times. Its SolverMemory is left 0, as part of Memory.
	Stats   search.Stats
	Time    time.Duration // on the plan's clock, over all the run's processes
	Wall    time.Duration
	Memory  search.Bytes // the peak, over all the run's processes
	Message string       // one line on what went wrong
}

func (r Run) metLimit() bool { return r.Status == TimedOut || r.Status == OutOfMemory }
