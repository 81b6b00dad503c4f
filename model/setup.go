package model

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
)

const (
	defaultEps     = 0.5
	maxFormulaJobs = 200_000 // a formula is some 50 times slower than a named cost

	anyPolicyMethod = "marginal" // the method that needs no queue
)

// Setup is a scenario with every choice made.
type Setup struct {
	Scenario scenarios.Scenario
	Method   *procedures.Method
	Chosen   bool // the scenario names no method, so one was picked
	Rule     *procedures.Rule
	Instance *schedule.Instance
	Eps      float64
	Load     float64  // total size over the span of the releases, as --load sets it; 0 if they have no span
	Notices  []string // unmet needs, and settings with no effect

	costsDiffer bool // some job has a cost of its own, and the method uses it
}

func newSetup(ctx context.Context, sc scenarios.Scenario, rule *procedures.Rule) (Setup, error) {
	s := Setup{Scenario: sc, Rule: rule, Eps: cmp.Or(sc.Eps, defaultEps), Chosen: sc.Method == ""}
	if !(s.Eps >= 1e-6 && s.Eps <= 1e6) {
		return s, sc.At("eps", fmt.Errorf("eps is %g; it must be from 0.000001 to 1000000", s.Eps))
	}
	g, err := cost.Parse(sc.Cost)
	if err != nil {
		return s, err
	}
	var policy *schedule.Policy
	if sc.Policy != "" {
		policy, err = schedule.PolicyNamed(sc.Policy)
		if err != nil {
			return s, sc.At("policy", err)
		}
		policy = policy.WithEps(s.Eps)
	}
	name := sc.Method
	if name == "" {
		name = methodFor(sc.Jobs, policy, rule)
	}
	s.Method, err = procedures.MethodNamed(name)
	if err != nil {
		return s, sc.At("method", err)
	}
	in, err := schedule.NewInstance(sc.Jobs, s.Method.Objective, policy, g)
	if err == nil && s.Chosen && rule == nil && name != anyPolicyMethod && in.Objective == schedule.Flow {
		s.Method = procedures.Choose(in)
		if s.Method.Objective != in.Objective {
			s.Notices = append(s.Notices, "no flow-time theorem fits this cost with unequal densities, so the cost is of completion time, g(C); --method marginal keeps flow time")
			in, err = schedule.NewInstance(sc.Jobs, s.Method.Objective, policy, g)
		}
	}
	if err != nil {
		return s, fmt.Errorf("%s: %w", cmp.Or(sc.Path, sc.Name), err)
	}
	if sc.AsPrinted {
		s.Method = s.Method.AsPrinted()
	}
	if rule != nil {
		s.Method, err = rule.Method(s.Method)
		if err != nil {
			return s, err
		}
		own, err := rule.PolicyContext(ctx, in)
		if err != nil {
			return s, err
		}
		if own != nil && policy != nil {
			s.Notices = append(s.Notices, "the rule has its own priority, so the policy "+policy.Name+" is not used")
		}
		policy = cmp.Or(own, policy)
	}
	if err := s.admitsPolicy(policy); err != nil {
		return s, sc.At("policy", err)
	}
	s.notePolicy(policy)
	if in.Objective == schedule.OwnCosts {
		policy = nil
		s.costsDiffer = slices.ContainsFunc(sc.Jobs, hasOwnCost)
	}
	s.Instance = in.Under(cmp.Or(policy, s.Method.Policy))
	s.Notices = append(s.Notices, s.Method.Unmet(in)...)
	s.noteUnused()
	s.Load = load(in)
	return s, s.withinLimits()
}

func load(in *schedule.Instance) float64 {
	n := len(in.Jobs)
	if n == 0 || in.Release[n-1] == 0 {
		return 0
	}
	var work num.Sum
	for j := range in.Jobs {
		work.Add(in.Jobs[j].Size)
	}
	return work.Value() / in.Release[n-1]
}

func hasOwnCost(j scenarios.Job) bool { return j.Cost != "" }

