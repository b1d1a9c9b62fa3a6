package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// A graph counts in the certify mode if its search takes between these times.
const shortSearch, longSearch = 100 * time.Millisecond, 10 * time.Second

// certify times --certify beside the search, on the graphs of the reach table and of a folder.
// Those that --instances names are certified however long their search takes.
func (b *bench) certify(ctx context.Context) error {
	if len(b.files) > 1 {
		return errors.New("certify takes at most one folder of graphs")
	}
	list := named(b.instances...)
	for _, group := range b.reachGroups() {
		if len(b.instances) == 0 {
			list = append(list, named(group.names...)...)
		}
	}
	if len(b.files) == 1 {
		files, err := graphsIn(b.files[0])
		if err != nil {
			return err
		}
		list = append(list, files...)
	}
	counted, certified, logs := 0, 0, 0.0
	b.header("graph", "n", "Γ", "method", "search", "--certify", "ratio", "peak, MB")
	err := b.each(ctx, list, func(in instance) error {
		search, err := b.solve("udsat", "--jobs", "1")(ctx, in, longSearch)
		if err != nil || !search.Solved || search.Time < shortSearch && len(b.instances) == 0 {
			return err
		}
		proof, err := b.solve("udsat --certify", "--jobs", "1", "--certify")(ctx, in, b.limit)
		if err != nil {
			return err
		}
		times, seconds := "", "gave up"
		if counted++; proof.Solved && strings.Contains(proof.output, `"certified":true`) {
			ratio := proof.Time.Seconds() / search.Time.Seconds()
			certified, logs, times = certified+1, logs+math.Log(ratio), figure(ratio)
		}
		if times != "" || proof.Time >= b.limit {
			seconds = proof.seconds()
		}
		gamma, err := agree(search, proof)
		b.row(in.name, strconv.Itoa(search.n), gamma, search.method, search.seconds(), seconds, times, megabytes(proof.peak))
		return err
	})
	if err == nil && certified > 0 {
		fmt.Fprintf(b.out, "\n%d of %d graphs were certified within %s, in %s times the search in geometric mean.\n",
			certified, counted, b.limit, figure(math.Exp(logs/float64(certified))))
	}
	return err
}
