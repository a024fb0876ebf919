// Package examples compiles the models in examples/, for tests and benchmarks.
package examples

import (
	"os"
	"regexp"
	"strings"

	"github.com/sablperf/sablperf/model"
)

// isModel matches what the formula of a fit lacks: a declaration of its columns, or an objective.
var isModel = regexp.MustCompile(`(?m)^(data|minimize|maximize) `)

// Compile compiles a .sabl file, with the data of the same name if there are any.
func Compile(path string) (*model.Model, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	source := model.Source{Name: path, Fit: string(text)}
	if isModel.Match(text) {
		source.Text, source.Fit = source.Fit, ""
	}
	source.Data, _ = os.ReadFile(strings.TrimSuffix(path, ".sabl") + ".csv") // a model that needs them is refused
	return model.Compile(source)
}
