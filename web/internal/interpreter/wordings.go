package interpreter

import (
	"batchlab/core/num"
	"batchlab/web/internal/kit/toolbox"
)

// pythonSyntax matches lines that Python takes and Starlark does not.
var pythonSyntax = []wording{
	{`^\s*(import|from)\b`, "Unlike Python, a rule cannot import. “math” is ready to use, as in math.ceil(x)."},
	{`^\s*class\b`, "Unlike Python, there are no classes. Use a dict."},
	{`^\s*(try|except|finally|raise|assert)\b`,
		"Unlike Python, there is no “$1”. Test with “if”, and stop with fail(\"why\")."},
	{`^\s*(global|nonlocal)\b`, "Unlike Python, there is no “$1”. " +
		"Keep the value in a list or a dict, and change it there."},
	{`^\s*del\b`, "Unlike Python, there is no “del”. Use .pop(index) or .remove(value)."},
	{`\b(with|yield|async|await)\b`, "Unlike Python, there is no “$1”."},
	{`\bis\b`, "Unlike Python, there is no “is”. Write “== None” or “!= None”."},
	{`[\w)\]]\s*\*\*`, "Unlike Python, there is no “**”. Write x * x, or math.pow(x, y)."},
	{`\bf""`, `Unlike Python, there are no f-strings. Write "job {}".format(j).`},
	{`:=`, "Unlike Python, there is no “:=”. Assign on a line of its own."},
	{`\([^\[\]{}]*(\[[^\]]*\][^\[\]{}]*)*\bfor\b`,
		"Unlike Python, a “for” inside a call needs square brackets: sum([x for x in xs])."},
	{`\{[^:{}]+\}`, "Unlike Python, a set is written set([1, 2])."},
	{`^\s*def\b.*(->|\(.*\w\s*:.*\))`, "Unlike Python, a function has no type hints."},
}

// messages matches Starlark's own messages.
var messages = []wording{
	{`cancelled: ` + tooManySteps, "The rule was stopped here after " + num.Count(toolbox.MostRuleSteps) +
		" steps. Does this loop ever end?"},
	{`cancelled: ` + tooMuchPrinted, "The rule was stopped, as it printed more than " + num.Count(toolbox.MostLogLines) +
		" lines or " + num.Count(mostLogBytes) + " characters."},
	{`function (\S+) called recursively`, "“$1” calls itself. Unlike Python, there is no recursion: " +
		"use a “while” loop, with a list of what is left to do."},
	{`^excessive (repeat|nesting)|repeat count \d+ too large`, "This is too large, or is nested too deep."},
	{`^load not implemented`, "A rule cannot load other files."},

	{`^got newline, want ':'`, "This line needs a “:” at its end."},
	{`^got '?='?, want ':'`, "To compare, write “==”. A single “=” assigns."},
	{`^got indent|want indent$|^unindent`, "This line’s indentation does not fit the lines above it."},
	{`^got (end of file|outdent)`, "The code ends too soon. Is a bracket still open?"},
	{`^got else, want primary`, "This “else” has no “if”. Unlike Python, a loop has no “else”."},
	{`^got newline, want primary expression`, "A value is missing at the end of the line."},
	{`^got (.*), want primary expression`, "A value is missing before $1."},
	{`^got (.*), want (.*)`, "This cannot be read: $1 stands where $2 should. " +
		"Look for a missing bracket or comma, here or just above."},
	{`^unexpected (newline|EOF) in string`, "A string has no closing quotation mark."},
	{`does not associate with`, "Unlike Python, comparisons do not chain. Write “a < b and b < c”."},
	{`^can't assign to slice`, "Unlike Python, a slice cannot be assigned to. Build a new list: xs[:i] + ys + xs[j:]."},

	{`^undefined: (map|filter)\b`, "Unlike Python, there is no “$1”. Write [f(x) for x in xs if …]."},
	{`^undefined: (pow|divmod|isinstance|next|iter|input|open|exec|eval)\b`, "Unlike Python, there is no “$1”."},
	{`^undefined: (\w+) \(did you mean (\w+)`, "Nothing is called “$1”. Did you mean “$2”?"},
	{`^undefined: (\w+)`, "Nothing is called “$1”."},
	{`variable (\w+) referenced before assignment`, "“$1” is used before it has a value."},
	{`^list has no \.sort `, "Unlike Python, a list has no .sort(). Write xs = sorted(xs, key=…)."},
	{`^list has no \.reverse `, "Unlike Python, a list has no .reverse(). Write xs = reversed(xs)."},
	{`^(list|dict) has no \.copy `, "Unlike Python, a $1 has no .copy(). Write $1(x)."},
	{`^list has no \.count `, "Unlike Python, a list has no .count(). Write len([x for x in xs if x == y])."},
	{`^dict has no \.(\w+) `, `A dict has no .$1. To read a field, write ["$1"].`},
	{`^key (.*) not in dict`, "The dict has no key $1. For one that may be absent, use .get(key, default)."},
	{`^(\w+) index (\S+) out of range`, "The $1 has no index $2. Indexes start at 0."},
	{`^index (\S+) out of range: empty (\w+)`, "The $2 is empty, so it has no index $1."},
	{`during iteration`, "Unlike Python, a list or dict cannot be changed while a “for” runs over it. " +
		"Loop over a copy: list(xs)."},
	{`^string value is not iterable`, "Unlike Python, a string is not a list of letters. Use .elems()."},
	{`^(\w+) value is not iterable`, "A “for” needs a list, and this is of type $1. To count, write range(n)."},
	{`format spec features`, "Unlike Python, “{}” takes no format. Use round(x, 2)."},
	{`^unknown conversion`, "Unlike Python, “%” takes no width or decimals. Use round(x, 2), and %s or %d."},
	{`^module has no \.(inf|nan) `, `Unlike Python, there is no math.$1. Write float("$1").`},
	{`^module has no \.(\w+) `, "There is no math.$1."},
	{`got float, want int`, "A whole number is needed here. “/” always gives a fraction: divide with “//”, or use int(x)."},
	{`(division|modulo) by zero`, "This divides by zero."},
	{`^unknown binary op: (\w+) (\S+) (\w+)`, "“$2” does not work between values of type $1 and $3."},
	{`^(\w+) (\S+) (\w+) not implemented`, "“$2” cannot compare values of type $1 and $3."},
	{`^fail: (.*)`, "The rule gave up: $1"},
}
