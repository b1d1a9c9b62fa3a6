// Package batch solves a stream of graphs on all cores, and hands the results
// on in input order, in constant memory.
//
// One goroutine cuts the stream into chunks: up to a thousand small graphs, or
// any other graph alone. Workers decode, solve and format whole chunks, and the
// caller's goroutine only writes them.
package batch

import (
	"slices"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/search"
)

// A Job says what to do with each graph.
type Job struct {
	Options    search.Options // its Jobs are for the whole stream, and its Parameter is not read
	Parameters result.List    // at least one
	TimeLimit  time.Duration  // for each search; 0 means none
	Where      result.Condition
	Census     bool // count the graphs, and write nothing
	Format     result.Format
	Files      bool       // name the file in each record
	Part       bool       // give each record a result.Part
	Run        result.Run // the shard to take, and what to put in each Part
	// Check, if set, may refuse a graph before it is solved. Each result then has a chunk, with its Solved.
	Check func(*graph.Graph) error
}

// Validate checks the options against each parameter that is shown or tested.
func (j *Job) Validate() error {
	for _, p := range slices.Concat(j.Parameters, j.Where.Parameters()) {
		if err := j.options(p).Validate(); err != nil {
			return err
		}
	}
	return nil
}

func (j *Job) options(p search.Parameter) search.Options {
	opts := j.Options
	opts.Parameter = p
	return opts
}

func (j *Job) proves() bool { return j.Options.Proof != "" || j.Options.Certify }

// sharesBounds reports whether a search may use the results for other parameters. A proof
// cannot, and a route that the user has chosen must find its own bounds.
func (j *Job) sharesBounds() bool { return !j.proves() && !j.usesSAT() && j.Options.Engine == "" }

func (j *Job) usesSAT() bool {
	o := &j.Options
	return o.Formulation != "" || o.Engine == search.SAT || o.Encoding != "" || o.BoundEncoding != "" ||
		o.Strategy != "" || o.SATSolver != nil
}

// A Chunk is what came of some consecutive graphs.
type Chunk struct {
	Output   []byte // whole lines
	Census   result.Census
	Messages []string
	Solved   *Solved
	// Early marks the first results of a graph whose last are still to come. The next chunk that is not Early tallies them.
	Early bool
	Tally
	result.Position // of the input, after these graphs
}

// Solved is a graph with its result, whose bounds hold for the whole graph.
type Solved struct {
	Input     graphio.Record
	Parameter search.Parameter
	Result    search.Result
}

// A Tally counts what became of graphs.
type Tally struct {
	Results     int64 `json:"results"` // written or counted
	Bad         int64 `json:"bad"`     // could not be read, and never will be
	Stopped     int64 `json:"stopped"` // graphs that have only bounds, or are left out for that reason
	Failed      int64 `json:"-"`       // searches and files that ended in an error
	Interrupted int64 `json:"-"`       // of the stopped, those to search again on resuming
}

// Add adds more to t.
func (t *Tally) Add(more Tally) {
	t.Results += more.Results
	t.Bad += more.Bad
	t.Stopped += more.Stopped
	t.Failed += more.Failed
	t.Interrupted += more.Interrupted
}

// Whole reports whether nothing that t counts is left to do again.
func (t Tally) Whole() bool { return t.Failed == 0 && t.Interrupted == 0 }

// A Sink takes the results of Run, on Run's goroutine.
type Sink interface {
	// Take must not keep the chunk.
	Take(*Chunk) error
	// Tick is called a few times a second.
	Tick(Progress) error
}

// Progress describes the graph that the output is waiting for.
type Progress struct {
	Searching bool // if not, the rest is zero
	Index     int64
	Parameter search.Parameter
	result.Interval
	Remaining time.Duration // 0 if unknown
}
