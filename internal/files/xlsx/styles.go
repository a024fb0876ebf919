package xlsx

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"
)

// display is how a style shows a number. Nothing else tells a date from a count of days.
type display uint8

const (
	asNumber display = iota
	asClock
	asDate
)

func (w *Workbook) readStyles(name string) error {
	if w.parts[name] == nil {
		return nil
	}
	var formats []int
	custom, within := map[int]display{}, ""
	err := w.scan(name, func(t tag) error {
		id, _ := strconv.Atoi(t.attribute("numFmtId"))
		switch {
		case t.opens("numFmts"), t.opens("cellXfs"):
			within = t.name
		case t.closes(within):
			within = ""
		case t.opens("numFmt") && within == "numFmts" && t.attribute("formatCode") != "":
			custom[id] = displayOfCode(t.attribute("formatCode"))
		case t.opens("xf") && within == "cellXfs":
			formats = append(formats, id)
		}
		return nil
	})
	for _, id := range formats {
		shown, found := custom[id]
		if !found {
			shown = displayOfBuiltIn(id)
		}
		w.styles = append(w.styles, shown)
	}
	return err
}

func displayOfBuiltIn(id int) display {
	switch {
	case 18 <= id && id <= 21, 45 <= id && id <= 47, id == 32, id == 33:
		return asClock
	case 14 <= id && id <= 22, 27 <= id && id <= 36, 50 <= id && id <= 58:
		return asDate
	}
	return asNumber
}

// formatLiteral matches the parts of a number format that are not placeholders.
var formatLiteral = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^hms\]][^\]]*\]|\[magenta\]|general|am/pm`)
})

func displayOfCode(code string) display {
	code = formatLiteral().ReplaceAllString(strings.ToLower(code), "")
	// A clock has digits only after the point, in ss.00. Before it they show a number with its unit, as in 0.0 Hz.
	whole := code[:strings.IndexAny(code+";", ".,;")]
	switch clock := strings.ContainsAny(code, "hs"); {
	case strings.ContainsAny(whole, "0#?"), !clock && strings.ContainsAny(code, "0#?"):
		return asNumber
	case strings.ContainsAny(code, "yd"):
		return asDate
	case clock || strings.Contains(code, "[m"):
		return asClock
	}
	return asNumber
}

// spell writes out a number that its style shows as a date or a time, and leaves any other as it is.
func (w *Workbook) spell(number string, style int) string {
	const (
		lastDay = 2958465 // of the year 9999
		longest = 4000    // of durations, in days: more is a date of which only the time is shown
	)
	if style < 0 || style >= len(w.styles) || w.styles[style] == asNumber {
		return number
	}
	days, err := strconv.ParseFloat(number, 64)
	clock := w.styles[style] == asClock && math.Abs(days) <= longest
	if err != nil || !clock && !(0 <= days && days <= lastDay) {
		return number
	}
	ms := int64(math.Round(math.Abs(days) * 86400 * 1000))
	if clock {
		sign := ""
		if days < 0 {
			sign = "-"
		}
		return fmt.Sprintf("%s%d:%02d:%02d.%03d", sign, ms/3600e3, ms/60e3%60, ms/1e3%60, ms%1e3)
	}
	return time.UnixMilli(w.epoch.UnixMilli() + ms).UTC().Format("2006-01-02 15:04:05.000")
}
