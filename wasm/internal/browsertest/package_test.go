//go:build browser

package browsertest

import (
	"archive/zip"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"batchlab/core/api"
)

// TestACloneServesAndPackages tests the last commit, not what has changed since.
func TestACloneServesAndPackages(t *testing.T) {
	needFullBuild(t)
	checkout, _ := filepath.Abs(root)
	if _, err := os.Stat(checkout + "/.git"); err != nil {
		t.Skip("this is not a git checkout")
	}
	clone, away, p := t.TempDir(), t.TempDir(), newProfile(t)
	runIn(t, clone, "git", "clone", "--quiet", "file://"+checkout, ".")
	p.open(startServer(t, clone, "./build.sh", "serve"))

	runIn(t, clone, "./build.sh", "package")
	if changed := runIn(t, clone, "git", "status", "--porcelain"); changed != "" {
		t.Errorf("building changed the sources:\n%s", changed)
	}
	for _, name := range []string{"batchlab", "batchlab-site.zip"} {
		writeFile(t, away+"/"+name, contents(t, clone+"/dist/package/"+name))
	}
	if err := os.RemoveAll(clone); err != nil {
		t.Fatal(err)
	}

	writeFile(t, away+"/oven.csv", []byte("size,time\n7,10\n4,6\n3,9\n"))
	writeFile(t, away+"/solved.json", []byte(runIn(t, away, "./batchlab", "solve", "oven.csv", "-capacity=10", "-format=json")))
	if report := runIn(t, away, "./batchlab", "check", "oven.csv", "solved.json", "-capacity=10"); !strings.Contains(report, "feasible  16") {
		t.Errorf("the packaged program checks its own schedule as:\n%s", report)
	}

	server := startServer(t, away, "./batchlab")
	p.open(strings.TrimSpace(runIn(t, away, "./batchlab", "link", "oven.csv", "-capacity=10", "-method=exact", "-site="+server)))
	p.sees(status, "Optimal · Makespan 16")
	p.open(server)
	if got, _ := overHTTP(t, server, api.Request{Method: "GET", Path: "/api/models"}); got.Status != 200 {
		t.Errorf("the packaged server gives %s", timeless(got))
	}
	archive, err := zip.OpenReader(away + "/batchlab-site.zip")
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	if err := os.CopyFS(away+"/site", archive); err != nil {
		t.Fatal(err)
	}
	p.open(newStaticHost(t, http.FileServer(http.Dir(away+"/site"))).URL)

	zipped, _ := fs.ReadFile(archive, "licences.txt")
	for where, notices := range map[string]string{
		"the zip": string(zipped), "the server": runIn(t, away, "./batchlab", "-licences"), "the single file": string(contents(t, away+"/site/batchlab.html")),
	} {
		for _, name := range []string{"The Go Authors", "maragu.dev/gomponents", "==== morphdom", "Igalia", "golang.org/x/text"} {
			if !strings.Contains(notices, name) {
				t.Errorf("%s lacks the notice for %s", where, name)
			}
		}
	}
}

// TestAnotherModuleImportsTheSolvers runs the examples of core/ from a module of their own.
func TestAnotherModuleImportsTheSolvers(t *testing.T) {
	checkout, _ := filepath.Abs(root)
	module := t.TempDir()
	examples, _ := filepath.Glob(checkout + "/core/*/example_test.go")
	for _, name := range examples {
		dir := module + "/" + filepath.Base(filepath.Dir(name))
		if err := os.Mkdir(dir, 0o755); err != nil {
			t.Fatal(err)
		}
		writeFile(t, dir+"/example_test.go", contents(t, name))
	}
	writeFile(t, module+"/go.sum", contents(t, checkout+"/go.sum"))
	runIn(t, module, "go", "mod", "init", "course")
	runIn(t, module, "go", "mod", "edit", "-require=batchlab@v0.0.0", "-replace=batchlab="+checkout)
	if report := runIn(t, module, "go", "test", "-mod=mod", "-v", "./..."); strings.Count(report, "--- PASS: Example") < 5 {
		t.Errorf("too few examples ran:\n%s", report)
	}
}
