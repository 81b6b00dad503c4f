package procedures

import (
	"context"

	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
)

// LoadRule reads a script and runs its top level.
//
// Deprecated: Use [LoadRuleContext].
func LoadRule(path string) (*Rule, error) { return LoadRuleContext(context.Background(), path) }

// LoadWatchedRule is LoadRule, but an error from tick stops the script.
//
// Deprecated: Use [LoadRuleContext].
func LoadWatchedRule(path string, tick Tick) (*Rule, error) {
	return LoadRuleContext(progress.Observe(context.Background(), tick), path)
}

// Policy asks the script for each job's priority. It returns nil if the script has none.
//
// Deprecated: Use [Rule.PolicyContext].
func (r *Rule) Policy(in *schedule.Instance) (*schedule.Policy, error) {
	return r.PolicyContext(context.Background(), in)
}

// WatchedPolicy is Policy, but an error from tick stops the script.
//
// Deprecated: Use [Rule.PolicyContext].
func (r *Rule) WatchedPolicy(in *schedule.Instance, tick Tick) (*schedule.Policy, error) {
	return r.PolicyContext(progress.Observe(context.Background(), tick), in)
}
