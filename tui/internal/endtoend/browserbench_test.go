package endtoend

import (
	"os"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// frameClock defines drawn(test), which gives the page's time at which a screen that passes the test has been laid out and painted.
// The terminal draws in an animation frame, and a message that is posted there arrives after that frame's painting.
const frameClock = `
globalThis.drawn = test => new Promise(resolve => {
	const listener = terminal.onRender(() => {
		if (!test(terminal.buffer.active.getLine(0).translateToString())) return;
		listener.dispose();
		const channel = new MessageChannel();
		channel.port1.onmessage = () => resolve(performance.now());
		channel.port2.postMessage(null);
	});
});
Object.defineProperty(globalThis, "terminal", {configurable: true, set(value) {
	Object.defineProperty(globalThis, "terminal", {value});
	globalThis.firstFrame = drawn(title => title.includes("arrival 0/"));
}});
addEventListener("keydown", event => {
	const before = terminal.buffer.active.getLine(0).translateToString();
	globalThis.keyToFrame = drawn(title => title != before).then(time => time - event.timeStamp);
	globalThis.keyToText = new Promise(resolve => {
		const listener = terminal.onWriteParsed(() => {
			if (terminal.buffer.active.getLine(0).translateToString() == before) return;
			listener.dispose();
			resolve(performance.now() - event.timeStamp);
		});
	});
}, {capture: true});`

// milliseconds waits for a promise of the frameClock.
func (b *tab) milliseconds(promise string) time.Duration {
	return time.Duration(evaluate[float64](b, promise) * float64(time.Millisecond))
}

// BenchmarkPage gives the page's size, the time from its address to its first frame in a new profile, and the time from a key to its frame.
func BenchmarkPage(b *testing.B) {
	path := buildPage(b)
	info, err := os.Stat(path)
	if err != nil {
		b.Fatal(err)
	}
	open := func(b *testing.B) *tab {
		return newTab(b, "file://"+path).do(chromedp.EmulateViewport(1280, 720)).beforePage(frameClock).load("#figure2").shows("arrival 0/5")
	}
	b.Run("start", func(b *testing.B) {
		var times []time.Duration
		for b.Loop() {
			t := open(b)
			times = append(times, t.milliseconds("firstFrame"))
			t.quit()
		}
		report(b, "first-frame", times)
		b.ReportMetric(float64(info.Size())/1e6, "MB")
		b.ReportMetric(0, "ns/op")
	})
	b.Run("keys", func(b *testing.B) {
		const steps = 25 // forwards through figure2, and then as many back
		t := open(b)
		var times, unpainted []time.Duration
		for b.Loop() {
			for i := range 2 * steps {
				time.Sleep(time.Duration(400+i%17) * time.Millisecond) // a glide ends, and keys do not keep time with the frames
				t.press([]string{"l", "h"}[i/steps])
				times = append(times, t.milliseconds("keyToFrame"))
				unpainted = append(unpainted, t.milliseconds("keyToText"))
			}
		}
		report(b, "step", times)
		report(b, "unpainted", unpainted)
		b.ReportMetric(0, "ns/op")
	})
}
