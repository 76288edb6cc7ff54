package ui

import (
	"math"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
)

// Dec sets a typed number for reading.
func Dec(d num.Dec) string { return num.Grouped(d.String()) }

// Rat sets a computed number: in full if its decimals end, and otherwise to two of them.
func Rat(x num.Rat) string {
	if ends(x) {
		return num.Grouped(x.String())
	}
	return num.Grouped(x.Round(2))
}

// ends tells a short decimal from an endless one, which JSON has cut to twelve places.
func ends(x num.Rat) bool { return x.Round(9) == x.Round(24) }

// Equals returns the sign to put before Rat(x): "≈" if that is rounded, and otherwise "=".
func Equals(x num.Rat) string {
	if ends(x) {
		return "="
	}
	return "≈"
}

// Fraction is Rat for narration, where a rounded number is marked or given exactly: "74/3".
func Fraction(x num.Rat) string {
	switch {
	case ends(x):
		return Rat(x)
	case len(x.Fraction()) <= 10:
		return strings.Replace(x.Fraction(), "-", "−", 1)
	}
	return "about " + Rat(x)
}

// Float sets a number with at most the given decimals.
func Float(f float64, decimals int) string {
	text := strconv.FormatFloat(f, 'f', -1, 64)
	if _, fraction, _ := strings.Cut(text, "."); len(fraction) > decimals {
		text = strconv.FormatFloat(f, 'f', decimals, 64)
	}
	if strings.Contains(text, ".") {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	if text == "-0" {
		return "0"
	}
	return num.Grouped(text)
}

// Gap sets how far value is from a reference, in percent of the reference. It is "" if that is 0.
func Gap(value, reference num.Rat) string {
	if reference.Sign() == 0 {
		return ""
	}
	percent := math.Abs(100 * value.Sub(reference).Quo(reference).Float())
	if percent > 0 && percent < 0.01 {
		return "under 0.01%"
	}
	return Float(percent, 2) + "%"
}

// Millis sets a duration: "3 ms", "1.2 s".
func Millis(ms float64) string {
	switch {
	case ms < 1:
		return "under 1 ms"
	case ms < 1000:
		return Float(ms, 0) + " ms"
	}
	return Float(ms/1000, 1) + " s"
}

// Sub writes a number as a subscript: "₁₂".
func Sub(n int) string {
	return strings.Map(func(r rune) rune { return '₀' + r - '0' }, strconv.Itoa(n))
}

// Sentence gives text a capital and a full stop.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	if !strings.ContainsAny(text[len(text)-1:], ".?") {
		text += "."
	}
	return Capital(text)
}

// ErrorSentence sets an error as a sentence, and nil as "".
func ErrorSentence(err error) string {
	if err == nil {
		return ""
	}
	return Sentence(err.Error())
}

// Capital makes the first letter of the project's own text a capital.
func Capital(text string) string {
	if text == "" || text[0] < 'a' || text[0] > 'z' {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// Math sets the project's own notation, where "y_q" and "y_{q+1}" have subscripts. It is not for users' text.
func Math(text string) g.Node {
	var nodes g.Group
	for {
		before, after, found := strings.Cut(text, "_")
		nodes = append(nodes, g.Text(before))
		if !found || after == "" {
			return nodes
		}
		sub := after[:1]
		text = after[1:]
		if sub == "{" {
			sub, text, _ = strings.Cut(text, "}")
		}
		nodes = append(nodes, h.Sub(g.Text(sub)))
	}
}
