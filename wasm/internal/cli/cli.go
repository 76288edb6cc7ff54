// Package cli is the command line: solve, check and link.
package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
)

// Env is the world that a command runs in.
type Env struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Terminal says that Stderr is one, and so can show progress.
	Terminal bool
	// Interruptible returns a context that Ctrl-C ends. Until it is called, Ctrl-C ends the program.
	Interruptible func() context.Context
	// Site is the address that links start with by default.
	Site string
}

// ExitCode says how a command went.
type ExitCode int

// The exit codes.
const (
	Done        ExitCode = 0
	BadFile     ExitCode = 1
	BadUsage    ExitCode = 2
	Infeasible  ExitCode = 3
	CutShort    ExitCode = 4
	Interrupted ExitCode = 130
)

// graver returns the code that a script most needs to hear of.
func graver(a, b ExitCode) ExitCode {
	byGravity := []ExitCode{Done, CutShort, Infeasible, BadFile, Interrupted}
	if slices.Index(byGravity, b) > slices.Index(byGravity, a) {
		return b
	}
	return a
}

// Usage lists the commands.
const Usage = `Usage:
  batchlab solve [flags] FILE...               solve instances
  batchlab check [flags] FILE [SCHEDULE]...    check instances, and score schedules of them
  batchlab link [flags] FILE...                print links that open instances in the page
  batchlab [flags]                             serve the page and the API

A FILE may be a folder, a link, or - for standard input. "batchlab solve -help" lists a command's flags.
`

const exitCodes = `
Exit codes: 0 done; 1 a file was not read, or was refused; 2 a mistake in the command;
3 something is infeasible; 4 a limit came before a proof; 130 interrupted.
`

// command is one word of the command line.
type command struct {
	// define adds the command's own flags.
	define func(*flag.FlagSet, *settings)
	run    func(Env, *settings, []source) ExitCode
}

var commands = map[string]command{
	"solve": {defineSolve, solve},
	"check": {defineFormat, check},
	"link":  {defineLink, printLinks},
}

// Run carries out a command with its flags and files.
func Run(env Env, name string, args []string) ExitCode {
	if name == "help" {
		fmt.Fprint(env.Stdout, Usage, exitCodes)
		return Done
	}
	c, known := commands[name]
	if !known {
		env.warn("there is no command “%s”", name)
		fmt.Fprint(env.Stderr, Usage)
		return BadUsage
	}
	flags := flag.NewFlagSet(name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	s := newSettings(flags, env.Site)
	c.define(flags, s)
	files, err := s.parse(flags, args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		fmt.Fprintf(env.Stdout, "%s\nThe flags of %s:\n", Usage, name)
		flags.SetOutput(env.Stdout)
		flags.PrintDefaults()
		fmt.Fprint(env.Stdout, exitCodes)
		return Done
	case err != nil:
		env.warn("%v. See “batchlab %s -help”.", err, name)
		return BadUsage
	}
	return c.run(env, s, findSources(files, env.Stdin))
}

func (env Env) warn(format string, args ...any) {
	fmt.Fprintln(env.Stderr, "batchlab:", printable(fmt.Sprintf(format, args...)))
}

// printable keeps a file's name or text from steering the terminal, or breaking a table's columns.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
