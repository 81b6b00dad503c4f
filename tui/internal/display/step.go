package display

// IsOneStepFrom reports whether two displays show neighbouring steps of one timeline, in either order, through the same view.
func (d Display) IsOneStepFrom(other Display) bool {
	if d.Frame == nil || other.Frame == nil || d.Timeline != other.Timeline {
		return false
	}
	if d.View != other.View || d.isTextPage() || other.isTextPage() {
		return false
	}
	return d.Here() != other.Here() && (d.follows(other) || other.follows(d))
}

// follows reports whether d is at the place that comes after other's.
func (d Display) follows(other Display) bool {
	next := other.Next()
	return next == d.Here() || next == d.Cursor && !d.Summing
}

func (d Display) isTextPage() bool { return d.Page != nil && d.Page.View == "text" }
