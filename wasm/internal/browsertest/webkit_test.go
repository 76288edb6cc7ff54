//go:build browser && unix

package browsertest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"batchlab/core/api"
	"batchlab/core/link"
)

// webkit is a session of WebKitGTK's MiniBrowser, driven by WebDriver.
type webkit struct {
	t       *testing.T
	session string
}

func startWebKit(t *testing.T) *webkit {
	browsers, _ := filepath.Glob("/usr/lib/*/webkit2gtk-*/MiniBrowser")
	_, noDriver := exec.LookPath("WebKitWebDriver")
	_, noDisplay := exec.LookPath("xvfb-run")
	if browsers == nil || noDriver != nil || noDisplay != nil {
		t.Skip("it needs Debian's webkit2gtk-driver, xvfb and xauth")
	}
	port := freePort(t)
	driver := exec.Command("xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "WebKitWebDriver", fmt.Sprint("--port=", port))
	driver.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} // so that the display and the browser end with it
	driver.Env = append(driver.Environ(), "HOME="+t.TempDir())
	if err := driver.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = syscall.Kill(-driver.Process.Pid, syscall.SIGTERM)
		_ = driver.Wait()
	})

	w := &webkit{t, fmt.Sprintf("http://127.0.0.1:%d/session", port)}
	var started struct{ SessionID string }
	var err error
	wish := fill(`{"capabilities": {"alwaysMatch": {"webkitgtk:browserOptions": {"binary": %s, "args": ["--automation"]}}}}`, []any{browsers[0]})
	if !poll(patience, func() bool { err = w.post("", wish, &started); return err == nil }) {
		t.Fatal(err)
	}
	w.session += "/" + started.SessionID
	t.Cleanup(func() {
		end, _ := http.NewRequest("DELETE", w.session, nil)
		if response, err := http.DefaultClient.Do(end); err == nil {
			response.Body.Close()
		}
	})
	return w
}

func freePort(t *testing.T) int {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port
}

func (w *webkit) post(path, body string, value any) error {
	response, err := http.Post(w.session+path, "application/json", strings.NewReader(body))
	if err != nil {
		return err
	}
	defer response.Body.Close()
	var answer bytes.Buffer
	if _, err := answer.ReadFrom(response.Body); err != nil || response.StatusCode != 200 {
		return fmt.Errorf("%s: %s %v", path, answer.Bytes(), err)
	}
	return json.Unmarshal(answer.Bytes(), &struct{ Value any }{value})
}

func (w *webkit) do(path, body string, args ...any) {
	w.t.Helper()
	if err := w.post(path, fill(body, args), nil); err != nil {
		w.t.Fatal(err)
	}
}

// run returns what a script's expression gives, as text.
func (w *webkit) run(expression string) (text string) {
	script := "return Promise.resolve(" + expression + ").then(value => String(value ?? ''))"
	if err := w.post("/execute/sync", fill(`{"script": %s, "args": []}`, []any{script}), &text); err != nil {
		return err.Error()
	}
	return text
}

func (w *webkit) sees(selector, text string) {
	w.t.Helper()
	script := fill(`document.querySelector(%s)?.textContent`, []any{selector})
	if !poll(patience, func() bool { return strings.Contains(w.run(script), text) }) {
		w.t.Fatalf("no %q in %s. The page says: %.600s", text, selector, w.run("document.body.innerText"))
	}
}

func TestInWebKit(t *testing.T) {
	w, site := startWebKit(t), serve(t)
	w.do("/window/rect", `{"width": 1366, "height": 850}`)
	w.do("/url", `{"url": %s}`, site)
	w.sees("#top", "Lot-sizing")
	t.Log(w.run(`navigator.userAgent + " at " + innerWidth + " × " + innerHeight`))
	w.run("(() => {" + screenChecks + "})()")
	for _, m := range api.Models {
		w.run(fill(`location.hash = %s`, []any{"v=1&method=exact&example=" + m.Examples[0].ID}))
		w.sees("#stage h1", m.Name)
		w.sees(status, "Optimal")
		w.run(fill(`location.hash = %s`, []any{"v=1&step=1&example=" + m.Examples[0].ID}))
		w.sees(".position", "step 1 of")
		if fault := w.run("faultWhileStepping()"); fault != "" {
			t.Errorf("%s: %s", m.ID, fault)
		}
	}
	if style := w.run(`getComputedStyle(document.querySelector(".picture text")).webkitUserSelect`); style != "none" {
		t.Errorf("panning would select a chart's labels: user-select is %s", style)
	}
	w.run(`(dataTransfer => {
		dataTransfer.items.add(new File(["capacity,10\nname,size,time\nHub,4,12\n"], "kiln.csv"));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
	})(new DataTransfer())`)
	w.sees("#notices", "1 job, capacity 10")

	greedy := "def schedule(instance):\n    x = 'x' * 600000000\n"
	for code, want := range map[string]string{eachAlone: "Makespan 70", greedy: "more than 512 MB"} {
		w.run(fill(`location.hash = %s`, []any{ruleView + "&code=" + link.Deflate([]byte(code))}))
		w.sees(status, "Not run yet")
		w.run(`document.getElementById("run").click()`)
		w.sees(status, want)
	}
	if display := w.run(`getComputedStyle(` + codeEditor + `.querySelector(".cm-scroller")).display`); display != "flex" {
		t.Errorf("the code editor lacks its styles: %s", display)
	}

	for _, sandbox := range []string{"", `sandbox="allow-scripts"`} {
		notes := newStaticHost(t, http.HandlerFunc(func(page http.ResponseWriter, _ *http.Request) {
			fmt.Fprintf(page, `<!doctype html><iframe %s width="900" height="600" src="%s%s&step=3&embed=1"></iframe>`, sandbox, site, firstExample)
		}))
		w.do("/url", `{"url": %s}`, notes.URL)
		w.do("/frame", `{"id": 0}`)
		w.sees(".position", "step 3 of 8")
	}
}
