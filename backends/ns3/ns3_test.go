package ns3_test

import (
	"fmt"
	"hash/crc32"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/ns3"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/testkit/p4test"
	"github.com/qdc/qdc/internal/testkit/testenv"
)

// build compiles a script with a discipline's files, and returns the program. ns-3's headers take most of
// the time, so outside a soak the files that include them are compiled as one.
func build(t *testing.T, discipline, settings string, script []byte, libraries ...string) string {
	ns, err := tool.FindNS3(t.Context())
	if err != nil {
		testenv.Missing(t, "ns3", err.Error())
	}
	files, err := ns3.Emit(p4test.Load(t, discipline, settings))
	p4test.Must(t, err)
	files["script.cc"] = script
	sources := []string{"together.cc"}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if strings.HasSuffix(name, "-binding.cc") || strings.HasSuffix(name, ".cc") && testenv.Soak() {
			sources = append(sources, name)
		} else if strings.HasSuffix(name, ".cc") {
			files["together.cc"] = fmt.Appendf(files["together.cc"], "#include %q\n", name)
		}
	}
	files["together.cc"] = append(files["together.cc"], '\n')
	args := slices.Concat([]string{"-Wall", "-Werror", "-o", "script"}, sources, libraries, ns.Flags)
	dir, err := tool.Cached(ns.Compiler, args, files, func(dir string) error {
		_, err := tool.Run(t.Context(), dir, ns.Compiler, args...)
		return err
	})
	p4test.Must(t, err)
	return filepath.Join(dir, "script")
}

func TestInAUsersScript(t *testing.T) {
	text, err := os.ReadFile("testdata/script.cc")
	p4test.Must(t, err)
	script, qdc := build(t, "testdata/probe.qd", "rate=8Mbit/s", text), filepath.Join(t.TempDir(), "qdc")
	_, err = tool.Run(t.Context(), "", "go", "build", "-o", qdc, "../../cmd/qdc")
	p4test.Must(t, err)
	withQdc, without := "--ns3::QdcQueueDisc::Compiler="+qdc+" ", "--ns3::QdcQueueDisc::Compiler=no-such-qdc "
	// sends words the starts of transmissions, in microseconds. Each has the DSCP 10 and the mark CE.
	sends := func(first, gap, count int) (text string) {
		for i := range count {
			text += fmt.Sprintf("%d/10/3 ", first+i*gap)
		}
		return text + "\n"
	}
	flow := crc32.ChecksumIEEE([]byte{10, 0, 0, 1, 10, 0, 0, 2, 17, 1000 >> 8, 1000 & 255, 2000 >> 8, 2000 & 255})
	for flags, want := range map[string]string{
		without: sends(1, 1000, 10) + fmt.Sprintf("before 0 after 0 late 0 marked 10 held 0\nflow %d rank 258\npatience 1000000 half 100\n", flow),
		// The device's queue has room for all ten, and would hide their waits from the discipline.
		without + "--patience=3500us":                            sends(1, 1000, 4) + "before 0 after 6 late 6 marked 4 held 0\n",
		withQdc + "--later=4500us":                               sends(1, 1000, 5) + "before 0 after 5 late 5",
		withQdc + "--patience=3500us --rate=4Mbps":               sends(2, 2000, 2) + "before 0 after 8 late 8",
		withQdc + "--ns3::QdcProbeQueueDisc::Half=3":             sends(1, 1000, 6) + "before 4 after 0",
		withQdc + "--ns3::QdcProbeQueueDisc::Half=300":           "half=300: got 300, want 0 to 255",
		without + "--ns3::QdcProbeQueueDisc::Half=3":             "probe needs qdc to take half=3",
		without + "--rate=4Mbps":                                 "probe needs qdc to take rate=4000000bit/s",
		without + "--ns3::QdcProbeQueueDisc::Patience=10000000s": "outside its range",
		without + "--ns3::QdcQueueDisc::DscpMap=46:0":            "DscpMap has 46:0",
		// A device that is slower than it was said to be holds the discipline back, after one packet.
		without + "--patience=5500us --rate=4Mbps --ns3::QdcQueueDisc::LinkRate=8Mbps": sends(1, 2000, 3) + "before 0 after 7",
	} {
		if got, _ := tool.Run(t.Context(), t.TempDir(), script, strings.Fields(flags)...); !strings.Contains(got, want) {
			t.Errorf("with %s, got\n%s\nwant\n%s", flags, got, want)
		}
	}
}

func TestTheManualsScript(t *testing.T) {
	if !testenv.Soak() {
		t.Skip("it is compiled in a soak")
	}
	page, err := os.ReadFile(testenv.Path(t, "docs/ns3.md"))
	p4test.Must(t, err)
	_, text, _ := strings.Cut(string(page), "```cpp\n")
	text, rest, _ := strings.Cut(text, "```\n")
	got, err := tool.Run(t.Context(), "", build(t, "codel", "rate=10Mbit/s", []byte(text), "-lns3-applications"))
	if p4test.Must(t, err); got == "" || !strings.Contains(rest, "```\n"+got+"```") {
		t.Errorf("the script prints\n%s", got)
	}
}
