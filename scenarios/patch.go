package scenarios

import (
	"cmp"
	"slices"
	"strconv"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/internal/yamltext"
)

// patcher edits a user's file. Its methods take three nodes: theirs is from that file,
// was is how WriteYAML writes the same thing, and wanted is how it writes what the file should mean.
type patcher struct {
	*yamltext.Editor
	writeIDs bool // of all jobs, so that they can be moved
}

func sameTree(a, b *yaml.Node) bool {
	return a.Kind == b.Kind && a.Value == b.Value && slices.EqualFunc(a.Content, b.Content, sameTree)
}

// value changes the value of parent's ith entry, and as little of it as it can.
func (p patcher) value(parent *yaml.Node, i int, was, wanted *yaml.Node) {
	key, theirs := "", parent.Content[i]
	if parent.Kind == yaml.MappingNode {
		key, theirs = normalKey(parent.Content[2*i].Value), parent.Content[2*i+1]
	}
	ofJobs := parent == p.Root && key == "jobs" // a page's light has that key too
	done := sameTree(was, wanted)
	switch {
	case done && !ofJobs:
	case theirs.Kind != wanted.Kind || len(theirs.Content) == 0:
	case theirs.Kind == yaml.MappingNode:
		done = p.mapping(theirs, was, wanted)
	case len(theirs.Content) == len(was.Content):
		done = p.list(ofJobs, theirs, was, wanted)
	}
	if !done {
		p.Set(parent, i, wanted)
	}
}

// mapping reports false, and changes nothing, if theirs has to be written anew.
func (p patcher) mapping(theirs, was, wanted *yaml.Node) bool {
	removed := map[int]bool{}
	for i := 0; i < len(was.Content); i += 2 {
		key := was.Content[i].Value
		if keyAt(wanted, key) >= 0 {
			continue
		}
		if keyAt(theirs, key) < 0 { // it comes from a merge
			return false
		}
		removed[keyAt(theirs, key)/2] = true
	}
	if len(removed) == yamltext.Len(theirs) {
		return false
	}
	added := map[int][]yamltext.Entry{}
	next := 0 // a new key goes after those that WriteYAML puts before it
	for i := 0; i < len(wanted.Content); i += 2 {
		key, value := wanted.Content[i].Value, wanted.Content[i+1]
		at := keyAt(theirs, key)
		if at >= 0 {
			p.value(theirs, at/2, valueOf(was, key), value)
			next = max(next, at/2+1)
		} else if !sameTree(valueOf(was, key), value) {
			added[next] = append(added[next], yamltext.Entry{Key: key, Value: value})
		}
	}
	p.Splice(theirs, removed, added)
	return true
}

// list reports false, and changes nothing, if none of their items remains. Those that remain keep their order.
func (p patcher) list(ofJobs bool, theirs, was, wanted *yaml.Node) bool {
	old := was.Content
	if ofJobs {
		old = inFileOrder(theirs, was)
	}
	origins := match(ofJobs, old, wanted.Content)
	becomes := map[int]*yaml.Node{}
	for i, origin := range origins {
		if origin >= 0 {
			becomes[origin] = wanted.Content[i]
		}
	}
	if len(becomes) == 0 {
		return false
	}
	next := 0 // a new item goes after all those that should come before it
	if ofJobs && slices.ContainsFunc(theirs.Content, lacksID) {
		next = len(old) // anywhere else, it would change the numbers that name the later jobs
	}
	newItems := map[int][]*yaml.Node{}
	for i, origin := range origins {
		next = max(next, origin+1)
		if origin < 0 {
			newItems[next] = append(newItems[next], wanted.Content[i])
		}
	}
	removed, added := map[int]bool{}, map[int][]yamltext.Entry{}
	place := 0
	for i := range len(old) + 1 {
		neighbour := resolve(theirs.Content[max(0, i-1)])
		for _, item := range newItems[i] {
			place++
			if ofJobs {
				item = p.withoutDefaults(item, neighbour, place)
			}
			added[i] = append(added[i], yamltext.Entry{Value: speltLike(item, neighbour), Like: neighbour})
		}
		if i == len(old) {
			break
		}
		if becomes[i] == nil {
			removed[i] = true
			continue
		}
		place++
		before := old[i]
		if ofJobs && lacksID(theirs.Content[i]) && (p.writeIDs || place != i+1) {
			before = without(before, "id") // so that the id counts as a change, and is written
		}
		p.value(theirs, i, before, becomes[i])
	}
	p.Splice(theirs, removed, added)
	return true
}

func lacksID(job *yaml.Node) bool { return valueOf(resolve(job), "id").Value == "" }

func without(mapping *yaml.Node, key string) *yaml.Node {
	out := *mapping
	at := keyAt(mapping, key)
	out.Content = slices.Concat(mapping.Content[:at], mapping.Content[at+2:])
	return &out
}

