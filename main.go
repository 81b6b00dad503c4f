// Dualstep steps, arrival by arrival, through the primal-dual analysis of online scheduling.
package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"reflect"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/alecthomas/kong"
	"github.com/charmbracelet/x/term"

	"dualstep/model"
	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui"
	"dualstep/tui/export"
	"dualstep/tui/report"
	"dualstep/tui/shell"
)

// cli declares the command line. The help, the manual page and tab completion come from it: see package shell for the tags offer and words.
type cli struct {
	Method    string   `group:"analysis" help:"How the dual values λ are set. Run 'dualstep list' to see the methods. Default: the first that fits the jobs and the cost." placeholder:"NAME" offer:"methods"`
	Cost      string   `group:"analysis" help:"The cost g(x) of a job that takes time x. Give linear (the default), pow:K, sqrt, log, pwl:X,Y;X,Y, tardy:D, step:D, or a formula in x." placeholder:"G" offer:"costs"`
	Eps       positive `group:"analysis" help:"The extra speed ε. The schedule is compared with the best one on a machine 1+ε times slower. Default: 0.5." placeholder:"E"`
	Policy    string   `group:"analysis" help:"How the machine chooses what to run. Give ${policies}. Default: the method's own. A policy that the paper's methods cannot follow, such as ps, chooses the method marginal." placeholder:"NAME" offer:"policies"`
	AsPrinted bool     `group:"analysis" help:"Run Procedures 5 and 2 as the paper prints them. This leaves out the repair that dualstep adds."`
	Rule      string   `group:"analysis" help:"Set λ by your own Starlark script. Run 'dualstep rule' for one to start from." placeholder:"FILE" offer:"files"`

	First   count    `group:"jobs" help:"Keep only the first N jobs." placeholder:"N"`
	Load    positive `group:"jobs" help:"Scale the release times so that L units of work arrive per unit of time. For gen, the default is 0.9." placeholder:"L"`
	Columns string   `group:"jobs" help:"Name a table's columns, from left to right. A - skips a column, as in id,size,-,release." placeholder:"LIST"`
	SkipBad bool     `group:"jobs" help:"Leave out a table's rows that cannot be jobs."`

	ASCII bool   `group:"display" help:"Write only ASCII characters." name:"ascii"`
	Theme string `group:"display" help:"The terminal's background. Give auto (the default), dark or light." placeholder:"NAME" enum:"auto,dark,light" default:"auto"`
	Lines string `group:"display" help:"How lines are drawn. Give auto, braille, plain or shaded. Default: the variable ${env}, or else auto." placeholder:"STYLE" enum:"auto,braille,plain,shaded," default:"auto" env:"DUALSTEP_LINES"`

	Version    kong.VersionFlag     `group:"program" help:"Print the version."`
	Completion shell.CompletionFlag `group:"program" help:"Print the script for tab completion in bash, zsh or fish. Its first lines say how to install it." placeholder:"SHELL" offer:"shells"`
	Man        shell.ManFlag        `group:"program" help:"Print the manual page, in the format that man reads."`

	App     appCmd     `cmd:"" default:"withargs" help:"Step through a scenario. This is the default command."`
	List    listCmd    `cmd:"" help:"List the built-in scenarios, methods, policies and costs."`
	Run     runCmd     `cmd:"" help:"Print λ, the totals and the checks after each arrival."`
	Check   checkCmd   `cmd:"" help:"Print the totals and the checks after the last arrival."`
	Certify certifyCmd `cmd:"" help:"Decide whether any λ at all passes the checks on this schedule."`
	Gen     genCmd     `cmd:"" help:"Print random jobs as CSV."`
	Hunt    huntCmd    `cmd:"" help:"Search for a few jobs that fail a check, and print them as YAML."`
	Compare compareCmd `cmd:"" help:"Print what each policy costs on the same jobs."`
	Export  exportCmd  `cmd:"" help:"Write a figure, slides, a table or the linear program."`
	RuleCmd ruleCmd    `cmd:"" help:"Print a Starlark script that sets λ, to start your own from." name:"rule"`
}

var flagGroups = kong.Groups{
	"analysis": "Flags for the analysis:",
	"jobs":     "Flags for the jobs:",
	"display":  "Flags for the terminal:",
	"program":  "Flags for setting up:",
}

type scenarioArg struct {
	Scenario string `arg:"" help:"A built-in name, a file (CSV, JSON, YAML or SWF), or - for standard input." offer:"scenarios"`
}

type jsonFlag struct {
	JSON bool `help:"Print JSON." name:"json"`
}

// These are numbers that refuse to be 0 or less. So 0 means that the flag was not given.
type (
	positive float64
	count    int
	duration time.Duration
)

