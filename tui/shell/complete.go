package shell

import (
	"embed"
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"dualstep/scenarios"
)

var shells = []string{"bash", "zsh", "fish"}

// The scripts hold no names. At each Tab they ask the program (see Complete), so an installed script never goes out of date.
//
//go:embed scripts
var scripts embed.FS

// CompletionFlag is a flag that prints the completion script for a shell.
type CompletionFlag string

// BeforeReset is the hook that kong calls if the flag is given.
func (CompletionFlag) BeforeReset(ctx *kong.Context, path *kong.Path) error {
	name := fmt.Sprint(ctx.FlagValue(path.Flag))
	if name == "" {
		return fmt.Errorf("--completion needs a shell: %s", strings.Join(shells, ", "))
	}
	script, err := scripts.ReadFile("scripts/dualstep." + name)
	if err != nil {
		return scenarios.Unknown("shell", name, shells)
	}
	return printAndExit(ctx.Kong, string(script))
}

// Complete answers "dualstep --complete LINE", where LINE is the command line up to the cursor, as it was typed.
//
// The answer's first line is "files" if the shell should offer files too, and otherwise "words". Each other line has a
// word, a tab and the word's meaning. In --flag=VALUE, the word is the value alone. A word that ends in a colon is
// unfinished, so no space should follow it. Users keep their scripts across releases, so this format must stay.
func Complete(app *kong.Application, line string) string {
	words := splitWords(line)
	if len(words) < 2 {
		return "words\n"
	}
	last := len(words) - 1
	found := offerAfter(app, words[1:last], words[last])

	var answer strings.Builder
	if found.files {
		answer.WriteString("files\n")
	} else {
		answer.WriteString("words\n")
	}
	for _, c := range found.choices {
		word := strings.SplitAfter(c.name, ":")[0]
		needsParameter := word == found.typed && word != c.name
		if strings.HasPrefix(word, found.typed) && !needsParameter {
			fmt.Fprintf(&answer, "%s\t%s\n", word, c.meaning)
		}
	}
	return answer.String()
}

// offer is all that may stand at the cursor.
type offer struct {
	choices []choice
	files   bool
	typed   string // the start of it, which the user has typed
}

func offerOf(value *kong.Value, typed string) offer {
	return offer{choices: choicesOf(value), files: takesFile(value), typed: typed}
}

// offerAfter says what the word being typed may become, given the arguments before it.
func offerAfter(app *kong.Application, before []string, typed string) offer {
	command := app.DefaultCmd
	mayNameCommand := true
	flagsEnded := false
	arguments := 0
	for i := 0; i < len(before); i++ {
		word := before[i]
		isLast := i == len(before)-1
		flag := findFlag(command, word)
		named := slices.IndexFunc(app.Children, func(child *kong.Node) bool { return child.Name == word })
		switch {
		case slices.Contains([]string{"<", ">", ">>", "2>"}, word):
			if isLast {
				return offer{files: true}
			}
			i++
		case flagsEnded:
			arguments++
		case word == "--":
			flagsEnded = true
		case flag != nil && !flag.IsBool():
			if isLast {
				return offerOf(flag.Value, typed)
			}
			i++
		case word != "-" && strings.HasPrefix(word, "-"): // a switch, or --flag=value
		case mayNameCommand && named >= 0:
			command = app.Children[named]
			mayNameCommand = false
		default:
			arguments++
			mayNameCommand = false
		}
	}
	if strings.HasPrefix(typed, "-") && !flagsEnded {
		return offerFlag(command, typed)
	}
	found := offer{typed: typed}
	if arguments < len(command.Positional) {
		found = offerOf(command.Positional[arguments], typed)
	} else if !flagsEnded {
		found = offerFlag(command, typed)
	}
	if mayNameCommand {
		for _, child := range app.Children {
			found.choices = append(found.choices, choice{child.Name, firstSentence(child.Help)})
		}
	}
	return found
}

// offerFlag offers a command's flags or, after --flag=, the values of that flag.
func offerFlag(command *kong.Node, typed string) offer {
	name, value, hasValue := strings.Cut(typed, "=")
	named := findFlag(command, name)
	if hasValue && named != nil {
		return offerOf(named.Value, value)
	}
	found := offer{typed: typed}
	for _, flag := range slices.Concat(command.AllFlags(true)...) {
		found.choices = append(found.choices, choice{"--" + flag.Name, firstSentence(flag.Help)})
	}
	return found
}

// findFlag returns the flag that a word such as --output or -o names, or nil.
func findFlag(command *kong.Node, word string) *kong.Flag {
	for _, flag := range slices.Concat(command.AllFlags(true)...) {
		if word == "--"+flag.Name || word == "-"+string(flag.Short) {
			return flag
		}
	}
	return nil
}

func firstSentence(text string) string {
	sentence, _, _ := strings.Cut(text, ". ")
	return strings.TrimSuffix(sentence, ".")
}

// splitWords splits a line at its spaces, and removes quotes and backslashes. A quote may still be open.
// The last word is the one at the cursor, so it is empty if the line ends in a space.
func splitWords(line string) []string {
	var words []string
	var word strings.Builder
	var quote rune
	inWord, escaped := false, false
	for _, c := range line {
		isSpace := strings.ContainsRune(" \t\n", c)
		switch {
		case escaped:
			escaped = false
			if c == '\n' { // the command goes on in the next line
				inWord = word.Len() > 0
				continue
			}
			word.WriteRune(c)
		case c == '\\' && quote != '\'':
			escaped = true
		case c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote == 0 && isSpace:
			if inWord {
				words = append(words, word.String())
			}
			word.Reset()
			inWord = false
			continue
		default:
			word.WriteRune(c)
		}
		inWord = true
	}
	return append(words, word.String())
}
