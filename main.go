// Dualstep steps, arrival by arrival, through the primal-dual analysis of online scheduling.
package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"math"
	"os"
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
)

type cli struct {
	Method    string   `help:"How λ is set (see list). Default: the first that fits the jobs and the cost." placeholder:"NAME"`
	Cost      string   `help:"The cost g: linear, pow:K, sqrt, log, pwl:X,Y;X,Y, tardy:D, step:D, or a formula in x." placeholder:"G"`
	Eps       positive `help:"The extra speed ε. Default: 0.5." placeholder:"E"`
	Policy    string   `help:"${policies}. Default: the method's own. One with no queue, such as ps, chooses the method marginal." placeholder:"NAME"`
	AsPrinted bool     `help:"Leave out the repair after Procedures 5 and 2."`
	Rule      string   `help:"Set λ by a Starlark script (see rule)." placeholder:"FILE"`
	First     count    `help:"Keep only the first N jobs." placeholder:"N"`
	Load      positive `help:"Stretch the gaps between releases to this load. For gen, the default is 0.9." placeholder:"L"`
	Columns   string   `help:"Name a table's columns by position; - skips one." placeholder:"id,size,-,release"`
	SkipBad   bool     `help:"Leave out a table's rows that cannot be jobs."`
	ASCII     bool     `help:"Write ASCII only." name:"ascii"`
	Theme     string   `help:"The terminal's background: auto, dark or light." enum:"auto,dark,light" default:"auto"`
	Lines     string   `help:"How lines are drawn: auto, braille, plain or shaded." enum:"auto,braille,plain,shaded," default:"auto" env:"DUALSTEP_LINES"`

	Version kong.VersionFlag `help:"Print the version."`

	App     appCmd     `cmd:"" default:"withargs" help:"Step through a scenario. This is the default command."`
	List    listCmd    `cmd:"" help:"List the built-in scenarios, methods, policies and costs."`
	Run     runCmd     `cmd:"" help:"Print the state after each arrival."`
	Check   checkCmd   `cmd:"" help:"Print the totals and checks, once every job has arrived."`
	Certify certifyCmd `cmd:"" help:"Decide whether any λ meets P1–P3, or Q1–Q3, on the schedule."`
	Gen     genCmd     `cmd:"" help:"Print a seeded scenario as CSV."`
	Hunt    huntCmd    `cmd:"" help:"Search for a smallest failing scenario, or the worst one, and print it as YAML."`
	Compare compareCmd `cmd:"" help:"Set the policies side by side."`
	Export  exportCmd  `cmd:"" help:"Write a figure, slides, a table or an LP."`
	RuleCmd ruleCmd    `cmd:"" help:"Print a Starlark rule to start from." name:"rule"`
}