func (p *positive) UnmarshalText(text []byte) error {
	x, err := num.Parse(string(text))
	if err != nil {
		return err
	}
	if x <= 0 {
		return fmt.Errorf("%s must be above 0", text)
	}
	*p = positive(x)
	return nil
}

func (c *count) UnmarshalText(text []byte) error {
	x, err := num.Parse(string(text))
	if err != nil || x < 1 || x > 1e15 || x != math.Floor(x) {
		return fmt.Errorf("%s must be a whole number above 0", num.Quote(string(text)))
	}
	*c = count(x)
	return nil
}

func (d *duration) UnmarshalText(text []byte) error {
	x, err := time.ParseDuration(string(text))
	if err != nil || x <= 0 {
		return fmt.Errorf("%s must be a time above 0, such as 10s", num.Quote(string(text)))
	}
	*d = duration(x)
	return nil
}

var leadingZeros = regexp.MustCompile(`^([+-]?)0+(\d)`)

// decimal reads a whole number as kong does, except that a leading 0 does not make it octal.
var decimal = kong.MapperFunc(func(ctx *kong.DecodeContext, target reflect.Value) error {
	token, err := ctx.Scan.PopValue("whole number")
	if err != nil {
		return err
	}
	ctx.Scan.PushTyped(leadingZeros.ReplaceAllString(token.String(), "$1$2"), kong.FlagValueToken)
	return kong.NewRegistry().RegisterDefaults().ForValue(target).Decode(ctx, target)
})

// invocation is what a command runs with.
type invocation struct {
	*cli
	ctx      context.Context // it keeps the line of progress up to date
	options  scenarios.Options
	stdout   io.Writer
	out, log *report.Printer
	progress *report.Progress
	failed   bool // a check failed, a counterexample was found, or no λ exists
}

func main() { os.Exit(run(os.Args[1:])) }

const description = "Step through the primal-dual analysis of online scheduling.\n\n" +
	"Jobs arrive one by one at a machine, and a policy chooses which to run. Each job gets a dual value λ. " +
	"If these values pass the checks, they prove that the schedule's cost is within a known factor of the least possible.\n\n" +
	"A scenario is a set of jobs with its options. Run dualstep alone to pick one, or give a built-in name or a file.\n\n" +
	"Exit status: 0 if all is well; 1 if a check fails, hunt finds failing jobs, or certify finds that no λ exists; 2 for bad input or usage."

func newInvocation() *invocation {
	var terminal io.Writer
	if term.IsTerminal(os.Stderr.Fd()) {
		terminal = os.Stderr
	}
	s := &invocation{cli: new(cli), progress: report.NewProgress(terminal)}
	s.ctx = progress.Observe(context.Background(), s.progress.Tick)
	s.stdout = s.progress.Under(os.Stdout)
	s.out = report.NewPrinterContext(s.ctx, s.stdout)
	s.log = report.NewPrinterContext(s.ctx, s.progress.Under(os.Stderr))
	return s
}

func run(args []string) int {
	s := newInvocation()
	defer s.progress.Stop()
	parser := kong.Must(s.cli, kong.Name("dualstep"), kong.Description(description), kong.Vars{"version": version(), "policies": policyNames()},
		kong.WithHyphenPrefixedParameters(true), flagGroups, kong.Help(shell.Help), kong.HelpOptions{Compact: true, FlagsLast: true},
		kong.KindMapper(reflect.Int, decimal), kong.KindMapper(reflect.Uint8, decimal), kong.KindMapper(reflect.Uint64, decimal))
	if len(args) == 2 && args[0] == "--complete" { // a completion script asks this at each Tab
		fmt.Print(shell.Complete(parser.Model, args[1]))
		return 0
	}
	command, err := parse(parser, args)
	if err != nil {
		s.log.Say(err.Error() + " (see dualstep --help)")
		return 2
	}
	s.options = scenarios.Options{Method: s.Method, Cost: s.Cost, Policy: s.Policy, Rule: s.Rule, AsPrinted: s.AsPrinted,
		Eps: float64(s.Eps), Load: float64(s.Load), First: int(s.First), Columns: s.Columns, SkipBad: s.SkipBad}
	s.ASCII = s.ASCII || !localeIsUnicode()
	s.out.ASCII = s.ASCII
	s.log.ASCII = s.ASCII
	err = command.Run(s)
	flushErr := s.out.Flush()
	switch {
	case err != nil || flushErr != nil:
		s.log.Say(cmp.Or(err, flushErr).Error())
		return 2
	case s.failed:
		return 1
	}
	return 0
}

