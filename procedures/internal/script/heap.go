package script

import (
	"runtime"
	"runtime/metrics"
	"sync/atomic"
)

// minGarbage is the garbage that a small heap may gather, so that collecting takes little of the time.
const minGarbage = 8 << 20

// heap runs the child's collector, between two instructions. Left to itself,
// the collector would start on a huge list as soon as it was made, and hold up
// the guard for the seconds that it takes to scan one.
type heap struct {
	live       atomic.Uint64 // bytes, after the last collection
	due        atomic.Bool   // the guard asks for a collection
	collecting atomic.Bool
}

// check asks for a collection if the heap has doubled or passed the limit, and returns its size.
func (h *heap) check() uint64 {
	size := heapBytes()
	if size > min(2*h.live.Load()+minGarbage, maxMemory) {
		h.due.Store(true)
	}
	return size
}

// collect frees the garbage, and returns the size of the rest.
func (h *heap) collect() uint64 {
	h.collecting.Store(true)
	defer h.collecting.Store(false)
	runtime.GC()
	h.live.Store(heapBytes())
	h.due.Store(false)
	return h.live.Load()
}

func heapBytes() uint64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