type scenarioArg struct {
	Scenario string `arg:"" help:"A built-in name, a file (CSV, YAML or SWF), or - for standard input."`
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

const description = "Step, arrival by arrival, through the primal-dual analysis of online scheduling.\n\n" +
	"Run dualstep alone to pick a scenario, or dualstep SCENARIO with a built-in name, a file or -. " +
	"Exit status: 0 fine, 1 a check failed, a counterexample was found or no λ exists, 2 bad input or usage."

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
		kong.WithHyphenPrefixedParameters(true), kong.ConfigureHelp(kong.HelpOptions{Compact: true}))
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
	takesValue := map[string]bool{} // has every flag, by each of its spellings
	for _, command := range parser.Model.Leaves(false) {
		for _, flag := range slices.Concat(command.AllFlags(false)...) {
			takesValue["--"+flag.Name] = !flag.IsBool()
			takesValue["-"+string(flag.Short)] = !flag.IsBool()
		}
	}
	for i := 1; i < len(args) && args[i-1] != "--"; i++ {
		flag, next := args[i-1], args[i]
		_, nextIsFlag := takesValue[next]
		if takesValue[flag] && (nextIsFlag || strings.HasPrefix(next, "--")) {
			return nil, fmt.Errorf("%s needs a value, but is followed by %s", flag, next)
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
	Scenario string `arg:"" optional:"" help:"A built-in name, a file (CSV, YAML or SWF), or - for standard input."`
}

func (c *appCmd) Run(s *invocation) (err error) {
	config := tui.Config{Options: s.options, ASCII: s.ASCII, Theme: s.Theme, Lines: s.Lines}
	switch interactive := term.IsTerminal(os.Stdout.Fd()) && os.Getenv("TERM") != "dumb"; {
	case !interactive && c.Scenario == "":
		return listCmd{}.Run(s)
	case !interactive:
		return (&runCmd{scenarioArg: scenarioArg(*c)}).Run(s)
	case c.Scenario != "":
		config.Timeline, err = s.open(c.Scenario)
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
	Steps bool `help:"Print each step's sentence too."`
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
	Optimum bool `help:"Add the exact offline optimum, for up to 20 jobs."`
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
	Claim string `help:"P or Q. Default: the method's own." placeholder:"P|Q"`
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
	Jobs         count  `help:"How many jobs." default:"10"`
	Seed         uint64 `help:"The same seed gives the same jobs." default:"1"`
	Whole        bool   `help:"Whole releases, sizes and densities, for exercises by hand."`
	EqualDensity bool   `help:"Give every job density 1. A --method that needs this implies it."`
	Resources    uint8  `help:"Give each job this many demands. --method packing implies 2." placeholder:"M"`
	OwnCosts     bool   `help:"Give each job a concave cost. --method job-costs implies it."`
}

func (c *genCmd) Run(s *invocation) error {
	asked := scenarios.Recipe{Jobs: int(c.Jobs), Whole: c.Whole, EqualDensity: c.EqualDensity, Resources: int(c.Resources), OwnCosts: c.OwnCosts}
	return s.out.Gen(asked, c.Seed, s.options)
}

type huntCmd struct {
	Seed  uint64         `help:"Repeat a seed to repeat its find." default:"1"`
	For   duration       `help:"Stop after this long. Default: 5s, unless --tries is given." placeholder:"DURATION"`
	Tries count          `help:"Stop after this many instances." placeholder:"N"`
	Jobs  count          `help:"The most jobs in an instance. With --worst, the exact number." default:"6"`
	Worst *model.Measure `help:"Search for the jobs on which λ needs the most speed, or the cost over the slower optimum is greatest." enum:"speed,ratio" placeholder:"speed|ratio"`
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
	Format    string `help:"svg, tikz, html, csv or lp. Default: by the ending of the output file." placeholder:"FORMAT"`
	At        *int   `help:"Show arrival N, or go up to it. Default: the last." placeholder:"N"`
	Step      count  `help:"Show this step of the arrival. Default: the last." placeholder:"K"`
	Areas     bool   `help:"Draw the dual and the primal areas."`
	Slack     bool   `help:"Draw by how much the checks hold or miss."`
	Job       string `help:"Light this job, and shade only its areas." placeholder:"ID"`
	Slow      bool   `help:"Write the LP of the slower machine, of which the augmented dual is a lower bound."`
	NoCaption bool   `help:"Leave out the caption in the corner of a figure."`
	Force     bool   `help:"Replace the file even if it is read-only."`
	Output    string `help:"Write to this file, not to standard output." short:"o" placeholder:"FILE"`
}

func (c *exportCmd) Run(s *invocation) error {
	command := export.Command{Format: c.Format, Output: c.Output, Step: int(c.Step), Job: c.Job, Areas: c.Areas, Slack: c.Slack, Slow: c.Slow,
		NoCaption: c.NoCaption, Force: c.Force}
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
	Name string `arg:"" optional:"" default:"starter" help:"starter; hdf, which is Procedures 1 and 2; wrong, which has a slip; or marginal, which works under any policy."`
}

func (c *ruleCmd) Run(s *invocation) error {
	text, err := procedures.ExampleRule(strings.TrimSuffix(c.Name, ".star"))
	if err != nil {
		return err
	}
	_, err = io.WriteString(s.stdout, text)
	return err
}