// parse reads the command line. A flag's value may start with a hyphen, as in --columns -,size. But if it
// looks like another flag, the value was surely left out, and it must not become the name of a file.
func parse(parser *kong.Kong, args []string) (*kong.Context, error) {
	flags := map[string]*kong.Flag{} // by each of their spellings
	for _, command := range parser.Model.Leaves(false) {
		for _, flag := range slices.Concat(command.AllFlags(false)...) {
			flags["--"+flag.Name] = flag
			flags["-"+string(flag.Short)] = flag
		}
	}
	takesValue := func(arg string) bool { return flags[arg] != nil && !flags[arg].IsBool() }
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		name, value, joined := strings.Cut(args[i], "=")
		switch {
		case joined && takesValue(name): // after a short flag, kong would take the = for part of the value
			args[i] = "--" + flags[name].Name + "=" + value
		case takesValue(name) && i+1 < len(args):
			i++
			if flags[args[i]] != nil || strings.HasPrefix(args[i], "--") {
				return nil, fmt.Errorf("%s needs a value, but is followed by %s", name, args[i])
			}
		}
	}
	return parser.Parse(args)
}

// localeIsUnicode is false if the locale names a character set other than UTF-8. One that names none, such as C, says nothing of the terminal.
func localeIsUnicode() bool {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"))
	locale, _, _ = strings.Cut(strings.ToLower(locale), "@")
	_, charset, named := strings.Cut(locale, ".")
	return !named || strings.ReplaceAll(charset, "-", "") == "utf8"
}

// policyNames lists the policies for the help.
func policyNames() string {
	var names []string
	for _, p := range schedule.Policies {
		names = append(names, p.Spelling())
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " or " + names[last]
}

const release = "0.1.0"

func version() string {
	text := "dualstep " + release
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, s := range info.Settings {
			if s.Key == "vcs.revision" {
				text += fmt.Sprintf(" (%.12s)", s.Value)
			}
		}
	}
	return text
}

func (s *invocation) open(name string) (*model.Timeline, error) {
	return s.log.Open(name, os.Stdin, s.options)
}

type appCmd struct {
	Scenario string `arg:"" optional:"" help:"A built-in name, a file (CSV, JSON, YAML or SWF), or - for standard input." offer:"scenarios"`
}

func (c *appCmd) Run(s *invocation) (err error) {
	config := tui.Config{Options: s.options, ASCII: s.ASCII, Theme: s.Theme, Lines: s.Lines}
	switch interactive := term.IsTerminal(os.Stdout.Fd()) && os.Getenv("TERM") != "dumb"; {
	case !interactive && c.Scenario == "":
		return listCmd{}.Run(s)
	case !interactive:
		return (&runCmd{scenarioArg: scenarioArg(*c)}).Run(s)
	case c.Scenario != "":
		config.Timeline, err = s.log.OpenForApp(c.Scenario, os.Stdin, s.options)
	default:
		_, err = model.OpenContext(s.ctx, scenarios.Scenario{Options: s.options}) // a bad option is told now, not at the first pick
	}
	s.progress.Stop()
	if err != nil {
		return err
	}
	return tui.Run(config)
}

type listCmd struct{}

func (listCmd) Run(s *invocation) error {
	s.out.List()
	return nil
}

type runCmd struct {
	scenarioArg
	jsonFlag
	At    *int `help:"Print only arrival N." placeholder:"N"`
	Steps bool `help:"Also print a sentence for each step of an arrival."`
}

func (c *runCmd) Run(s *invocation) error {
	t, err := s.open(c.Scenario)
	if err != nil {
		return err
	}
	last, err := report.Arrival(t, c.At)
	if err != nil {
		return err
	}
	first := 1
	if c.At != nil {
		first = last
	}
	s.out.JSON = c.JSON
	s.failed, err = s.out.Run(t, first, last, c.Steps)
	return err
}

type checkCmd struct {
	scenarioArg
	jsonFlag
	Every   bool `help:"Check every arrival, not only the last."`
	Optimum bool `help:"Also print the least cost of any schedule, for up to 20 jobs, and for a linear cost the best dual."`
}

func (c *checkCmd) Run(s *invocation) error {
	t, err := s.open(c.Scenario)
	if err != nil {
		return err
	}
	s.out.JSON = c.JSON
	s.failed, err = s.out.Check(t, c.Every, c.Optimum)
	return err
}

type certifyCmd struct {
	scenarioArg
	jsonFlag
	Claim string `help:"Which checks λ must pass. P1–P3 prove the least fractional cost, and Q1–Q3 prove a bound by dual fitting. Default: the method's own." placeholder:"P|Q" words:"P,Q"`
	At    *int   `help:"Take the schedule after arrival N. Default: the last." placeholder:"N"`
}

func (c *certifyCmd) Run(s *invocation) error {
	t, err := s.open(c.Scenario)
	if err != nil {
		return err
	}
	n, err := report.Arrival(t, c.At)
	if err != nil {
		return err
	}
	s.out.JSON = c.JSON
	exists, err := s.out.Certify(t, n, c.Claim)
	s.failed = !exists
	return err
}

