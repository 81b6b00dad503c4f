package main

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
)

var staticcheck = flag.String("staticcheck", "", "the full path of staticcheck, with which to lint the browser's build")

// The browser's build type-checks only with the patched modules, so .ci/run lints it from here.
func TestLintTheBrowsersBuild(t *testing.T) {
	if *staticcheck == "" {
		t.Skip("needs the flag -staticcheck")
	}
	modfile, err := patchedModfile(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	// staticcheck cannot take -modfile, so an overlay puts that file in the place of go.mod.
	usual, err := goCommand(t.Context(), "env", "GOMOD")
	if err != nil {
		t.Fatal(err)
	}
	overlay := modfile + ".json"
	err = os.WriteFile(overlay, fmt.Appendf(nil, `{"Replace": {%q: %q}}`, usual, modfile), 0o666)
	if err != nil {
		t.Fatal(err)
	}
	const format = "{{with .Module}}{{if .Main}}{{$.ImportPath}}{{end}}{{end}}"
	own, err := goCommand(t.Context(), "list", "-deps", "-f", format, appPackage)
	if err != nil {
		t.Fatal(err)
	}
	for _, linter := range [][]string{{"go", "vet"}, {*staticcheck}} {
		cmd := exec.Command(linter[0], append(linter[1:], strings.Fields(own)...)...)
		cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOFLAGS=-trimpath -overlay="+overlay)
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Errorf("%s: %v\n%s", linter, err, out)
		}
	}
}
