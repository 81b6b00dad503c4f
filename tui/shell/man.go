package shell

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"

	"dualstep/scenarios"
)

// ManFlag is a flag that prints the manual page.
type ManFlag bool

// BeforeReset is the hook that kong calls if the flag is given.
func (ManFlag) BeforeReset(parser *kong.Kong, vars kong.Vars) error {
	return printAndExit(parser, manualPage(parser.Model, vars["version"]))
}

// manualPage writes the page in roff. The first paragraph of the program's description is its summary.
func manualPage(app *kong.Application, version string) string {
	var page roff
	paragraphs := strings.Split(app.Help, "\n\n")
	fmt.Fprintf(&page, ".TH DUALSTEP 1 \"\" \"%s\"\n.nh\n.ad l\n", escape(version))
	page.write(".SH NAME", app.Name+" - "+firstSentence(paragraphs[0]))

	page.write(".SH SYNOPSIS", app.Name+" [<scenario>] [flags]")
	page.write(".br", app.Name+" <command> [flags]")

	page.write(".SH DESCRIPTION", paragraphs[1])
	for _, paragraph := range paragraphs[2:] {
		page.write(".PP", paragraph)
	}

	page.WriteString(".SH COMMANDS\n")
	for _, command := range app.Children {
		usage := strings.TrimSuffix(command.Summary(), " [flags]")
		page.write(".SS "+escape(usage), command.Help)
		for _, argument := range command.Positional {
			page.item("<"+argument.Name+">", argument.Help)
		}
		for _, flag := range command.Flags {
			page.flag(flag)
		}
	}

	page.write(".SH OPTIONS", "These flags go with any command.")
	group := ""
	for _, flag := range app.Flags {
		if flag.Group != nil && flag.Group.Title != group {
			group = flag.Group.Title
			page.write(".SS", strings.TrimSuffix(group, ":"))
		}
		page.flag(flag)
	}

	page.table("SCENARIOS", builtins(scenarios.Examples))
	page.table("LESSONS", builtins(scenarios.Lessons))
	page.table("METHODS", methods())
	page.table("POLICIES", policies())
	page.table("COSTS", costs())

	page.WriteString(".SH EXAMPLES\n")
	for _, example := range examples {
		page.item(example.command, example.purpose)
	}
	page.write(".SH SEE ALSO", "The whole manual is in the folder docs of the source. In the app, press ? for the keys.")
	return page.String()
}

// roff is a manual page that is being written.
type roff struct{ strings.Builder }

// write adds a request, which is in roff, and a line of plain text.
func (r *roff) write(request, text string) {
	fmt.Fprintf(r, "%s\n%s\n", request, escape(text))
}

func (r *roff) item(term, text string) {
	fmt.Fprintf(r, ".TP\n\\fB%s\\fR\n%s\n", escape(term), escape(text))
}

func (r *roff) flag(flag *kong.Flag) {
	r.item(flag.String(), kong.DefaultHelpValueFormatter(flag.Value))
}

// table adds a section with the names in one column and their meanings in another.
func (r *roff) table(title string, choices []choice) {
	width := 0
	for _, c := range choices {
		width = max(width, len(c.name))
	}
	fmt.Fprintf(r, ".SH %s\n.PD 0\n", title)
	for _, c := range choices {
		fmt.Fprintf(r, ".TP %d\n\\fB%s\\fR\n%s\n", width+2, escape(c.name), escape(c.meaning))
	}
	r.WriteString(".PD\n")
}

// escape spells a line of text in ASCII, so that roff prints it as it is and a command can be copied from the page.
func escape(text string) string {
	special := map[rune]string{'\\': `\e`, '-': `\-`, '\'': `\(aq`, '"': `\(dq`, '^': `\(ha`, '~': `\(ti`}
	var out strings.Builder
	if strings.HasPrefix(text, ".") {
		out.WriteString(`\&`)
	}
	for _, c := range text {
		switch {
		case special[c] != "":
			out.WriteString(special[c])
		case c > unicode.MaxASCII:
			fmt.Fprintf(&out, `\[u%04X]`, c)
		default:
			out.WriteRune(c)
		}
	}
	return out.String()
}