type compareCmd struct {
	scenarioArg
	jsonFlag
}

func (c *compareCmd) Run(s *invocation) error {
	t, err := s.open(c.Scenario)
	if err != nil {
		return err
	}
	s.out.JSON = c.JSON
	return s.out.Compare(t)
}

type genCmd struct {
	Jobs         count  `help:"How many jobs to make. Default: ${default}." default:"10" placeholder:"N"`
	Seed         uint64 `help:"The same seed gives the same jobs. Default: ${default}." default:"1" placeholder:"S"`
	Whole        bool   `help:"Use only whole numbers, for exercises by hand."`
	EqualDensity bool   `help:"Give every job a weight equal to its size. A --method that needs equal densities implies this."`
	Resources    uint8  `help:"Give each job a demand for each of M resources. --method packing implies 2." placeholder:"M"`
	OwnCosts     bool   `help:"Give each job its own concave cost. --method job-costs implies this."`
}

func (c *genCmd) Run(s *invocation) error {
	asked := scenarios.Recipe{Jobs: int(c.Jobs), Whole: c.Whole, EqualDensity: c.EqualDensity, Resources: int(c.Resources), OwnCosts: c.OwnCosts}
	return s.out.Gen(asked, c.Seed, s.options)
}

type huntCmd struct {
	Seed  uint64         `help:"The same seed tries the same jobs. Default: ${default}." default:"1" placeholder:"S"`
	For   duration       `help:"Stop after this long. Default: 5s, unless --tries is given." placeholder:"DURATION"`
	Tries count          `help:"Stop after trying N scenarios." placeholder:"N"`
	Jobs  count          `help:"Try scenarios of up to N jobs. With --worst, they have exactly N. Default: ${default}." default:"6" placeholder:"N"`
	Worst *model.Measure `help:"Search for the worst jobs, not for failing ones. With bound, these have the least augmented dual for each unit of cost, which defeats a λ that is too high or too low. With speed, λ needs the most extra speed on them. With ratio, they have the greatest cost, divided by the least cost on the slower machine." enum:"bound,speed,ratio" placeholder:"bound|speed|ratio"`
}

func (c *huntCmd) Run(s *invocation) (err error) {
	h := model.Hunt{Options: s.options, Seed: c.Seed, Jobs: int(c.Jobs), For: time.Duration(c.For), Tries: int(c.Tries)}
	if c.Worst != nil {
		return s.out.Worst(h, *c.Worst, s.log)
	}
	s.failed, err = s.out.Hunt(h, s.log)
	return err
}

type exportCmd struct {
	scenarioArg
	Format    string `help:"What to write. Give svg or tikz for a figure, html for slides, csv for a table, or lp for the linear program. Default: by the ending of the output file." placeholder:"FORMAT" offer:"formats"`
	At        *int   `help:"Show arrival N, or go up to it. Default: the last." placeholder:"N"`
	Step      count  `help:"Show step K of the arrival. Default: the last." placeholder:"K"`
	Areas     bool   `help:"Draw the dual and the primal areas."`
	Slack     bool   `help:"Draw by how much the checks hold or miss."`
	Job       string `help:"Highlight this job, and shade only its areas." placeholder:"ID"`
	Slow      bool   `help:"Write the linear program of the machine that is 1+ε times slower."`
	NoCaption bool   `help:"Leave out the caption in the corner of a figure."`
	Worksheet bool   `help:"Write a lesson's slides with no answers or workings, and with room to write when printed."`
	Force     bool   `help:"Replace the file even if it is read-only."`
	Output    string `help:"Write to this file, not to standard output." short:"o" placeholder:"FILE" offer:"files"`
}

func (c *exportCmd) Run(s *invocation) error {
	command := export.Command{Format: c.Format, Output: c.Output, Step: int(c.Step), Job: c.Job, Areas: c.Areas, Slack: c.Slack, Slow: c.Slow,
		NoCaption: c.NoCaption, Worksheet: c.Worksheet, Force: c.Force}
	if _, err := command.Chosen(); err != nil { // before a long read
		return err
	}
	t, err := s.open(c.Scenario)
	if err != nil {
		return err
	}
	command.Arrival, err = report.Arrival(t, c.At)
	if err != nil {
		return err
	}
	return command.RunContext(s.ctx, t, s.stdout)
}

type ruleCmd struct {
	Name string `arg:"" optional:"" default:"starter" help:"starter (the default); hdf, which is Procedures 1 and 2; wrong, which has a mistake to find; or marginal, which works under any policy." words:"starter,hdf,wrong,marginal"`
}

func (c *ruleCmd) Run(s *invocation) error {
	text, err := procedures.ExampleRule(strings.TrimSuffix(c.Name, ".star"))
	if err != nil {
		return err
	}
	_, err = io.WriteString(s.stdout, text)
	return err
}
