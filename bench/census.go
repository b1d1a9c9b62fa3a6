package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/udsat/udsat/internal/child"
)

// published counts the graphs on n vertices by Γ = 1, 2, … (OEIS A332403).
var published = map[int][]int{
	7:  {1, 101, 582, 302, 51, 6, 1},
	8:  {1, 365, 6024, 5025, 843, 80, 7, 1},
	9:  {1, 1518, 99497, 144370, 27160, 1996, 117, 8, 1},
	10: {1, 8002, 2706069, 7441209, 1733211, 112291, 4211, 164, 9, 1},
}

func (b *bench) census(ctx context.Context) error {
	want, known := published[b.order]
	if !known {
		return errors.New("--order must be from 7 to 10, where the row is published")
	}
	generate, alone, err := b.geng(ctx)
	if err != nil {
		return err
	}
	piped, err := b.pipe(ctx, generate, exec.Command(b.udsat, "--census", "--json"))
	if err != nil {
		return err
	}
	got := make([]int, b.order)
	for line := range strings.Lines(piped.output) {
		var cell struct{ N, Gamma, Graphs int }
		if json.Unmarshal([]byte(line), &cell) != nil || cell.N != b.order || cell.Gamma < 1 || cell.Gamma > b.order {
			return fmt.Errorf("the census has the line %q", line)
		}
		got[cell.Gamma-1] += cell.Graphs
	}
	if !slices.Equal(got, want) {
		return fmt.Errorf("the census gives %v, but the published row is %v", got, want)
	}
	b.header("n", "geng alone", "geng into udsat --census", "ratio", "udsat's peak, MB", "row, as published")
	b.row(strconv.Itoa(b.order), figure(alone.time.Seconds()), figure(piped.time.Seconds()),
		figure(piped.time.Seconds()/alone.time.Seconds()), megabytes(piped.peak), strings.Trim(fmt.Sprint(got), "[]"))
	return nil
}

// geng returns the command that writes all graphs of the chosen order to a file, and measures it alone.
func (b *bench) geng(ctx context.Context) (generate func(*os.File) *exec.Cmd, alone measure, err error) {
	geng, err := exec.LookPath("nauty-geng")
	if err != nil {
		geng = "geng"
	}
	generate = func(output *os.File) *exec.Cmd {
		cmd := exec.Command(geng, "-q", strconv.Itoa(b.order))
		cmd.Stdout = output
		return cmd
	}
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	if err != nil {
		return nil, measure{}, err
	}
	defer null.Close()
	alone, err = b.measure(ctx, time.Hour, generate(null))
	return generate, alone, err
}

// pipe measures a consumer that reads a producer. CPU time is that of both.
func (b *bench) pipe(ctx context.Context, producer func(*os.File) *exec.Cmd, consumer *exec.Cmd) (measure, error) {
	reader, writer, err := os.Pipe()
	if err != nil {
		return measure{}, err
	}
	source, err := child.Start(ctx, producer(writer), child.Limits{})
	_ = writer.Close() // nothing was written to this copy
	if err != nil {
		return measure{}, errors.Join(err, reader.Close())
	}
	consumer.Stdin = reader
	m, err := b.measure(ctx, time.Hour, consumer)
	if err == nil && m.code != 0 {
		err = m.failure(consumer.String())
	}
	err = errors.Join(err, reader.Close()) // first, to end a producer that nobody reads
	produced := source.Wait()
	if err = errors.Join(err, produced.Failure); err == nil && b.cpu {
		m.time += produced.CPU
	}
	return m, err
}
