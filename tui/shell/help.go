// Package shell makes the help, the manual page and tab completion from the declaration of the command line.
//
// Besides kong's own tags, it reads two that say what a flag or an argument may be. The tag `offer:"methods"` names a
// table (see choicesOf), and `words:"P,Q"` lists the values. An enum needs neither.
package shell

import (
	"fmt"
	"io"
	"strings"

	"github.com/alecthomas/kong"
)

// examples end the help and the manual page. They work when run in this order.
var examples = []struct{ command, purpose string }{
	{"dualstep tour", "take a short tour of the app"},
	{"dualstep gen --jobs 8 > jobs.csv", "write 8 random jobs to a file"},
	{"dualstep jobs.csv", "step through those jobs"},
	{"dualstep check jobs.csv --cost sqrt", "check the proof for another cost"},
	{"dualstep compare jobs.csv", "see which policy costs least"},
	{"dualstep export figure2 -o plot.svg", "save a built-in scenario's picture"},
}

// Help is a kong.HelpPrinter. It adds the examples to the help of the whole program.
func Help(options kong.HelpOptions, ctx *kong.Context) error {
	err := kong.DefaultHelpPrinter(options, ctx)
	if err != nil || ctx.Selected() != nil {
		return err
	}
	var text strings.Builder
	text.WriteString("\nExamples:\n")
	for _, example := range examples {
		fmt.Fprintf(&text, "  %-37s # %s\n", example.command, example.purpose)
	}
	_, err = io.WriteString(ctx.Stdout, text.String())
	return err
}

// printAndExit ends the program as --help does, so that a command's missing arguments do not matter.
func printAndExit(parser *kong.Kong, text string) error {
	_, err := io.WriteString(parser.Stdout, text)
	if err != nil {
		return err
	}
	parser.Exit(0)
	return nil
}
