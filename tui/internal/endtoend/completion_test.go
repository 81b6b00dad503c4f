package endtoend

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	_ "dualstep/tui/shell" // without this, go test would take its cached results for a changed script's
)

// TestTabCompletes types into real shells. Each loads its script as docs/commands.md says.
func TestTabCompletes(t *testing.T) {
	shells := []struct{ name, start, setup string }{
		{"bash", "bash --norc", `eval "$(dualstep --completion bash)"`},
		{"zsh", "zsh -f", `bindkey -e; autoload -U compinit; compinit -u -D; eval "$(dualstep --completion zsh)"`},
		{"fish", "fish --no-config", `dualstep --completion fish | source`},
	}
	lines := []struct{ typed, want string }{
		{"cert\t", "certify "},
		{"compa\t", "compare "},
		{"compl\t", "completion "},
		{"check lesson-du\t", "check lesson-duality "},
		{"check ties --ev\t", "check ties --every "},
		{"--method pac\t", "--method packing "}, // though a folder has that name
		{"--method=pac\t", "--method=packing "},
		{"--policy wl\t", "--policy wlaps "},
		{"--policy rr\t", "--policy rr:"},
		{"--cost po\t", "--cost pow:"},
		{"--cost=ta\t", "--cost=tardy:"},
		{"--cost pow:\t", "--cost pow:"},
		{"--cost pow:2 --theme=d\t", "--cost pow:2 --theme=dark "},
		{"--cost 'x + 1' cert\t", "--cost 'x + 1' certify "},
		{"rule wr\t", "rule wrong "},
		{"run my\t", `run my\ jobs.csv `},
		{"run my\\ j\t", `run my\ jobs.csv `},
		{"run old\tw\t", `run old\ logs/week.swf `},
		{"run ~/my\t", `run ~/my\ jobs.csv `},
		{"--rule=old\tw\t", `--rule=old\ logs/week.swf `},
		{"export ties -o my\t", `export ties -o my\ jobs.csv `},
		{"list > my\t", `list > my\ jobs.csv `},
		{"--eps my\t", "--eps my"},
	}
	for _, shell := range shells {
		t.Run(shell.name, func(t *testing.T) {
			_, err := exec.LookPath(shell.name)
			if err != nil && os.Getenv("CI") == "" {
				t.Skip(err)
			} else if err != nil {
				t.Fatal(err)
			}
			dir := emptyFiles(t, "my jobs.csv", "old logs/week.swf", "packing/notes")
			// The folder keeps fish from reading every manual page at its first start.
			start := `mkdir -p .local/share/fish/generated_completions; PATH="$(dirname "$0"):$PATH" exec ` + shell.start
			p := launch{dir: dir, shell: start, env: []string{"LANG=C.UTF-8"}}.start(t)
			p.until("a prompt", func() bool { return strings.TrimSpace(p.screen.String()) != "" })
			p.after(shell.setup+"; printf 'is %s\\n' ready\r", "is ready")

			const clear = "\x15\x0c" // ctrl+u and ctrl+l
			for i, line := range lines {
				mark := fmt.Sprintf("_%d_", i) // it shows where the Tab left the cursor
				p.after("dualstep "+line.typed+mark, "dualstep "+line.want+mark)
				p.pty.WriteString(clear)
			}
			p.after("dualstep comp\t\t", "compare")
			p.after("", "completion")
		})
	}
}

// emptyFiles makes a folder that holds these files, all empty.
func emptyFiles(t *testing.T, files ...string) string {
	dir := t.TempDir()
	for _, file := range files {
		path := filepath.Join(dir, file)
		err := os.MkdirAll(filepath.Dir(path), 0o755)
		if err != nil {
			t.Fatal(err)
		}
		err = os.WriteFile(path, nil, 0o644)
		if err != nil {
			t.Fatal(err)
		}
	}
	return dir
}
