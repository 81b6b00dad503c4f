//go:build linux

package endtoend

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

const (
	harmlessRule = "check = 'P'\ndef arrive(plan):\n    pass\n"
	// slowLoop takes few instructions and little memory, and never ends.
	slowLoop = "while True: x = sorted(range(200000), reverse=True)"
	// bounded keeps a build without limits from taking the machine's memory. Starlark reserves 4 of these 8 GB.
	bounded = "ulimit -v 8000000; exec \"$0\" "
)

// ruleWith returns a rule that runs a statement on line 3, in the given function or at the top level.
func ruleWith(place, statement string) string {
	head := map[string]string{"top": "if True:", "priority": "def priority(job):", "arrive": "def arrive(plan):"}[place]
	text := "check = 'P'\n" + head + "\n    " + statement + "\n"
	if place != "arrive" {
		text += "def arrive(plan): pass\n"
	}
	return text
}

func saveRule(t *testing.T, dir, text string) {
	t.Helper()
	draft := filepath.Join(dir, "draft")
	if err := os.WriteFile(draft, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Rename(draft, filepath.Join(dir, "my.star")); err != nil {
		t.Fatal(err)
	}
}

// reloading opens the app with a harmless rule, and then saves another over it.
func reloading(t *testing.T, rule string) *terminal {
	dir := t.TempDir()
	saveRule(t, dir, harmlessRule)
	p := launch{dir: dir, shell: bounded + "figure2 --rule my.star"}.start(t)
	p.after("", "arrival 0/5")
	p.after("n", "arrival 1/5")
	saveRule(t, dir, rule)
	return p
}

// processes returns the processor time of each live process in the terminal's session, by its id.
func (p *terminal) processes() map[int]time.Duration {
	const clockTick = 10 * time.Millisecond
	const state, session, userTime, systemTime = 0, 3, 11, 12 // the fields of stat, after the name
	used := map[int]time.Duration{}
	paths, _ := filepath.Glob("/proc/[0-9]*/stat")
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		_, rest, _ := strings.Cut(string(text), ") ")
		fields := strings.Fields(rest)
		if len(fields) <= systemTime || fields[session] != strconv.Itoa(p.cmd.Process.Pid) || fields[state] == "Z" {
			continue
		}
		id, _ := strconv.Atoi(filepath.Base(filepath.Dir(path)))
		user, _ := strconv.Atoi(fields[userTime])
		system, _ := strconv.Atoi(fields[systemTime])
		used[id] = time.Duration(user+system) * clockTick
	}
	return used
}

// busyChild waits until a child of the app is hard at work, and returns its id.
func (p *terminal) busyChild() (child int) {
	const moreThanStarting = 200 * time.Millisecond
	p.until("a child at work", func() bool {
		for id, used := range p.processes() {
			if id != p.cmd.Process.Pid && used > moreThanStarting {
				child = id
			}
		}
		return child != 0
	})
	return child
}

func TestTheAppOutlivesARuleThatPassesALimit(t *testing.T) {
	const hugeList = "x = [0]*(1000*1000*1000)"
	for name, c := range map[string]struct{ rule, want string }{
		"a huge list at the top":  {ruleWith("top", hugeList), "stopped at the memory limit"},
		"a huge list in priority": {ruleWith("priority", hugeList), "stopped at the memory limit"},
		"a huge list in arrive":   {ruleWith("arrive", hugeList), "stopped at the memory limit"},
		"a huge string":           {ruleWith("arrive", "x = ('a'*1000000).replace('a', 'b'*100000)"), "stopped at the memory limit"},
		"squaring":                {ruleWith("arrive", "x = 3\n    while True: x = x*x"), "my.star:4: stopped at the time limit"},
		"deep nesting":            {ruleWith("top", "x = ()\n    for i in range(900000): x = (x,)\n    y = str(x)"), "my.star: stopped at the stack limit"},
		"endless text":            {ruleWith("arrive", "for i in range(400000): print('a'*2000)"), "my.star:3: stopped at the limit of 32 MiB"},
	} {
		t.Run(name, func(t *testing.T) {
			p := reloading(t, c.rule)
			p.after("", c.want)
			p.after("G", "arrival 5/5")
			p.pty.WriteString("q")
			p.endsRestored()
		})
	}
}

func TestACommandNamesTheLineOfAHugeValue(t *testing.T) {
	dir := t.TempDir()
	for command, statement := range map[string]string{
		"check figure2":  "x = [0]*(100*1000*1000)",
		"hunt --tries 1": "x = [0]*100000000", // nothing on the line can fail before the product does
	} {
		saveRule(t, dir, ruleWith("arrive", statement))
		p := launch{dir: dir, shell: bounded + command + " --rule my.star"}.start(t)
		p.after("", "my.star:3: stopped at the memory limit")
	}
}

func TestEscStopsARuleAndLeavesNoCoreBusy(t *testing.T) {
	for _, place := range []string{"top", "priority", "arrive"} {
		t.Run(place, func(t *testing.T) {
			p := reloading(t, ruleWith(place, slowLoop))
			p.after("", "Reloading the rule")
			child := p.busyChild()
			p.after("\x1b", "Cancelled")
			atCancel := p.processes()[child]
			// Left alone, the rule would work for the 10 s of its time limit. Processor
			// time is counted, and not the clock's, so a busy machine cannot fail the test.
			p.until("the child to end", func() bool {
				used, alive := p.processes()[child]
				if used-atCancel > time.Second {
					t.Error("the rule runs on")
				}
				return !alive || t.Failed()
			})
		})
	}
}

func TestNoRuleOutlivesTheApp(t *testing.T) {
	for name, end := range map[string]func(*terminal){
		"SIGKILL": func(p *terminal) { p.cmd.Process.Kill() },
		"SIGINT":  func(p *terminal) { syscall.Kill(-p.cmd.Process.Pid, syscall.SIGINT) },
	} {
		t.Run(name, func(t *testing.T) {
			p := reloading(t, ruleWith("arrive", slowLoop))
			p.after("", "Reloading the rule")
			p.busyChild()
			end(p)
			p.until("no process", func() bool { return len(p.processes()) == 0 })
		})
	}
}

func TestARuleIsNotChargedForTheMemoryOfALargeScenario(t *testing.T) {
	dir := t.TempDir()
	// The rule holds 90 MB, and leaves much garbage, which a large heap is slow to collect.
	saveRule(t, dir, ruleWith("top", "kept = 'a'*90000000\n    for i in range(2000): x = 'a'*1000000"))
	var jobs strings.Builder
	jobs.WriteString("id,release,size,weight\n")
	for j := range 200_000 {
		fmt.Fprintf(&jobs, "%0900d,%d,1,1\n", j, 2*j)
	}
	if err := os.WriteFile(filepath.Join(dir, "large.csv"), []byte(jobs.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	p := launch{dir: dir, shell: bounded + "large.csv --rule my.star"}.start(t)
	p.until("the first frame or a refusal", func() bool {
		screen := p.screen.String()
		if strings.Contains(screen, "memory limit") {
			t.Error(screen)
		}
		return t.Failed() || strings.Contains(screen, "/200")
	})
}
