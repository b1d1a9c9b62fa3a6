package campaign

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
)

const checkpointEvery = time.Second

// A checkpoint is the state of an Output after some of its input.
type checkpoint struct {
	Version int           `json:"version"`
	Format  result.Format `json:"format"`
	result.Run
	result.Position
	batch.Tally
	Census  []result.Row `json:"census"`
	Size    int64        `json:"size"` // of the output so far
	Sum     uint32       `json:"crc32"`
	Closing string       `json:"closing"` // what Finish was about to add to that
}

// checkpointPath is hidden, so that a pattern that matches the parts of a run leaves it out.
func checkpointPath(output string) string {
	return filepath.Join(filepath.Dir(output), "."+filepath.Base(output)+".checkpoint")
}

// loadCheckpoint returns nil if there is none.
func loadCheckpoint(output string) (*checkpoint, error) {
	text, err := os.ReadFile(checkpointPath(output))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	saved := new(checkpoint)
	if err == nil {
		err = json.Unmarshal(text, saved)
	}
	if err := cmp.Or(result.CheckVersion(saved.Version), err); err != nil {
		return nil, fmt.Errorf("its checkpoint, %s: %w", checkpointPath(output), err)
	}
	return saved, nil
}

// restore checks a checkpoint against the job, the file and the input, and adopts it.
func (o *Output) restore(ctx context.Context, saved *checkpoint, in *batch.Input) error {
	switch {
	case saved == nil:
		return fmt.Errorf("it has no checkpoint, %s, so it is not from this command", o.keeper.path)
	case saved.Run != o.job.Run:
		return otherOptions(saved.Run, o.job.Run)
	case saved.Format != o.job.Format.Kind():
		return fmt.Errorf("its format is %s, and this run's is %s", saved.Format, o.job.Format.Kind())
	}
	sum := crc32.NewIEEE()
	size, err := io.Copy(sum, io.LimitReader(o.file.os, saved.Size))
	if err != nil {
		return err
	}
	rest, err := io.ReadAll(io.LimitReader(o.file.os, int64(len(saved.Closing))+1))
	if err != nil {
		return err
	}
	if size != saved.Size || sum.Sum32() != saved.Sum || o.job.Census && !bytes.HasPrefix([]byte(saved.Closing), rest) {
		return errors.New("it has been changed since udsat wrote it; remove it to start again")
	}
	for in.Graphs < saved.Graphs {
		if _, err := next(ctx, in); err != nil {
			return err
		}
	}
	if in.Position != saved.Position {
		return errOtherInput
	}
	o.Tally, o.Position, o.file.size, o.file.sum = saved.Tally, saved.Position, saved.Size, saved.Sum
	for _, row := range saved.Census {
		o.census.Add(row.Class, row.Graphs)
	}
	o.keeper.saved = *saved
	return nil
}

// A keeper decides when an Output's state is saved. The nil keeper never saves.
type keeper struct {
	path  string
	saved checkpoint
	at    time.Time
	// The state is not fit to resume from: for good after a graph that must be
	// searched again, and after a bad line until a good one follows, since a
	// generator that is killed leaves half a line.
	spoilt, doubtful bool
}

// before is told of each chunk that is about to change the state.
func (k *keeper) before(o *Output, chunk *batch.Chunk) (err error) {
	if k == nil {
		return nil
	}
	if chunk.Bad > 0 || !chunk.Whole() {
		err = k.save(o)
	}
	k.spoilt = k.spoilt || !chunk.Whole()
	k.doubtful = chunk.Bad > 0 || k.doubtful && chunk.Graphs == o.Graphs
	return err
}

func (k *keeper) tick(o *Output) error {
	if k == nil || time.Since(k.at) < checkpointEvery || k.saved.Graphs == o.Graphs {
		return nil
	}
	return k.save(o)
}

func (k *keeper) save(o *Output) error {
	if k == nil || !k.advance(o) {
		return nil
	}
	return k.store(o, nil)
}

func (k *keeper) finish(o *Output, closing []byte) error {
	if k == nil {
		return nil
	}
	k.advance(o)
	return k.store(o, closing)
}

func (k *keeper) advance(o *Output) bool {
	if k.spoilt || k.doubtful {
		return false
	}
	k.saved = checkpoint{
		Version: result.Version, Format: o.job.Format.Kind(), Run: o.job.Run, Position: o.Position, Tally: o.Tally,
		Census: o.census.Rows(o.job.Parameters, false), Size: o.file.size, Sum: o.file.sum,
	}
	return true
}

// store replaces the checkpoint in one step, once the output that it speaks of is on the disk.
func (k *keeper) store(o *Output, closing []byte) error {
	k.saved.Closing, k.at = string(closing), time.Now()
	text, err := json.Marshal(k.saved)
	if err = cmp.Or(err, o.file.cut(), o.file.sync()); err != nil {
		return err
	}
	draft, err := os.Create(k.path + ".new")
	if err != nil {
		return resumable(err)
	}
	_, err = draft.Write(append(text, '\n'))
	if err = cmp.Or(err, draft.Sync(), draft.Close()); err != nil {
		_ = os.Remove(draft.Name()) // the next run would overwrite it anyway
		return resumable(err)
	}
	return resumable(os.Rename(draft.Name(), k.path))
}
