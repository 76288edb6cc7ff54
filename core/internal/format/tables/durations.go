package tables

import (
	"strconv"
	"strings"

	"batchlab/core/internal/format/grid"
	"batchlab/core/sheet"
)

// minutesIn reads a duration such as 1:30 or 1:30:15.5, in hours, minutes and seconds.
func minutesIn(text string) (minutes float64, ok bool) {
	if !strings.Contains(text, ":") {
		return 0, false
	}
	parts := strings.SplitN(text, ":", 3)
	for i, part := range parts {
		value, err := strconv.ParseFloat(part, 64)
		whole, fraction, _ := strings.Cut(part, ".")
		sixtieths := len(whole) == 2 && value < 60
		if err != nil || !grid.AllDigits(whole+fraction) || i > 0 && !sixtieths {
			return 0, false
		}
		minutes += float64(value * []float64{60, 1, 1.0 / 60}[i]) // rounded here, so that no machine fuses it with the sum
	}
	return minutes, true
}

// isQuantity reports whether a cell is a number or a duration.
func isQuantity(cell string) bool {
	_, isDuration := minutesIn(cell)
	return isDuration || isWritten(cell)
}

// measuresTime goes by a field's name, as a layout gives no units.
func measuresTime(f *sheet.Field) bool {
	key := strings.ToLower(f.Key + " " + f.Label)
	return strings.Contains(key, "time") || strings.Contains(key, "due") || strings.Contains(key, "deadline") || f.Key == "setup"
}
