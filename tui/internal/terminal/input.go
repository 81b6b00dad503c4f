package terminal

import (
	"os"
	"sync"
	"time"

	"github.com/charmbracelet/x/term"
)

const (
	// replyLimit is how long after the query a reply is still waited for, before the shell gets the terminal back.
	replyLimit = time.Second
	// splitLimit is how long an ESC is held back while replies are due, since it may be the key or the start of one.
	splitLimit = 100 * time.Millisecond
)

// Input is the terminal's keyboard, without the replies to Ask. It embeds the file, because bubbletea needs its descriptor and its name.
type Input struct {
	*os.File
	screen   *os.File
	asked    time.Time
	answered chan struct{} // closed when the attributes have come
	coloured chan struct{} // closed when theme is set
	theme    string

	reading sync.Mutex // a killed bubbletea does not wait for its reader
	filter  replyFilter
}

// Open returns the keyboard of the terminal that screen is, or nil if that cannot be asked.
func Open(screen *os.File) *Input {
	if !term.IsTerminal(screen.Fd()) {
		return nil
	}
	keyboard := openKeyboard()
	if keyboard == nil {
		return nil
	}
	return &Input{File: keyboard, screen: screen, answered: make(chan struct{}), coloured: make(chan struct{})}
}

// Ask sends the query. The terminal must be in raw mode, or it would echo the replies.
func (in *Input) Ask() {
	_, err := in.screen.WriteString(query)
	if err == nil {
		in.asked = time.Now()
	}
}

// Theme returns "dark" or "light", or "" if the terminal has not told its background.
func (in *Input) Theme() string {
	if !isClosed(in.coloured) {
		return ""
	}
	return in.theme
}

// AwaitTheme returns once Theme is known, which may be never.
func (in *Input) AwaitTheme() { <-in.coloured }

// AwaitReplies returns when the terminal has answered, or at the latest so long after the query. Another goroutine must be reading.
func (in *Input) AwaitReplies(limit time.Duration) {
	select {
	case <-in.answered:
	case <-time.After(time.Until(in.asked.Add(limit))):
	}
}

// BeforeSuspend waits for replies that are still due, which the shell would get otherwise.
func (in *Input) BeforeSuspend() { in.AwaitReplies(replyLimit) }

// Read reads keys. It returns none if only a reply has come.
func (in *Input) Read(p []byte) (int, error) {
	in.reading.Lock()
	defer in.reading.Unlock()
	return in.read(p)
}

func (in *Input) read(p []byte) (int, error) {
	if in.filter.answered && in.filter.theme != "" && in.filter.state == inKeys {
		return in.File.Read(p)
	}
	keys := p[:0]
	for {
		free := p[len(keys):]
		n, err := in.File.Read(free)
		for _, b := range free[:n] {
			keys = in.filter.add(keys, b) // in place, since the keys never outrun the bytes
		}
		in.publish()
		undecided := in.filter.start != "" && !in.filter.answered && len(keys) < len(p)
		if err != nil || !undecided || !readableWithin(in.File, splitLimit) {
			return len(keys), err
		}
	}
}

// publish tells other goroutines what the filter has found.
func (in *Input) publish() {
	if in.filter.theme != "" && !isClosed(in.coloured) {
		in.theme = in.filter.theme
		close(in.coloured)
	}
	if in.filter.answered && !isClosed(in.answered) {
		close(in.answered)
	}
}

func isClosed(c chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}

// Close reads the replies that are still due, which the shell would get otherwise. Call it as soon as bubbletea has ended.
func (in *Input) Close() error {
	in.drain()
	if in.File == os.Stdin {
		return nil
	}
	return in.File.Close()
}

func (in *Input) drain() {
	deadline := in.asked.Add(replyLimit)
	if isClosed(in.answered) || time.Now().After(deadline) {
		return
	}
	modes, err := term.MakeRaw(in.Fd())
	if err != nil {
		return
	}
	defer term.Restore(in.Fd(), modes)

	in.reading.Lock()
	defer in.reading.Unlock()
	var one [1]byte // so that what is typed after the replies is left for the shell
	for !in.filter.answered && readableWithin(in.File, time.Until(deadline)) {
		_, err := in.read(one[:])
		if err != nil {
			return
		}
	}
}
