//go:build !js

// Package thread lets long work share a browser's one thread with the page. Anywhere else it does nothing.
package thread

// Share lets the page take keys and draw, if it has been kept waiting. Long work calls it often.
func Share() {}
