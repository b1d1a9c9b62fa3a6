package batch

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/udsat/udsat/graph/graphio"
)

const (
	tick       = 200 * time.Millisecond
	maxWorkers = 1024
	// Finished tasks wait for earlier ones within a window, which for each
	// worker holds 16 full chunks or 1024 lone graphs of a moderate size.
	leastWeight = 16
	window      = 1024 * leastWeight
)

// A task is a chunk on its way.
type task struct {
	Chunk
	entries  []graphio.Entry
	kept     []Kept        // of the one entry
	early    chan *Chunk   // nil unless there is one entry, with several results to write
	atOnce   bool          // its results are not handed over one by one
	reading  time.Duration // that a large graph took
	last     bool
	weight   int64
	progress atomic.Pointer[Progress]
	done     chan struct{}
}

var tasks = sync.Pool{New: func() any { return new(task) }}

func newTask() *task {
	t := tasks.Get().(*task)
	*t = task{Chunk: Chunk{Output: t.Output[:0]}, entries: t.entries[:0], done: make(chan struct{})}
	return t
}

func (t *task) fail(err error) {
	t.Failed++
	t.Messages = append(t.Messages, err.Error())
}

// handOver passes on the results so far, so that a long search for the next does not hold them up.
func (t *task) handOver() {
	if t.early != nil && len(t.Output) > 0 {
		t.early <- &Chunk{Output: t.Output, Messages: t.Messages, Solved: t.Solved, Early: true}
		t.Output, t.Messages, t.Solved = nil, nil, nil
	}
}

// contain turns a panic into a failure of t alone, so that other results survive it.
func (t *task) contain() {
	if cause := recover(); cause != nil {
		t.fail(Fault(cause))
	}
}

// Fault describes what recover returned.
func Fault(cause any) error {
	return fmt.Errorf("this is a fault of udsat, not of your input; please report it: %v\n\n%s", cause, debug.Stack())
}

type runner struct {
	Job
	plan
	began    time.Time
	workers  int
	patience time.Duration
	busy     atomic.Int32
	queue    chan *task // read, and not started
	taking   sync.Mutex
	started  chan *task // in input order
	window   *semaphore.Weighted
}

// Run solves the graphs of in, and reports whether it came to their end. Once
// ctx ends it starts no more, but sink still gets all that were started. A read
// that is blocked at that time is left behind.
func Run(ctx context.Context, job Job, in *Input, sink Sink) (ended bool, err error) {
	plan, err := job.plan()
	if err != nil {
		return false, err
	}
	outer := ctx
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	workers := min(cmp.Or(job.Options.Jobs, runtime.GOMAXPROCS(0)), maxWorkers)
	r := &runner{
		Job: job, plan: plan, began: time.Now(),
		workers: workers, patience: time.Second, window: semaphore.NewWeighted(int64(workers) * window),
		queue: make(chan *task, 2*workers), started: make(chan *task, workers*window/leastWeight),
	}
	go r.feed(outer, ctx, in)
	var group sync.WaitGroup
	for range workers {
		group.Go(func() { r.work(ctx) })
	}
	go func() {
		group.Wait()
		close(r.started)
	}()
	ended, err = r.deliver(sink)
	cancel()
	group.Wait()
	return ended, err
}

// feed queues the input. A read that outer has ended may fail before ctx follows, and is no error.
func (r *runner) feed(outer, ctx context.Context, in *Input) {
	defer close(r.queue)
	send := func(t *task) bool {
		t.weight = int64(max(len(t.entries), leastWeight))
		if len(t.entries) == 1 {
			t.weight = min(t.weight+int64(len(t.entries[0].Raw)/64), window/2)
			// A filter's checkpoint cannot stand within a graph.
			if len(r.Parameters) > 1 && !r.Census && len(r.Where) == 0 && !t.atOnce {
				t.early = make(chan *Chunk, len(r.Parameters))
			}
		}
		if outer.Err() != nil || r.window.Acquire(ctx, t.weight) != nil {
			return false
		}
		select {
		case r.queue <- t:
			return true
		case <-ctx.Done():
			return false
		}
	}
	crash := newTask()
	func() {
		defer crash.contain()
		r.read(in, send)
	}()
	if crash.Failed > 0 {
		send(crash)
	}
}

func (r *runner) work(ctx context.Context) {
	w := worker{runner: r}
	for t := r.take(ctx); t != nil; t = r.take(ctx) {
		r.busy.Add(1)
		w.solveAll(ctx, t)
		r.busy.Add(-1)
		close(t.done)
	}
}

// take starts tasks one at a time, so that those started are in order, and leave no gap.
func (r *runner) take(ctx context.Context) *task {
	r.taking.Lock()
	defer r.taking.Unlock()
	select {
	case t := <-r.queue:
		if t != nil && ctx.Err() == nil {
			r.started <- t // the window leaves room
			return t
		}
	case <-ctx.Done():
	}
	return nil
}

func (r *runner) deliver(sink Sink) (ended bool, err error) {
	ticker := time.NewTicker(tick)
	defer ticker.Stop()
	var (
		head  *task
		done  <-chan struct{}
		early <-chan *Chunk
		next  = r.started
	)
	for err == nil {
		select {
		case head = <-next:
			if head == nil {
				return ended, nil
			}
			next, done, early = nil, head.done, head.early
		case chunk := <-early:
			err = sink.Take(chunk)
		case <-done:
			if len(early) > 0 {
				continue
			}
			ended, err = head.last, sink.Take(&head.Chunk)
			r.window.Release(head.weight)
			tasks.Put(head)
			head, next, done, early = nil, r.started, nil, nil
		case <-ticker.C:
			progress := &Progress{}
			if head != nil {
				progress = cmp.Or(head.progress.Load(), progress)
			}
			err = sink.Tick(*progress)
		}
	}
	return false, err
}
