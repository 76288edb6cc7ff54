//go:build browser

package browsertest

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
)

// audit runs axe-core on a wide screen and a narrow one, light and dark, and checks that neither scrolls sideways.
// With AUDIT_SHOTS set, it also saves a screenshot of each.
func (p *page) audit(what string) {
	p.t.Helper()
	p.solved()
	if !eval[bool](p, `"axe" in window`) {
		eval[bool](p, string(contents(p.t, root+"/web/node_modules/axe-core/axe.min.js"))+"; true")
	}
	const violations = `axe.run({resultTypes: ["violations"], preload: false, ...%s})
		.then(r => r.violations.map(v => v.id + ": " + v.nodes[0].html.slice(0, 200)).join("\n"))`
	// The dark theme changes nothing but colours.
	rules := map[string]json.RawMessage{"light": []byte(`{}`), "dark": []byte(`{"runOnly": ["color-contrast", "link-in-text-block"]}`)}
	for _, s := range []size{phoneScreen, laptopScreen} {
		for _, scheme := range []string{"dark", "light"} {
			p.window(s, scheme)
			if os.Getenv("AUDIT_SHOTS") != "" {
				p.painted()
				p.screenshot(fmt.Sprintf("%s/.build/%s-%d-%s.png", root, strings.ReplaceAll(what, " ", "-"), s.width, scheme))
			}
			if found := eval[string](p, violations, rules[scheme]); found != "" {
				p.t.Errorf("%s, %v, %s: %s", what, s, scheme, found)
			}
		}
		if eval[bool](p, `document.documentElement.scrollWidth > innerWidth`) {
			p.t.Errorf("%s scrolls sideways at %v", what, s)
		}
	}
}
