package endtoend

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestAHangUpStopsAnExportUnlessItIsIgnored(t *testing.T) {
	jobs := string(output(t, "gen", "--jobs=700"))
	for starter, finishes := range map[string]bool{"": false, "nohup": true} {
		dir, _ := folderWith(t, "long.csv", jobs)
		p := launch{dir: dir, shell: "exec " + starter + ` "$0" export long.csv -o out.csv`}.start(t)
		p.until("the draft", func() bool { return drafts(dir) != nil })
		p.cmd.Process.Signal(syscall.SIGHUP)
		exit := p.cmd.Wait()
		_, missing := os.Stat(filepath.Join(dir, "out.csv"))
		if (exit == nil) != finishes || (missing == nil) != finishes {
			t.Errorf("started by %q: it ended with %v, and the file gives %v", starter, exit, missing)
		}
	}
}
