package xlsx

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

// tag is the start or the end of an element. Namespaces are ignored, since the strict and
// the transitional formats differ only in those.
type tag struct {
	name       string
	attributes []xml.Attr // of a start
	end        bool
	text       []byte // before an end, since the last tag; valid during the visit
}

func (t tag) opens(name string) bool  { return !t.end && t.name == name }
func (t tag) closes(name string) bool { return t.end && t.name == name }

func (t tag) attribute(name string) string {
	for _, a := range t.attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// says reports whether a logical attribute is true.
func (t tag) says(name string) bool { return t.attribute(name) == "1" || t.attribute(name) == "true" }

// scan visits tags until the visit fails. It builds no tree, so its memory stays small.
func scan(content []byte, visit func(tag) error) error {
	decoder := xml.NewDecoder(bytes.NewReader(content))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // inUTF8 has seen to it
	var text []byte
	for depth, begun := 0, false; ; {
		token, err := decoder.RawToken()
		switch t := token.(type) {
		case xml.StartElement:
			depth, begun, text = depth+1, true, text[:0]
			err = visit(tag{name: t.Name.Local, attributes: t.Attr})
		case xml.EndElement:
			err = visit(tag{name: t.Name.Local, end: true, text: text})
			depth, text = depth-1, text[:0]
		case xml.CharData:
			text = append(text, t...)
		}
		switch {
		case errors.Is(err, io.EOF) && (depth > 0 || !begun):
			return errors.New("it is cut short")
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
	}
}

// inUTF8 converts XML from the encoding that its byte order mark or its declaration gives.
func inUTF8(content []byte) ([]byte, error) {
	if bytes.HasPrefix(content, []byte("\xff\xfe")) || bytes.HasPrefix(content, []byte("\xfe\xff")) {
		return unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM).NewDecoder().Bytes(content)
	}
	declared := ""
	decoder := xml.NewDecoder(bytes.NewReader(content))
	decoder.CharsetReader = func(name string, r io.Reader) (io.Reader, error) {
		declared = strings.ToLower(name)
		return r, nil
	}
	// Some programs declare UTF-16 and write UTF-8.
	if _, _ = decoder.RawToken(); declared == "" || strings.HasPrefix(declared, "utf") {
		return content, nil
	}
	// The package ianaindex knows more names, but builds its tables when a program starts.
	bare := strings.NewReplacer(" ", "", "-", "", "_", "", "us-ascii", "windows1252", "gb2312", "gbk")
	for _, e := range slices.Concat(charmap.All, japanese.All, korean.All, simplifiedchinese.All, traditionalchinese.All) {
		if strings.EqualFold(bare.Replace(fmt.Sprint(e)), bare.Replace(declared)) {
			return e.NewDecoder().Bytes(content)
		}
	}
	return nil, fmt.Errorf("its encoding, %.40q, is not known", declared)
}

// richText joins the runs of a text, but not the guides to their pronunciation.
type richText struct {
	joined   []byte
	phonetic bool
}

func (r *richText) add(t tag) {
	switch {
	case t.name == "rPh":
		r.phonetic = !t.end
	case t.closes("t") && !r.phonetic:
		r.joined = append(r.joined, t.text...)
	}
}

// take returns the text so far, and begins another.
func (r *richText) take() string {
	text := unescape(string(r.joined))
	r.joined = r.joined[:0]
	return text
}

// unescape restores the characters that are written like _x000D_, as XML does not allow them.
func unescape(text string) string {
	const length = len("_x000D_")
	var restored []byte
	for {
		at := strings.Index(text, "_x")
		if at < 0 || at+length > len(text) {
			return string(restored) + text
		}
		if code, err := strconv.ParseUint(text[at+2:at+length-1], 16, 16); err == nil && text[at+length-1] == '_' {
			restored, text = append(append(restored, text[:at]...), string(rune(code))...), text[at+length:]
		} else {
			restored, text = append(restored, text[:at+2]...), text[at+2:]
		}
	}
}
