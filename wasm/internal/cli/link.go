package cli

import (
	"flag"
	"fmt"
	"strings"

	"batchlab/core/link"
	"batchlab/core/num"
)

func defineLink(flags *flag.FlagSet, s *settings) {
	defineMethod(flags, s, "")
	flags.StringVar(&s.site, "site", s.site, "the `address` of the page")
	flags.StringVar(&s.view, "view", "", "the `view` to open, such as compare or try (default: the player)")
	flags.IntVar(&s.step, "step", -1, "the `step` to open at; -1 is the finished result")
}

// printLinks prints a line for each instance: its link, after its name and a tab if there are several.
func printLinks(env Env, s *settings, sources []source) ExitCode {
	code := Done
	inputs := readAll(s, sources)
	for _, in := range inputs {
		if in.err == nil && s.method != "" {
			_, in.err = in.model.Method(s.method)
		}
		originOf(in).complain(env)
		if in.err != nil {
			code = BadFile
			continue
		}
		address := s.linkTo(in)
		if len(address) > link.Longest {
			env.warn("%s: the link has %s characters, and mail and course sites may cut it.", in.name,
				num.Count(len(address)))
		}
		if len(inputs) > 1 {
			fmt.Fprint(env.Stdout, printable(in.name), "\t")
		}
		fmt.Fprintln(env.Stdout, address)
	}
	return code
}

func (s *settings) linkTo(in input) string {
	l := link.Link{Packed: link.Pack(in.instance), Method: s.method, View: s.view, Keys: s.keys}
	if s.step >= 0 {
		l.Step = &s.step
	}
	site, _, _ := strings.Cut(s.site, "#")
	return site + "#" + l.String()
}
