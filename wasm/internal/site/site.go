package main

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"net/url"
	"regexp"
	"strconv"
	"strings"
)

// buildSite makes a release. Its page holds every script and style and names
// the modules by their hashes, so files of two releases cannot run together.
func buildSite(s sources, address string) folder {
	module := "batchlab-" + shortHash(s.module) + s.moduleSuffix
	tools := "tools-" + shortHash(s.tools) + s.moduleSuffix
	site := folder{
		module:          s.module,
		tools:           s.tools,
		"manifest.json": s.manifest,
		"icon-192.png":  drawIcon(s.icon, 192),
		"icon-512.png":  drawIcon(s.icon, 512),
	}
	hashes := map[string]string{}
	for name, data := range site {
		hashes[name] = integrity(data)
	}
	service := fill(s.service, "hashes", string(must(json.Marshal(hashes))))

	style, first, runtime, script := inline(s.style), inline(s.first), inline(s.runtime), inline(s.script)
	page := fill(s.shell,
		"module", module, "tools", tools, "bytes", strconv.Itoa(len(s.module)), "site", html.EscapeString(address),
		"policy", policy(style, first, runtime, script, s.editor), "icon", "data:image/svg+xml,"+url.PathEscape(s.icon),
		"front", s.front, "first", first,
		"style", style, "runtime", runtime, "worker", inline(s.worker), "script", script, "licences", html.EscapeString(s.licences))
	release := shortHash(page + service)
	site["index.html"], site["sw.js"] = fill(page, "release", release), fill(service, "release", release)
	site["batchlab.html"] = singleFile(site["index.html"], s)
	site["licences.txt"] = s.licences
	site["404.html"] = fill(s.lostPage, "hash", integrity(inline(s.lostScript)), "script", inline(s.lostScript))
	site["web.config"] = s.iisConfig
	return site
}

// policy lets only the page's own scripts and style run. The first of those narrows connect-src to the page's own origin,
// which is not known here: see web/js/front.js.
func policy(style string, scripts ...string) string {
	var hashes []string
	for _, script := range scripts {
		hashes = append(hashes, integrity(script))
	}
	return fmt.Sprintf("default-src 'none'; script-src '%s' 'wasm-unsafe-eval'; style-src '%s'; "+
		"worker-src 'self' blob:; connect-src 'self' http: https:; img-src 'self' blob: data:; manifest-src 'self'; base-uri 'none'; form-action 'none'",
		strings.Join(hashes, "' '"), integrity(style))
}

var (
	siteOnlyLinks = regexp.MustCompile(`(?m)^<link rel="(manifest|apple-touch-icon)".*\n`)
	endsInline    = regexp.MustCompile(`(?i)</script|</style|<!--`)
)

// singleFile has a twin in web/js/offline.js, and a browser test holds the two equal.
// The page's own module comes last, so that a file which has been cut short does not start.
func singleFile(page string, s sources) string {
	carry := func(id, module string) string {
		return `<data id="` + id + `" hidden>` + base64.StdEncoding.EncodeToString([]byte(module)) + "</data>\n"
	}
	return siteOnlyLinks.ReplaceAllString(page, "") + carry("tools", s.tools) + carry("module", s.module)
}

// inline returns a script or style as the HTML parser will read it, which is what its hash must be of.
func inline(text string) string {
	if found := endsInline.FindString(text); found != "" {
		check(fmt.Errorf("a script or style holds %q, and so cannot go inside the page", found))
	}
	return strings.ReplaceAll(text, "\r\n", "\n")
}

// fill puts each value in the place of its {{name}}.
func fill(template string, namesAndValues ...string) string {
	for i := 0; i < len(namesAndValues); i += 2 {
		namesAndValues[i] = "{{" + namesAndValues[i] + "}}"
	}
	return strings.NewReplacer(namesAndValues...).Replace(template)
}

func checkAddress(address string) error {
	u, err := url.Parse(address)
	if address != "" && (err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || strings.ContainsAny(address, "# ")) {
		return fmt.Errorf("SITE_URL must be an http or https address with no # or space, such as https://example.edu/batchlab/, not %q", address)
	}
	return nil
}

func shortHash(data string) string { return fmt.Sprintf("%.6x", sha256.Sum256([]byte(data))) }

func integrity(data string) string {
	sum := sha256.Sum256([]byte(data))
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}
