package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math/big"
	"os/exec"
	"strconv"
)

// countTargets gives the seconds that each count may take, and its published value (OEIS A290382, A286881 and A286883).
var countTargets = map[string]struct {
	seconds int
	sets    int64
}{"grid 8": {30, 8863408138}, "king 9": {30, 34097946429}, "queen 8": {3, 28281838}, "path 1000": {seconds: 1}}

func (b *bench) count(ctx context.Context) error {
	b.header("graph", "minimal dominating sets", "seconds", "peak, MB", "target, seconds", "met")
	return b.each(ctx, b.chosen(named("grid 8", "king 9", "path 1000", "queen 8")), func(in instance) error {
		cmd := exec.Command(b.udsat, "enumerate", "--count", "--json", "--jobs", "1", in.path)
		m, err := b.measure(ctx, b.limit, cmd)
		if err != nil {
			return err
		}
		target, seconds, met := countTargets[in.name], "–", "–"
		if target.seconds > 0 {
			seconds, met = strconv.Itoa(target.seconds), yesNo(!m.capped && m.time.Seconds() <= float64(target.seconds))
		}
		sets := "–"
		if !m.capped {
			var counted struct{ Sets *big.Int }
			if m.code != 0 || json.Unmarshal([]byte(m.output), &counted) != nil {
				return m.failure(cmd.String())
			}
			if target.sets > 0 && counted.Sets.Cmp(big.NewInt(target.sets)) != 0 {
				return fmt.Errorf("udsat counts %v sets, but the published number is %d", counted.Sets, target.sets)
			}
			if sets = counted.Sets.String(); len(sets) > 20 {
				sets = fmt.Sprintf("%s… (%d digits)", sets[:10], len(sets))
			}
		}
		b.row(in.name, sets, outcome{Time: m.time, Solved: !m.capped}.seconds(), megabytes(m.peak), seconds, met)
		return nil
	})
}
