package model

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"dualstep/model/check"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

const (
	triesPerJob = 400 // the length of a climb, for each job of the instance

	// Every size, weight and gap lies between these, and has two digits. A gap may also be 0.
	leastNumber, greatestNumber = 0.01, 1000
)

// measured is an instance with its measure. The zero value is lower than any other.
type measured struct {
	jobs    []scenarios.Job
	totals  check.Totals
	badness float64 // the measure, with the sign that makes it greater for worse jobs
}

// height is the badness to about 11 digits, so that rounding alone makes no instance better than another.
func (m measured) height() float64 {
	if m.jobs == nil {
		return math.Inf(-1)
	}
	fraction, exponent := math.Frexp(m.badness)
	return math.Ldexp(math.Round(fraction*0x1p36), exponent-36)
}

// spacedJob is a job that is placed by its gap after the job before it, so that a change of one gap moves all the later jobs.
type spacedJob struct {
	scenarios.Job
	gap float64
}

// climb starts from random jobs, and keeps each small change that does not lower the measure.
type climb struct {
	*worstSearch
	rng    *rand.Rand
	spaced []spacedJob // the jobs of top
	top    measured

	leastCovered float64 // of all the instances that it has measured
}

// run tries so many instances.
func (c *climb) run(ctx context.Context, tries int) error {
	for range tries {
		err := c.try(ctx, c.propose())
		if err != nil {
			return err
		}
		c.tried.Add(1)
	}
	return nil
}

// try moves to an instance, unless its measure is lower.
func (c *climb) try(ctx context.Context, spaced []spacedJob) error {
	candidate, err := c.measureJobs(ctx, c.place(spaced))
	if err != nil || candidate.jobs == nil {
		return err
	}
	c.leastCovered = min(c.leastCovered, candidate.totals.Proof.Covered)
	if candidate.height() >= c.top.height() { // never so for NaN
		c.spaced = spaced
		c.top = candidate
		c.announce(candidate.badness)
	}
	return nil
}

// place gives jobs their ids and releases, and any weights that the hunt fixes.
func (c *climb) place(spaced []spacedJob) []scenarios.Job {
	jobs := make([]scenarios.Job, len(spaced))
	for j, s := range spaced {
		jobs[j] = s.Job
		jobs[j].ID = c.ids[j]
		if j > 0 {
			jobs[j].Release = num.Add(jobs[j-1].Release, s.gap)
		}
		c.fixWeight(&jobs[j], c.unweighted)
	}
	return jobs
}

// propose returns the next instance to try. It is random until the climb has met one that can be measured.
func (c *climb) propose() []spacedJob {
	if c.spaced == nil {
		return c.randomJobs()
	}
	spaced := slices.Clone(c.spaced)
	c.change(spaced)
	for c.rng.IntN(2) == 0 { // some changes help only together
		c.change(spaced)
	}
	return spaced
}

// randomJobs draws the start of a climb. Some starts are near a batch of equal jobs, and some are far from one.
func (c *climb) randomJobs() []spacedJob {
	spread := 2 * c.rng.Float64()
	together := c.rng.Float64()
	spaced := make([]spacedJob, c.Jobs)
	for j := range spaced {
		job := scenarios.Job{Size: c.near(3, spread), Weight: c.near(3, spread)}
		spaced[j].Job = c.recipe.Dress(job, c.rng)
		if c.rng.Float64() > together {
			spaced[j].gap = c.near(1, spread)
		}
	}
	return spaced
}

// near returns x times a random factor, whose logarithm is normal with this spread.
func (c *climb) near(x, spread float64) float64 {
	return shortNumber(x*math.Exp(spread*c.rng.NormFloat64()), 2)
}

// shortNumber rounds x to so many digits, and keeps it in range. It has no digit past the hundredths.
func shortNumber(x float64, digits int) float64 {
	hundredths := min(max(x, leastNumber), greatestNumber) * 100
	unit := math.Pow10(max(0, int(math.Log10(hundredths))+1-digits))
	return math.Round(hundredths/unit) * unit / 100
}

// change makes one random change. Ties are often the worst case, and random factors alone would seldom reach them.
func (c *climb) change(spaced []spacedJob) {
	job := &spaced[c.rng.IntN(len(spaced))]
	other := &spaced[c.rng.IntN(len(spaced))]
	spread := 0.05 * math.Pow(40, c.rng.Float64()) // from fine to coarse
	switch c.rng.IntN(10) {
	case 0:
		job.Size = c.near(job.Size, spread)
	case 1:
		job.Weight = c.near(job.Weight, spread)
	case 2: // the density stays
		size := c.near(job.Size, spread)
		job.Weight = shortNumber(job.Weight*size/job.Size, 2)
		job.Size = size
	case 3:
		job.gap = c.near(max(job.gap, job.Size/20), spread)
	case 4:
		job.gap = c.near(other.Size, spread)
	case 5:
		job.gap = 0
	case 6:
		job.Job = other.Job
	case 7:
		job.Job, other.Job = other.Job, job.Job
	case 8:
		*job = *other
	case 9: // new demands, or a new cost of its own
		job.Job = c.recipe.Dress(job.Job, c.rng)
		job.gap = c.near(job.gap, spread)
	}
}

// simplify makes the numbers easier to read, wherever that does not lower the measure.
func (c *climb) simplify(ctx context.Context) error {
	if c.spaced == nil {
		return nil
	}
	changes := []func([]spacedJob){firstSizeToOne, firstWeightToOne}
	for j := range c.spaced {
		changes = append(changes,
			func(s []spacedJob) { s[j].Size = shortNumber(s[j].Size, 1) },
			func(s []spacedJob) { s[j].Weight = shortNumber(s[j].Weight, 1) },
			func(s []spacedJob) { s[j].gap = shortNumber(s[j].gap, 1) },
			func(s []spacedJob) { s[j].gap = 0 },
		)
	}
	for _, change := range changes {
		spaced := slices.Clone(c.spaced)
		change(spaced)
		err := c.try(ctx, spaced)
		if err != nil {
			return err
		}
	}
	return nil
}

// firstSizeToOne makes the first job's size the unit of time.
func firstSizeToOne(spaced []spacedJob) {
	unit := spaced[0].Size
	for j := range spaced {
		spaced[j].Size = shortNumber(spaced[j].Size/unit, 2)
		if spaced[j].gap > 0 {
			spaced[j].gap = shortNumber(spaced[j].gap/unit, 2)
		}
	}
}

// firstWeightToOne makes the first job's weight the unit of weight.
func firstWeightToOne(spaced []spacedJob) {
	unit := spaced[0].Weight
	for j := range spaced {
		spaced[j].Weight = shortNumber(spaced[j].Weight/unit, 2)
	}
}
