// Package endtoend has no code of its own. Its tests run the built program on a pty and the built page in Chromium,
// and its benchmarks time whole processes.
package endtoend
