package sweep

// A sweep of a half cuts a table that threatens the memory cap in chunks, and
// follows each to the end in turn. States in different chunks are
// never merged, but under a tight bound few would be.

// A chunk is the part of a table that waits for its turn.
type chunk struct {
	layer
	links []link // of its states
	mark  mark   // of the arena, after them
}

// cut sets aside equal chunks of t, until the rest is small enough.
func (w *sweeper) cut(t *layer) {
	for count := (len(t.states) + w.chunkSize - 1) / w.chunkSize; count > 1; count-- {
		if len(w.chunkBuffers) == len(w.chunks) {
			w.chunkBuffers = append(w.chunkBuffers, allocate[state](&w.memoryBudget, w.chunkSize))
			if w.err != nil {
				return
			}
		}
		keep := len(t.states) - len(t.states)/count
		p := chunk{layer: *t, links: w.history[t.last].links[keep:], mark: w.links.mark()}
		p.states, t.states = append(w.chunkBuffers[len(w.chunks)], t.states[keep:]...), t.states[:keep]
		w.chunks = append(w.chunks, p)
	}
}

// nextChunk puts the chunk that was last set aside in the place of t, if there is one.
func (w *sweeper) nextChunk(t *layer) bool {
	if len(w.chunks) == 0 {
		return false
	}
	p := w.chunks[len(w.chunks)-1]
	w.chunks, w.spare, *t = w.chunks[:len(w.chunks)-1], append(w.spare, t.states), p.layer
	t.states = append(w.buffer(len(p.states)), p.states...)
	w.history = w.history[:t.last+1]
	w.history[t.last].links = p.links
	w.links.rewind(p.mark)
	return true
}
