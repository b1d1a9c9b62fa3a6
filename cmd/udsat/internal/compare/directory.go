package compare

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/udsat/udsat/cmd/udsat/internal/campaign"
	"github.com/udsat/udsat/internal/text"
)

// version is that of settings.json and runs.csv.
const version = 1

const (
	settingsFile = "settings.json"
	runsFile     = "runs.csv"
	lockFile     = ".lock"
)

// A Directory keeps the runs of one plan.
type Directory struct {
	// Earlier holds the runs that it had when it was opened.
	Earlier []Run
	plan    *Plan
	kept    []Run
	place   map[Cell]int // in kept
	runs    *os.File
	lock    *os.File
}

// Open makes the directory, or resumes one that was made for the same plan.
func Open(path string, p *Plan) (d *Directory, err error) {
	if err := os.MkdirAll(path, 0o777); err != nil {
		return nil, err
	}
	d = &Directory{plan: p, place: map[Cell]int{}}
	if d.lock, err = os.OpenFile(filepath.Join(path, lockFile), os.O_RDWR|os.O_CREATE, 0o666); err != nil {
		return nil, err
	}
	if campaign.Locked(d.lock) {
		err = errors.New("another udsat is using it")
	} else if err = p.claim(path); err == nil {
		err = d.load(filepath.Join(path, runsFile))
	}
	if err != nil {
		_ = d.lock.Close() // it is empty
		return nil, fmt.Errorf("cannot use %s: %w", path, err)
	}
	return d, nil
}

// load reads the earlier runs, and leaves the file clean and open for more.
func (d *Directory) load(name string) error {
	p := d.plan
	stored, err := readText(name)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	// A line without its end was cut short by a kill or a full disk.
	if d.Earlier, err = p.readRuns(bytes.NewReader(stored[:bytes.LastIndexByte(stored, '\n')+1])); err != nil {
		return fmt.Errorf("%s: %w; mend or delete that line, or choose another directory", runsFile, err)
	}
	for i, run := range d.Earlier {
		d.kept, d.place[run.Cell] = append(d.kept, run), i
	}
	return d.rewrite(name)
}

// rewrite replaces the file by the runs that are kept, and opens it for more.
func (d *Directory) rewrite(name string) (err error) {
	rows := [][]string{d.plan.headings()}
	for _, run := range d.kept {
		rows = append(rows, d.plan.row(run))
	}
	if err := replace(name, func(w io.Writer) error { return csv.NewWriter(w).WriteAll(rows) }); err != nil {
		return err
	}
	d.runs, err = os.OpenFile(name, os.O_WRONLY|os.O_APPEND, 0)
	return err
}

// Keep adds a run to runs.csv, in place of any that it has for the same cell.
func (d *Directory) Keep(r Run) error {
	if i, again := d.place[r.Cell]; again {
		d.kept[i] = r
		return cmp.Or(d.runs.Close(), d.rewrite(d.runs.Name()))
	}
	d.kept, d.place[r.Cell] = append(d.kept, r), len(d.kept)
	return csv.NewWriter(d.runs).WriteAll([][]string{d.plan.row(r)})
}

// Close makes sure that the runs are on the disk.
func (d *Directory) Close() error { return cmp.Or(d.runs.Sync(), d.runs.Close(), d.lock.Close()) }

// readText reads a file however an editor or a spreadsheet has saved it since.
func readText(name string) ([]byte, error) {
	const limit = 1 << 30
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(text.NewReader(file), limit))
	if len(content) == limit {
		err = fmt.Errorf("%s is larger than 1 GiB", name)
	}
	return content, err
}

// replace writes a file whole, or leaves the old one.
func replace(name string, write func(io.Writer) error) error {
	file, err := os.Create(name + ".new")
	if err != nil {
		return err
	}
	if err := cmp.Or(write(file), file.Sync(), file.Close()); err != nil {
		_ = os.Remove(file.Name()) // the first error is the one to report
		return err
	}
	return os.Rename(file.Name(), name)
}
