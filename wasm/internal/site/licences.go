package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// licences gathers the notices of all that the page, the edge worker and the server bundle.
func licences() string {
	var text strings.Builder
	text.WriteString("Batchlab bundles the following software, under these terms.\n")
	add := func(name, notice string) { fmt.Fprintf(&text, "\n==== %s ====\n\n%s", name, notice) }

	goLicence := goFile("LICENSE")
	if _, err := os.Stat(goLicence); err != nil {
		goLicence = goFile("../LICENSE") // where Homebrew puts it
	}
	add("Go: its runtime and standard library", read(goLicence))
	for _, module := range goModules() {
		path, dir, _ := strings.Cut(module, " ")
		add(path, licenceIn(dir))
	}
	morphdom := licenceIn("web/node_modules/morphdom")
	add("morphdom", morphdom)
	// This package has no licence file. Its script starts with the credits, which name the MIT licence.
	credits, _, _ := strings.Cut(read("web/node_modules/xz-decompress/dist/package/xz-decompress.js"), "*/")
	add("xz-decompress (MIT)", strings.NewReplacer("/*!\n", "", " * ", "").Replace(credits)+"\n"+morphdom[strings.Index(morphdom, "Permission is"):])
	add("CodeMirror and its parts (MIT)", editorCredits()+"\n"+morphdom[strings.Index(morphdom, "Permission is"):])
	return text.String()
}

// editorCredits lists each package that the code editor is made of, with its copyright line. They share one licence.
func editorCredits() string {
	var credits strings.Builder
	list := output("", "npm", "ls", "--prefix=web", "--omit=dev", "--all", "--parseable")
	for _, dir := range slices.Sorted(strings.Lines(list)) {
		dir = strings.TrimSpace(dir)
		_, name, _ := strings.Cut(filepath.ToSlash(dir), "/node_modules/")
		if name == "" || name == "morphdom" || name == "xz-decompress" {
			continue
		}
		licence := licenceIn(dir)
		if !strings.Contains(licence, "Permission is hereby granted, free of charge") {
			check(fmt.Errorf("%s is bundled, and is not under the MIT licence", name))
		}
		fmt.Fprintf(&credits, "%s: %s\n", name, regexp.MustCompile(`Copyright .*`).FindString(licence))
	}
	return credits.String()
}

// goModules returns the path and folder of each module that a shipped program links.
func goModules() []string {
	const format = `{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}`
	list := output("", "env", "GOOS=js", "GOARCH=wasm", "go", "list", "-buildvcs=false", "-deps", "-f", format, "./wasm/page", "./wasm/tools", "./wasm/edge", "./wasm/server")
	return slices.Compact(slices.Sorted(strings.SplitSeq(strings.TrimSpace(list), "\n")))
}

func licenceIn(dir string) string {
	names := must(filepath.Glob(filepath.Join(dir, "LICEN[SC]E*")))
	if len(names) == 0 {
		check(fmt.Errorf("%s is bundled, and has no licence file", dir))
	}
	return read(names...)
}