// methodFor is the method that the policy calls for, or else the jobs' own data, or else the rule. The policy and the rule may be nil.
func methodFor(jobs []scenarios.Job, policy *schedule.Policy, rule *procedures.Rule) string {
	switch {
	case policy != nil && !policy.HasQueue():
		return anyPolicyMethod
	case len(jobs) > 0 && len(jobs[0].Demands) > 0:
		return "packing"
	case slices.ContainsFunc(jobs, hasOwnCost):
		return "job-costs"
	case rule != nil && rule.Claim() == procedures.BoundOnly:
		return anyPolicyMethod
	}
	return "hdf"
}

// admitsPolicy says why the method or the rule cannot work under a policy, or returns nil.
func (s *Setup) admitsPolicy(policy *schedule.Policy) error {
	m := s.Method
	switch {
	case policy == nil || policy.HasQueue():
		return nil
	case m.Objective == schedule.OwnCosts:
		return fmt.Errorf("the method job-costs shares the machine by its own rates, so it cannot use %s; the method %s works under any policy", policy.Name, anyPolicyMethod)
	case m.Objective == schedule.Packing:
		return fmt.Errorf("the method packing needs a queue, also with a rule, and %s has none; the method %s works under any policy", policy.Name, anyPolicyMethod)
	case m.AnyPolicy:
		return nil
	case s.Rule != nil:
		return fmt.Errorf(`a rule that is checked by P or Q needs a queue, in which the job of highest priority always runs, and %s has none; set check = "bound" in the rule`, policy.Name)
	}
	return fmt.Errorf("the method %s needs a queue, in which the job of highest priority always runs, and %s has none; the method %s works under any policy", m.Name, policy.Name, anyPolicyMethod)
}

func (s *Setup) notePolicy(policy *schedule.Policy) {
	switch m := s.Method; {
	case policy == nil || policy == m.Policy || s.Rule != nil || m.Theorem == 0:
	case m.Objective == schedule.OwnCosts:
		s.Notices = append(s.Notices, "job-costs shares the machine by its own rates, so the policy "+policy.Name+" is not used")
	default:
		s.Notices = append(s.Notices, fmt.Sprintf("Theorem %d is about %s, so its checks may fail under %s", m.Theorem, m.Policy.Name, policy.Name))
	}
}

func (s *Setup) noteUnused() {
	jobs := s.Scenario.Jobs
	objective := s.Method.Objective
	if objective != schedule.Packing && len(jobs) > 0 && len(jobs[0].Demands) > 0 {
		s.Notices = append(s.Notices, s.Method.Name+" does not use the jobs' demands; packing does")
	}
	if objective != schedule.OwnCosts && slices.ContainsFunc(jobs, hasOwnCost) {
		s.Notices = append(s.Notices, s.Method.Name+" does not use the jobs' own costs; job-costs does")
	}
}

func (s *Setup) withinLimits() error {
	m := s.Method
	n := len(s.Scenario.Jobs)
	name := s.Method.Name
	if s.Rule != nil {
		name = "a rule"
	}
	if m.Objective != schedule.OwnCosts { // job-costs makes its own plans
		if err := s.Instance.WithinLimits(); err != nil {
			return err
		}
	}
	switch {
	case m.MaxJobs > 0 && n > m.MaxJobs:
		return fmt.Errorf("%d jobs pass the limit of %d for %s; use --first", n, m.MaxJobs, name)
	case s.Instance.G.Sampled && n > maxFormulaJobs:
		return fmt.Errorf("%d jobs pass the limit of %d for a formula cost; use --first or a named cost", n, maxFormulaJobs)
	case m.MaxBusy > 0 && n > m.MaxBusy && s.Instance.LongestPeriod(n) > m.MaxBusy:
		return fmt.Errorf("%d jobs in one busy period pass the limit of %d for %s; use --first %d or a lower --load",
			s.Instance.LongestPeriod(n), m.MaxBusy, name, m.MaxBusy)
	}
	return nil
}

// ID returns job j's id.
func (s *Setup) ID(j int) string { return s.Scenario.Jobs[j].ID }

// Len returns the number of arrivals.
func (s *Setup) Len() int { return len(s.Scenario.Jobs) }
