package interpreter

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/ui"
)

// plainFault finds an error's line, and puts it in words for someone who knows a little Python.
func plainFault(err error, code string) *toolbox.RuleFault {
	if err == nil {
		return nil
	}
	if fault, ok := errors.AsType[*toolbox.RuleFault](err); ok {
		return fault
	}
	line, message := locate(err)
	const mostCharacters = 400
	message = fmt.Sprintf("%.*s", mostCharacters, message)
	if e, isSyntax := errors.AsType[syntax.Error](err); isSyntax {
		// The parser may blame the end of a line on the start of the next.
		if strings.HasPrefix(message, "got newline") && e.Pos.Col == 1 && line > 1 {
			line--
		}
		return syntaxFault(line, message, strings.Split(code, "\n"))
	}
	return &toolbox.RuleFault{Line: line, Message: reword(message)}
}

func locate(err error) (line int, message string) {
	if e, ok := errors.AsType[syntax.Error](err); ok {
		return int(e.Pos.Line), e.Msg
	}
	if list, ok := errors.AsType[resolve.ErrorList](err); ok {
		return int(list[0].Pos.Line), list[0].Msg
	}
	e, ok := errors.AsType[*starlark.EvalError](err)
	if !ok {
		return 0, err.Error()
	}
	for _, frame := range slices.Backward(e.CallStack) {
		if frame.Pos.Filename() == fileName && frame.Pos.Line > 0 {
			return int(frame.Pos.Line), e.Msg
		}
	}
	return 0, e.Msg
}

// syntaxFault looks at the line itself, since the parser's message does not know what Python would have allowed.
func syntaxFault(line int, message string, lines []string) *toolbox.RuleFault {
	line = min(line, len(lines))
	bare := stringsAndComments.ReplaceAllString(lines[line-1], `""`)
	if words, found := firstMatch(pythonSyntax, bare); found && strings.HasPrefix(message, "got ") {
		return &toolbox.RuleFault{Line: line, Message: words}
	}
	return &toolbox.RuleFault{Line: line, Message: reword(message)}
}

var stringsAndComments = regexp.MustCompile(`"[^"]*"|'[^']*'|#.*`)

func reword(message string) string {
	if words, found := firstMatch(messages, message); found {
		return words
	}
	return ui.Sentence(message)
}

// wording replaces text that matches a pattern. Its words may name the pattern's groups, as in $1.
type wording struct{ pattern, words string }

func firstMatch(wordings []wording, text string) (words string, found bool) {
	for _, w := range wordings {
		pattern := regexp.MustCompile(w.pattern)
		if match := pattern.FindStringSubmatchIndex(text); match != nil {
			return string(pattern.ExpandString(nil, w.words, text, match)), true
		}
	}
	return "", false
}
