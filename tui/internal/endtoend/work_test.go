package endtoend

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

const twoJobs = "# mine\njobs:\n  - {release: 0, size: 3} # long\n  - {release: 1, size: 1}\n"

// folderWith returns a new folder that holds one file.
func folderWith(t *testing.T, name, text string) (dir, path string) {
	dir = t.TempDir()
	path = filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return dir, path
}

// edited opens a file of two jobs, and adds a third.
func edited(t *testing.T, dir, name string) *terminal {
	return launch{dir: dir}.start(t, name).after("", "arrival 0/2").after("r9 1 7\r", "arrival 3/3")
}

func holds(t *testing.T, path string, texts ...string) {
	t.Helper()
	got, _ := os.ReadFile(path)
	for _, text := range texts {
		if !strings.Contains(string(got), text) {
			t.Errorf("%s lacks %q:\n%.500s", path, text, got)
		}
	}
}

func drafts(dir string) []string {
	found, _ := filepath.Glob(filepath.Join(dir, ".dualstep-*"))
	return found
}

func TestASaveKeepsTheComments(t *testing.T) {
	dir, path := folderWith(t, "a.yaml", twoJobs)
	edited(t, dir, "a.yaml").after("s\r", "Saved")
	holds(t, path, twoJobs, "weight: 7")
}

func TestASaveSaysWhatATableWouldLose(t *testing.T) {
	const table = "Week 3\nJob;Arrival;Burst\na;0;3\nb;1;1\n"
	dir, path := folderWith(t, "a.csv", table)
	edited(t, dir, "a.csv").after("s\r", "would lose the skipped line").after("r", "a-2.csv").after("\r", "Saved")
	holds(t, path, table)
	holds(t, filepath.Join(dir, "a-2.csv"), "3,9,1,7")
}

func TestASaveAsksAboutAChangeOnDisk(t *testing.T) {
	dir, path := folderWith(t, "a.csv", "id,release,size,weight\na,0,3,1\nb,1,1,1\n")
	p := edited(t, dir, "a.csv").after("s\r", "Saved").after("r9 1 1\r", "arrival 4/4")
	os.WriteFile(path, []byte("r,p\n5,5\n"), 0o666)
	p.after("s\r", "Overwrite it?")
	holds(t, path, "5,5")
	p.after("y", "Saved")
	holds(t, path, "3,9,1,7")
}

func TestAReadOnlyFileIsNotReplacedUnasked(t *testing.T) {
	dir, path := folderWith(t, "a.yaml", twoJobs)
	os.Chmod(path, 0o444)
	edited(t, dir, "a.yaml").after("s\r", "is read-only").after("n", "q quit")
	said, err := exec.Command(binary, "export", "figure2", "--format=svg", "-o", path).CombinedOutput()
	if got, _ := os.ReadFile(path); string(got) != twoJobs || err == nil || !strings.Contains(string(said), "--force") {
		t.Fatalf("%v: %s", err, said)
	}
	output(t, "export", "figure2", "--format=svg", "--force", "-o", path)
	holds(t, path, "<svg")
}

func TestAnExportToADescriptorIsWrittenInPlace(t *testing.T) {
	_, path := folderWith(t, "log", "first\n")
	if said, err := exec.Command("sh", "-c", `"$0" export tour --format csv -o /dev/stdout >> "$1"`, binary, path).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	holds(t, path, "first\narrival,")
}

func TestAFullDiskNamesTheTarget(t *testing.T) {
	dir := t.TempDir()
	cmd := exec.Command("sh", "-c", `trap '' XFSZ; ulimit -f 1; "$0" export random -o out.html`, binary)
	cmd.Dir = dir
	said, _ := cmd.CombinedOutput()
	if !strings.Contains(string(said), "cannot write out.html") || drafts(dir) != nil {
		t.Errorf("%s, %v", said, drafts(dir))
	}
}

func TestCtrlCDuringAnExportLeavesNothing(t *testing.T) {
	dir, _ := folderWith(t, "long.csv", string(output(t, "gen", "--jobs=5000")))
	p := launch{dir: dir}.start(t, "export", "long.csv", "-o", "out.csv")
	p.until("the draft", func() bool { return drafts(dir) != nil }).after("\x03", "")
	p.cmd.Wait()
	if left, _ := os.ReadDir(dir); len(left) != 1 {
		t.Error(left)
	}
}

func TestWhatEscSaysOfALongSaveIsTrue(t *testing.T) {
	jobs := output(t, "gen", "--jobs=600000")
	dir, path := folderWith(t, "long.csv", string(jobs))
	p := launch{dir: dir}.start(t, "long.csv").after("", "arrival 0/").after("i1e7 1 7\r", "(edited)").after("s\r", "")
	saved := func() bool { return !strings.Contains(p.screen.String(), "(edited)") } // a late esc clears the message
	p.until("the draft", func() bool { return drafts(dir) != nil || saved() }).after("\x1b", "")
	cancelled := false
	p.until("the outcome", func() bool {
		cancelled = strings.Contains(p.screen.String(), "Cancelled")
		return drafts(dir) == nil && (cancelled || saved())
	})
	if now, _ := os.ReadFile(path); bytes.Equal(now, jobs) != cancelled {
		t.Errorf("cancelled is %v, and the file has %d bytes of %d", cancelled, len(now), len(jobs))
	}
}

