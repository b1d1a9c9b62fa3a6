package schedule

import (
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// memory keeps the whole tree under one cap. Each engine that needs more than
// linear space gets a share of it by weight. Past a short first effort, only one
// of its runs may use that share: the one on the smallest part, which is likeliest to finish.
//
// That would deny a large part its bound for as long as a small one is open. So an
// engine whose need follows the size of the graph divides most of its share among the large parts.
type memory struct {
	total    engine.Bytes
	vertices int // of the whole problem
	weight   int
	holders  map[*engine.Spec]holder // has a key for each registered engine
	exceeded bool                    // some engine gave up at its cap
}

type holder struct {
	run  *run
	size int
}

// register counts an engine in. All must be before the first turn.
func (m *memory) register(spec *engine.Spec) {
	if _, known := m.holders[spec]; known || spec.Memory == 0 {
		return
	}
	if m.holders == nil {
		m.holders = map[*engine.Spec]holder{}
	}
	m.holders[spec], m.weight = holder{}, m.weight+spec.Memory
}

// share returns the cap of an engine on p.
func (m *memory) share(p *part, spec *engine.Spec) engine.Bytes {
	if spec.Memory == 0 {
		return m.total
	}
	share := float64(m.total) * float64(spec.Memory) / float64(max(m.weight, spec.Memory))
	switch {
	case m.divided(p, spec):
		share *= tuning.LargePartsMemory * float64(p.Graph.N()) / float64(m.vertices)
	case spec.Proportional:
		share *= 1 - tuning.LargePartsMemory
	}
	return engine.Bytes(share)
}

// divided reports whether an engine has memory of its own on p. A later round of a kernel has none, as its owner may.
func (m *memory) divided(p *part, spec *engine.Spec) bool {
	return spec.Proportional && !p.laterRound && p.Graph.N()*tuning.LargePart >= m.vertices
}

// contends reports whether r needs the share that only one run may have.
func (m *memory) contends(p *part, r *run) bool {
	return r.spec.Memory > 0 && r.spent > tuning.SmallTableEffort && !m.divided(p, r.spec)
}

// allows reports whether r may have a turn.
func (m *memory) allows(p *part, r *run) bool {
	h := m.holders[r.spec]
	return !m.contends(p, r) || h.run == nil || h.run == r || h.run.running == 0 && (h.run.over || p.Graph.N() < h.size)
}

// grant gives the share to a run that is allowed a turn, and frees the run that had it.
func (m *memory) grant(p *part, r *run) {
	if !m.contends(p, r) {
		return
	}
	m.register(r.spec)
	if old := m.holders[r.spec].run; old != nil && old != r {
		old.reset()
	}
	m.holders[r.spec] = holder{r, p.Graph.N()}
}
