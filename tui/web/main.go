// Web builds the app as one HTML file, which runs in a browser from disk or from any static host.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"

	"github.com/alecthomas/kong"

	"dualstep/scenarios"
	"dualstep/tui/report"
)

// command declares the command line.
type command struct {
	Output string   `help:"Write the page to this file. Default: ${default}." short:"o" default:"dualstep.html" placeholder:"FILE"`
	Files  []string `help:"Scenarios or lessons to add to the opening list." arg:"" optional:"" name:"file"`
}

func main() {
	var c command
	kong.Parse(&c, kong.Name("go run ./tui/web"), kong.Description("Build the app as one HTML file. This needs npm."))
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := c.run(ctx, os.Stderr)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "dualstep:", err)
		os.Exit(2)
	}
}

// run builds the page. It looks for every fault that it can before the long build.
func (c command) run(ctx context.Context, log io.Writer) error {
	if err := c.checkOutput(); err != nil {
		return err
	}
	given, err := readGiven(ctx, c.Files, log)
	if err != nil {
		return err
	}
	if _, err := exec.LookPath("npm"); err != nil {
		return errors.New("npm was not found. It fetches the page's terminal and fonts, so install Node.js, which includes it")
	}
	fmt.Fprintln(log, "Building the page. The first time takes a minute or two.")
	page, err := buildPage(ctx, given)
	if err != nil {
		return err
	}
	err = scenarios.WriteFile(c.Output, func(w io.Writer) error {
		_, err := w.Write(page)
		return err
	})
	if err == nil {
		fmt.Fprintf(log, "Wrote %s (%.1f MB). Open it in a browser.\n", c.Output, float64(len(page))/1e6)
	}
	return err
}

func (c command) checkOutput() error {
	folder := filepath.Dir(c.Output)
	info, err := os.Stat(folder)
	if err != nil || !info.IsDir() {
		return fmt.Errorf("cannot write %s: there is no folder %s", c.Output, folder)
	}
	if ending := filepath.Ext(c.Output); ending != ".html" && ending != ".htm" {
		return fmt.Errorf("cannot write %s: the page's name must end in .html, or browsers will not run it", c.Output)
	}
	return nil
}

// maxGivenBytes leaves the page under 10 MB.
const maxGivenBytes = 1_000_000

// readGiven returns the content of each file by its name in the page. It refuses a file that the page could not open.
func readGiven(ctx context.Context, paths []string, log io.Writer) (map[string][]byte, error) {
	printer := report.NewPrinterContext(ctx, log)
	defer printer.Flush()
	given := map[string][]byte{}
	total := 0
	for _, path := range paths {
		if _, builtin := scenarios.Builtin(path); builtin {
			return nil, fmt.Errorf("%s is built in, so every page has it already", path)
		}
		name := filepath.Base(path)
		if _, taken := given[name]; taken {
			return nil, fmt.Errorf("%s: another of the files is also named %s, and the page has one folder for them all", path, name)
		}
		content, err := os.ReadFile(path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
		}
		total += len(content)
		if total > maxGivenBytes {
			return nil, fmt.Errorf("%s: the files come to more than the 1 MB that a page has room for. Hand out large ones beside the page, which can open them", path)
		}
		if err := checkGiven(path, printer); err != nil {
			return nil, err
		}
		given[name] = content
	}
	return given, nil
}

func checkGiven(path string, printer *report.Printer) error {
	sc, err := scenarios.Open(path, os.Stdin)
	if err != nil {
		return err
	}
	if sc.Rule != "" {
		return fmt.Errorf("%s needs the rule %s, and a browser cannot run rules", path, sc.Rule)
	}
	if len(sc.Jobs) > scenarios.MaxJobsInBrowser {
		return fmt.Errorf("%s has %d jobs, and a browser can hold %d", path, len(sc.Jobs), scenarios.MaxJobsInBrowser)
	}
	_, err = printer.Open(path, os.Stdin, scenarios.Options{})
	return err
}