func TestEditsOutliveAClosedTerminal(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGHUP, syscall.SIGTERM} {
		dir, path := folderWith(t, "a.yaml", twoJobs)
		kept := func() []string {
			found, _ := filepath.Glob(filepath.Join(dir, "state", "dualstep", "*"))
			return found
		}
		l := launch{dir: dir, env: []string{"XDG_STATE_HOME=" + filepath.Join(dir, "state")}}
		p := l.start(t, "a.yaml").after("", "arrival 0/2")
		p.cmd.Process.Signal(signal)
		p.endsRestored()
		if _, err := os.Stat(filepath.Join(dir, "state")); err == nil {
			t.Error("state was written with no edits")
		}

		p = l.start(t, "a.yaml").after("", "arrival 0/2").after("r9 1 7\r", "arrival 3/3")
		p.cmd.Process.Signal(signal)
		if err := p.cmd.Wait(); err == nil || len(kept()) != 1 {
			t.Fatal(err, kept())
		}
		l.start(t, path).after("", "Restore them?").after("y", "arrival 3/3").after("s\r", "Saved")
		holds(t, path, "# mine", "weight: 7")
		if kept() != nil {
			t.Error(kept())
		}
	}
}

func TestEditsOutliveAHangUp(t *testing.T) {
	dir, _ := folderWith(t, "a.yaml", twoJobs)
	p := edited(t, dir, "a.yaml")
	p.pty.Close()
	p.tty.WriteString(" ") // this wakes the reader, which holds the pty open
	p.cmd.Wait()
	launch{dir: dir}.start(t, "a.yaml").after("", "Restore them?").after("d", "q quit")
	if left, _ := os.ReadDir(filepath.Join(dir, ".local", "state", "dualstep")); len(left) > 0 {
		t.Error(left)
	}
}

func TestCtrlZWithNoShellSaysSo(t *testing.T) {
	onTerminal(t, "", nil, "figure2").after("", "arrival 0/5").after("\x1a", "cannot be suspended").after("G", "arrival 5/5")
}

func TestCtrlZUnderAShellSuspendsAndResumes(t *testing.T) {
	p := launch{shell: `set -m; "$0" figure2; echo "stopped $?"; read line; fg`}.start(t)
	p.after("", "arrival 0/5").after("\x1a", "stopped 1").after("\r", "arrival 0/5").after("G", "arrival 5/5")
}

func TestTypingAheadDoesNotQuit(t *testing.T) {
	dir, _ := folderWith(t, "long.csv", string(output(t, "gen", "--jobs=4000", "--load=9")))
	p := launch{dir: dir}.start(t, "long.csv", "--cost=log", "--method=job-costs").after("", "arrival 0/")
	p.after("G", "Going to arrival")
	time.Sleep(500 * time.Millisecond) // long work, by any measure
	p.after("csqrt", "")
	time.Sleep(100 * time.Millisecond) // or the esc would be read as alt
	p.after("\x1b", "Cancelled").after("n", "arrival 1/")
}

func TestAnEditAnnouncesWhatItMovesAndDrops(t *testing.T) {
	dir, path := folderWith(t, "a.yaml", twoJobs+"notes:\n  - {arrival: 2, text: The short one.}\nnudges:\n  - {arrival: 2, job: 1, lambda: 9}\n")
	p := launch{dir: dir}.start(t, "a.yaml").after("", "arrival 0/2").after("G", "The short one.")
	p.after("r0 1 1\r", "rewound").after("", "1 nudge").after("s\r", "Saved")
	holds(t, path, "{arrival: 3, text: The short one.}")
	p.after("Gd", "1 note had to go")
}

func TestJobsSavedFromEmptyHaveNoTitle(t *testing.T) {
	p := onTerminal(t, "", nil, "empty").after("", "arrival 0/0").after("r0 1 1\r", "arrival 1/1").after("s\r", "Saved")
	if text, _ := os.ReadFile(filepath.Join(p.cmd.Dir, "empty.yaml")); strings.Contains(string(text), "title") || !strings.Contains(string(text), "size: 1") {
		t.Errorf("%s", text)
	}
}

func TestAWindowWithNoSizeIs80By24(t *testing.T) {
	launch{sizeless: true}.start(t, "figure2").after("", "arrival 0/5").after("", "q quit")
}

func TestALocaleThatIsNotUTF8GetsASCII(t *testing.T) {
	onTerminal(t, "", []string{"LANG=en_US.UTF-8", "LC_ALL=de_DE.ISO-8859-1"}, "figure2").after("", "arrival 0/5").after("G", "3.417 -> 3.906")
	onTerminal(t, "", []string{"LANG=de_DE.utf8@euro"}, "figure2").after("", "arrival 0/5").after("G", "3.417 → 3.906")
}
