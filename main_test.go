package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// binary is the program, built for these tests.
var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "dualstep")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	binary = filepath.Join(dir, "dualstep")
	if out, err := exec.Command("go", "build", "-o", binary, ".").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, out))
	}
	m.Run()
}

// This test also links the program into the tests. Without that, go test would take its cached results for a changed program's.
func TestBadUsageIsStatus2(t *testing.T) {
	if status := run([]string{"check"}); status != 2 {
		t.Error(status)
	}
}

func withBinary() string {
	return filepath.Dir(binary) + string(os.PathListSeparator) + os.Getenv("PATH")
}

// TestScripts runs the transcripts in testdata/script. "status N ARGS" runs dualstep and wants that exit status.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata/script",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": func(ts *testscript.TestScript, _ bool, args []string) {
			got := 0
			if exit, ok := ts.Exec(binary, args[1:]...).(*exec.ExitError); ok {
				got = exit.ExitCode()
			}
			if strconv.Itoa(got) != args[0] {
				ts.Fatalf("exit status %d, want %s", got, args[0])
			}
		}}})
}

// TestDocs runs each page's console blocks in one folder. What a command prints must be what the page shows; "..." stands for any text.
func TestDocs(t *testing.T) {
	if testing.Short() {
		t.Skip("it runs every command in the manual")
	}
	pages, _ := filepath.Glob("docs/*.md")
	ran := 0
	for _, page := range append(pages, "README.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		dir := t.TempDir()
		for _, block := range regexp.MustCompile("(?s)```console\n(.*?)\n```").FindAllStringSubmatch(string(text), -1) {
			for _, part := range strings.Split("\n"+block[1], "\n$ ")[1:] {
				command, want, _ := strings.Cut(part, "\n")
				cmd := exec.Command("sh", "-c", command)
				cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+withBinary())
				got, _ := cmd.CombinedOutput()
				pattern := `(?s)\A` + strings.ReplaceAll(regexp.QuoteMeta(strings.TrimSpace(want)), `\.\.\.`, ".*") + `\z`
				ran++
				if !regexp.MustCompile(pattern).Match(bytes.TrimSpace(got)) {
					t.Errorf("%s: $ %s\n%s\nbut the page shows\n%s", page, command, got, want)
				}
			}
		}
	}
	if ran == 0 {
		t.Error("no page has a command")
	}
}

func output(t testing.TB, args ...string) []byte {
	t.Helper()
	out, err := exec.Command(binary, args...).Output()
	if err != nil {
		t.Fatalf("dualstep %v: %v\n%s", args, err, out)
	}
	return out
}

func TestTheReadmeFigureIsTheProducts(t *testing.T) {
	if kept, _ := os.ReadFile("docs/figure2.svg"); !bytes.Equal(kept, output(t, "export", "figure2", "--format", "svg")) {
		t.Error("it is out of date: go run . export figure2 -o docs/figure2.svg")
	}
}

func TestTheExamplesInTheHelpWork(t *testing.T) {
	_, examples, found := strings.Cut(string(output(t, "--help")), "\nExamples:\n")
	if !found {
		t.Fatal("the help has no examples")
	}
	dir := t.TempDir()
	for example := range strings.Lines(examples) {
		cmd := exec.Command("sh", "-c", example)
		cmd.Dir = dir
		cmd.Env = append(os.Environ(), "PATH="+withBinary())
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Errorf("%s%v\n%s", example, err, out)
		}
	}
}

// offered returns the words that a Tab at the end of a line offers.
func offered(t *testing.T, line string) (words []string) {
	t.Helper()
	_, answer, _ := strings.Cut(string(output(t, "--complete", line)), "\n")
	for row := range strings.Lines(answer) {
		word, _, _ := strings.Cut(row, "\t")
		words = append(words, word)
	}
	return words
}

func TestEveryOfferedValueIsKnown(t *testing.T) {
	if testing.Short() {
		t.Skip("it runs the program for each value")
	}
	for _, line := range []string{"rule ", "--completion ", "list --theme ", "list --lines ", "check figure2 --method ", "check figure2 --policy ",
		"check figure2 --cost ", "certify figure2 --claim ", "export figure2 --format ", "hunt --tries 1 --worst "} {
		words := offered(t, "dualstep "+line)
		if len(words) < 2 {
			t.Errorf("%q offers only %q", line, words)
		}
		for _, word := range words {
			if word == "pwl:" {
				word += "1,2"
			} else if strings.HasSuffix(word, ":") {
				word += "2"
			}
			cmd := exec.Command(binary, strings.Fields(line+word)...)
			out, _ := cmd.CombinedOutput()
			methodDoesNotFit := strings.Contains(line, "--method") && !bytes.Contains(out, []byte("unknown"))
			if cmd.ProcessState.ExitCode() == 2 && !methodDoesNotFit {
				t.Errorf("%s%s: %s", line, word, out)
			}
		}
	}
}

func TestTheManualsNameEveryCommandAndFlag(t *testing.T) {
	page, err := os.ReadFile("docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	man := strings.ReplaceAll(string(output(t, "--man")), `\-`, "-")
	commands := regexp.MustCompile(`(?m)^  ([a-z]+)   `).FindAllStringSubmatch(string(output(t, "--help")), -1)
	if len(commands) == 0 {
		t.Fatal("the help has no commands")
	}
	for _, command := range commands {
		for _, name := range append(offered(t, "dualstep "+command[1]+" --"), command[1]) {
			if !strings.Contains(man, name) {
				t.Errorf("the manual page lacks %s", name)
			}
			if !bytes.Contains(page, []byte("`"+name)) {
				t.Errorf("docs/commands.md lacks %s", name)
			}
		}
	}
}
