package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// appPackage is the program that runs in the page.
const appPackage = "dualstep/tui/web/app"

// additions holds, for each module that does not build for a browser, a file with the names that it lacks there.
var additions = map[string]string{
	"github.com/charmbracelet/bubbletea": `package tea
import ("errors"; "os")
const suspendSupported = false
func suspendProcess() {}
func openInputTTY() (*os.File, error) { return nil, errors.ErrUnsupported }
func (*Program) initInput() error { return nil }
func (*Program) listenForResize(done chan struct{}) { close(done) }
`,
	"github.com/atotto/clipboard": `package clipboard
import "errors"
func readAll() (string, error) { return "", errors.ErrUnsupported }
func writeAll(string) error { return errors.ErrUnsupported }
`,
}

// module is someone else's Go module, with the folder that holds its source.
type module struct{ Path, Version, Dir string }

// goCommand runs go with the browser as its target, and returns what it prints.
func goCommand(ctx context.Context, args ...string) (string, error) {
	var complaint strings.Builder
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK=off")
	cmd.Stderr = &complaint
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, strings.TrimSpace(complaint.String()))
	}
	return strings.TrimSpace(string(out)), nil
}

// linkedModules lists the modules that the app imports, apart from its own and Go's.
func linkedModules(ctx context.Context) ([]module, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}} {{.Dir}}{{end}}{{end}}"
	out, err := goCommand(ctx, "list", "-deps", "-f", format, appPackage)
	if err != nil {
		return nil, err
	}
	var modules []module
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(out, "\n"))) {
		fields := strings.SplitN(line, " ", 3)
		if len(fields) == 3 {
			modules = append(modules, module{fields[0], fields[1], fields[2]})
		}
	}
	return modules, nil
}

// buildWasm compiles the app for a browser, with a folder for its working files.
func buildWasm(ctx context.Context, folder string) ([]byte, error) {
	modfile, err := patchedModfile(ctx, folder)
	if err != nil {
		return nil, err
	}
	wasm := filepath.Join(folder, "app.wasm")
	_, err = goCommand(ctx, "build", "-modfile", modfile, "-trimpath", "-ldflags", "-s -w", "-o", wasm, appPackage)
	if err != nil {
		return nil, err
	}
	return os.ReadFile(wasm)
}

// patchedModfile writes a go.mod in a folder, which replaces some modules by copies that have their additions.
// Go's flag -overlay would be simpler, but it refuses files in the module cache.
func patchedModfile(ctx context.Context, folder string) (string, error) {
	modules, err := linkedModules(ctx)
	if err != nil {
		return "", err
	}
	own, err := goCommand(ctx, "env", "GOMOD")
	if err != nil {
		return "", err
	}
	for _, name := range []string{"go.mod", "go.sum"} {
		text, err := os.ReadFile(filepath.Join(filepath.Dir(own), name))
		if err != nil {
			return "", err
		}
		if err := os.WriteFile(filepath.Join(folder, name), text, 0o666); err != nil {
			return "", err
		}
	}
	modfile := filepath.Join(folder, "go.mod")
	edit := []string{"mod", "edit"}
	for _, m := range modules {
		if additions[m.Path] == "" {
			continue
		}
		copied := filepath.Join(folder, filepath.Base(m.Path))
		if err := os.CopyFS(copied, os.DirFS(m.Dir)); err != nil {
			return "", err
		}
		if err := os.WriteFile(filepath.Join(copied, "added_js.go"), []byte(additions[m.Path]), 0o666); err != nil {
			return "", err
		}
		edit = append(edit, "-replace", m.Path+"="+copied)
	}
	_, err = goCommand(ctx, append(edit, modfile)...)
	return modfile, err
}
