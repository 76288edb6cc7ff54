package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"batchlab/core/run"
)

// sources is all that a site is made from.
type sources struct {
	shell, front, style, icon, manifest string
	// first is the script that runs before anything is shown.
	first string
	// runtime is Go's, script the page's, worker a solver's, and service the service worker's.
	runtime, script, worker, service string
	// editor is the code editor's script. It is shipped inside the tools.
	editor string
	// module is the page's program, and tools the one that reads and writes files and runs users' rules.
	module, tools, moduleSuffix string
	// lostPage and lostScript make 404.html.
	lostPage, lostScript, iisConfig string
	licences                        string
}

func readSources(module string, quick bool) sources {
	const first, boot, worker, lost = "web/js/front.js", "web/js/boot.js", "web/js/worker.js", "web/js/lost.js"
	scripts := slices.DeleteFunc(must(filepath.Glob("web/js/*.js")), func(name string) bool {
		return name == first || name == boot || name == worker || name == lost
	})
	libraries := []string{
		"web/node_modules/morphdom/dist/morphdom-umd.min.js",
		"web/node_modules/xz-decompress/dist/package/xz-decompress.min.js",
	}
	s := sources{
		shell:        read("index.html"),
		front:        output("", "go", "run", "-buildvcs=false", "./web/internal/front"),
		style:        minified("css", read(styleSheets()...)),
		icon:         read("web/icon.svg"),
		manifest:     read("web/manifest.json"),
		first:        read(first),
		runtime:      minified("js", goRuntime()),
		editor:       inline(esbuild("", "web/js/editor/editor.js", "--bundle", "--minify")),
		script:       read(libraries...) + "\n" + minified("js", read(append(scripts, boot)...)),
		worker:       read(worker),
		service:      read("web/js/service/sw.js"),
		module:       string(must(shrink([]byte(read(module))))),
		tools:        string(must(shrink([]byte(read(".build/tools.wasm"))))),
		lostPage:     read("web/404.html"),
		lostScript:   read(lost),
		iisConfig:    read("web/web.config"),
		moduleSuffix: ".wasm",
		licences:     licences(),
	}
	// A user's rule runs in the tools, and Starlark does not limit its memory.
	s.tools = string(must(capMemory([]byte(s.tools), run.MaxMemory)))
	s.tools += string(customSection("editor", s.editor))
	if !quick {
		var both sync.WaitGroup
		both.Go(func() { s.module = compress("page", s.module) })
		both.Go(func() { s.tools = compress("tools", s.tools) })
		both.Wait()
		s.moduleSuffix = ".wasm.xz"
	}
	return s
}

func esbuild(input string, args ...string) string {
	const oldestBrowsers = "--target=chrome108,firefox121,safari16"
	flags := []string{"--prefix=web", "--no-install", "esbuild", oldestBrowsers, "--charset=utf8", "--log-level=warning"}
	return output(input, "npx", append(flags, args...)...)
}

// minified drops comments and spaces, since some hosts send the page uncompressed. Names stay, for the sake of tracebacks.
func minified(language, source string) string {
	return esbuild(source, "--loader="+language, "--minify-whitespace")
}

func goFile(name string) string {
	return filepath.Join(strings.TrimSpace(output("", "go", "env", "GOROOT")), name)
}

func goRuntime() string { return read(goFile("lib/wasm/wasm_exec.js")) }

// compress takes seconds, so it keeps its last result for each module.
func compress(which, module string) string {
	const tool = "web/tools/xz.mjs"
	dir := filepath.Join(".build/xz", which)
	name := shortHash(module + read(tool, "web/js/filter.js"))
	if kept, err := os.ReadFile(filepath.Join(dir, name)); err == nil {
		return string(kept)
	}
	packed := output(module, "node", tool)
	folder{name: packed}.write(dir)
	return packed
}

// styleSheets lists the shell's first, so that a view's can build on it, and the one for paper last.
func styleSheets() []string {
	const paper = "web/internal/app/print.css"
	shell := slices.DeleteFunc(must(filepath.Glob("web/internal/app/*.css")), func(name string) bool { return name == paper })
	return slices.Concat(shell, must(filepath.Glob("web/internal/*/*/*.css")), []string{"web/internal/front/front.css", paper})
}