// withoutDefaults leaves out the id and the weight of a new job, if they go without saying and its neighbour leaves them out.
func (p patcher) withoutDefaults(job, neighbour *yaml.Node, place int) *yaml.Node {
	if lacksID(neighbour) && !p.writeIDs && valueOf(job, "id").Value == strconv.Itoa(place) {
		job = without(job, "id")
	}
	if keyAt(neighbour, "weight") < 0 && valueOf(job, "weight").Value == "1" {
		job = without(job, "weight")
	}
	return job
}

// speltLike gives a new item its neighbour's words for the keys that they share, and its order of them.
func speltLike(item, neighbour *yaml.Node) *yaml.Node {
	if item.Kind != yaml.MappingNode || neighbour.Kind != yaml.MappingNode {
		return item
	}
	var places, theirPlaces []int
	values := map[int]*yaml.Node{}
	for i := 0; i < len(item.Content); i += 2 {
		at := keyAt(neighbour, item.Content[i].Value)
		if at >= 0 {
			places, theirPlaces = append(places, i), append(theirPlaces, at)
			values[at] = item.Content[i+1]
		}
	}
	slices.Sort(theirPlaces)
	out := *item
	out.Content = slices.Clone(item.Content)
	for k, at := range theirPlaces {
		out.Content[places[k]], out.Content[places[k]+1] = neighbour.Content[at], values[at]
	}
	return &out
}

// inFileOrder returns the jobs of was, which are in arrival order, in the order of theirs.
func inFileOrder(theirs, was *yaml.Node) []*yaml.Node {
	byID := map[string]*yaml.Node{}
	for _, job := range was.Content {
		byID[valueOf(job, "id").Value] = job
	}
	jobs := make([]*yaml.Node, len(theirs.Content))
	for i, job := range theirs.Content {
		id := cmp.Or(resolve(valueOf(resolve(job), "id")).Value, strconv.Itoa(i+1))
		jobs[i] = cmp.Or(byID[id], &yaml.Node{})
	}
	return jobs
}

// match returns, for each wanted item, the place of the old item that it comes from, or −1.
// A job is known by its id, and a single value by its place. Any other item comes from the one most like it.
func match(ofJobs bool, old, wanted []*yaml.Node) []int {
	origins := slices.Repeat([]int{-1}, len(wanted))
	if ofJobs {
		places := map[string]int{}
		for i, job := range old {
			places[valueOf(job, "id").Value] = i + 1
		}
		for i, job := range wanted {
			origins[i] = places[valueOf(job, "id").Value] - 1
		}
		if len(old) != len(wanted) {
			return origins
		}
	}
	taken := map[int]bool{}
	for _, origin := range origins {
		taken[origin] = true
	}
	pair := func(fits func(i, from int) bool) {
		for i := range wanted {
			for step := 0; step < len(old) && origins[i] < 0; step++ {
				from := (i + step) % len(old)
				if !taken[from] && fits(i, from) {
					origins[i], taken[from] = from, true
				}
			}
		}
	}
	for differences := range 2 { // a job that differs in one key has been renamed
		pair(func(i, from int) bool {
			return wanted[i].Kind == yaml.MappingNode && countDifferences(old[from], wanted[i]) == differences
		})
	}
	if !ofJobs {
		pair(func(i, from int) bool { return i == from })
	}
	return origins
}

// countDifferences counts the keys that two mappings do not have the same value for.
func countDifferences(a, b *yaml.Node) (count int) {
	for i := 0; i+1 < len(a.Content); i += 2 {
		if !sameTree(a.Content[i+1], valueOf(b, a.Content[i].Value)) {
			count++
		}
	}
	for i := 0; i+1 < len(b.Content); i += 2 {
		if keyAt(a, b.Content[i].Value) < 0 {
			count++
		}
	}
	return count
}

// reorder puts the items of each list in the wanted order. Of jobs, only those released together need to move.
func (p patcher) reorder(was, wanted *yaml.Node) {
	for i := 0; i < len(wanted.Content); i += 2 {
		key, items := wanted.Content[i].Value, wanted.Content[i+1].Content
		theirs, old := valueOf(p.Root, key), valueOf(was, key).Content
		if theirs.Kind != yaml.SequenceNode || len(theirs.Content) != len(items) || len(old) != len(items) {
			continue
		}
		if key == "jobs" {
			old = inFileOrder(theirs, valueOf(was, key))
		}
		origins := match(key == "jobs", old, items)
		if slices.Contains(origins, -1) {
			continue
		}
		byRelease := map[string][]int{}
		for k, item := range items {
			release := valueOf(item, "release").Value
			byRelease[release] = append(byRelease[release], origins[k])
		}
		order := make([]int, len(items))
		for _, group := range byRelease {
			for k, place := range slices.Sorted(slices.Values(group)) {
				order[place] = group[k]
			}
		}
		p.Reorder(theirs, order)
	}
}
