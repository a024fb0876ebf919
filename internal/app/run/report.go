package run

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/report"
)

func (s *session) writeReport(result runResult) error {
	if kind := strings.ToLower(filepath.Ext(string(s.Report))); kind == ".pdf" || kind == ".png" || kind == ".svg" {
		s.say(fmt.Sprintf("--report: the report is an HTML page, though its name ends in %s; name it .html, and print it from a browser", kind))
	}
	return s.write(job.Report, func(w io.Writer) error {
		source := s.Source()
		page := report.Page{
			Title:    string(s.Command) + " " + cmp.Or(s.Builtin, s.Exec, source.Minimize, source.Maximize, source.Name, source.Fit),
			Warnings: s.warnings, Source: string(s.Inputs.Model), Run: s.recorder,
		}
		if s.runner.CommandLine != nil {
			page.Command = s.runner.CommandLine(s.Job)
		}
		for _, t := range result.Tables() {
			if len(t.Rows) > 0 {
				page.Tables = append(page.Tables, report.Table{Header: t.Header, Rows: t.Rows})
			}
		}
		if err := result.illustrate(s, &page); err != nil {
			return err
		}
		return report.Write(w, page)
	})
}
