package dpcount

import (
	"errors"
	"math"
	"runtime/debug"

	"github.com/udsat/udsat/internal/tuning"
)

// ErrMemory says that the tables would pass the memory cap.
var ErrMemory = errors.New("the dynamic programme needs more memory than the cap allows")

// A budget counts bytes.
type budget struct{ free, garbage int64 }

func (b *budget) take(count, size int64) error {
	if count > min(b.free, math.MaxInt)/size {
		return ErrMemory
	}
	// Left alone, the collector lets the heap grow to twice what is live.
	if b.free -= count * size; b.garbage > max(b.free, tuning.CountGarbageBytes) {
		debug.FreeOSMemory()
		b.garbage = 0
	}
	return nil
}

func (b *budget) give(bytes int64) { b.free, b.garbage = b.free+bytes, b.garbage+bytes }
