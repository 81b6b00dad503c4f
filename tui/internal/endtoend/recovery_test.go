package endtoend

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// terminate ends the program from outside, and waits until it has said where the edits are.
func (p *terminal) terminate(folder string) {
	p.t.Helper()
	p.cmd.Process.Signal(syscall.SIGTERM)
	p.cmd.Wait()
	p.until("the folder's name", func() bool { return strings.Contains(string(p.raw), "edits are kept in "+folder) })
}

func TestASaveOfRestoredEditsAsksAboutALaterChange(t *testing.T) {
	dir, path := folderWith(t, "a.yaml", twoJobs)
	edited(t, dir, "a.yaml").terminate(dir)
	os.WriteFile(path, []byte(twoJobs+"  - {id: later, release: 5, size: 1}\n"), 0o666)
	p := launch{dir: dir}.start(t, "a.yaml").after("", "discard them").after("y", "restored").after("s\r", "changed on disk")
	holds(t, path, "later")
	p.after("y", "Saved")
	holds(t, path, "weight: 7")
}

func TestTheListOffersTheEditsOfARenamedFile(t *testing.T) {
	dir, path := folderWith(t, "a.yaml", twoJobs)
	edited(t, dir, "a.yaml").terminate(dir)
	os.Rename(path, filepath.Join(dir, "b.yaml"))
	p := launch{dir: dir}.start(t).after("", "its file is gone").after("g\r", "discard them").after("y", "arrival 3/3")
	p.after("q", "Quit anyway?").after("s\r", "").endsRestored()
	holds(t, path, "weight: 7")
	launch{dir: dir}.start(t).after("", "start here").without("unsaved edits")
}

func TestTheListOffersPipedEditsFromAnotherFolder(t *testing.T) {
	dir, blocked := folderWith(t, "state", "a file, so no folder can be made here")
	l := launch{dir: dir, stdin: twoJobs, env: []string{"XDG_STATE_HOME=" + blocked}}
	l.start(t, "-").after("", "arrival 0/2").after("r9 1 7\r", "arrival 3/3").terminate(dir)
	l.stdin = ""
	l.start(t).after("", "stdin").after("g\r", "discard them").after("d", "").without("stdin")
}

func TestTheListOpensEditsWhoseFileNamesARuleThatIsGone(t *testing.T) {
	dir, _ := folderWith(t, "a.yaml", "rule: my.star\n"+twoJobs)
	rule := filepath.Join(dir, "my.star")
	os.WriteFile(rule, output(t, "rule", "hdf"), 0o666)
	edited(t, dir, "a.yaml").terminate(dir)
	os.Remove(rule)
	launch{dir: dir}.start(t).after("", "a.yaml").after("g\r", "discard them").after("y", "arrival 3/3").after("", "Their rule")
}

func TestAFileDeletedWhileOpenIsNotLostByQuitting(t *testing.T) {
	dir, path := folderWith(t, "a.yaml", twoJobs)
	p := launch{dir: dir}.start(t, "a.yaml").after("", "arrival 0/2")
	os.Remove(path)
	p.after("q", "Quit anyway?").after("", "a.yaml has been deleted").after("s\r", "").endsRestored()
	holds(t, path, twoJobs)
}
