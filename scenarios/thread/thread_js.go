package thread

import (
	"sync"
	"syscall/js"
	"time"
)

// longestTurn is how long work may keep the page waiting.
const longestTurn = 12 * time.Millisecond

var (
	waiting   sync.Mutex // the page runs only once every goroutine waits, so all work stops here
	turnBegan = time.Now()
	resumed   = make(chan struct{}, 1)
	// A message to ourselves comes after the events that are due. A timer would be slowed down in a hidden tab.
	channel = js.Global().Get("MessageChannel").New()
)

func init() {
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value, []js.Value) any {
		resumed <- struct{}{}
		return nil
	}))
}

// Share lets the page take keys and draw, if it has been kept waiting. Long work calls it often.
func Share() {
	waiting.Lock()
	defer waiting.Unlock()
	if time.Since(turnBegan) < longestTurn {
		return
	}
	channel.Get("port2").Call("postMessage", nil)
	<-resumed
	turnBegan = time.Now()
}
