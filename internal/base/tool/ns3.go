package tool

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"strings"
)

// NS3 is the network simulator, which is a library and not a command.
var NS3 = Program{
	Names: []string{"ns-3"}, Least: "3.37", Purpose: "qdc sim",
	Remedy: "apt install g++ libns3-dev, or make sim; for an ns-3 of your own, put its -I, -L and -l flags in QDC_NS3_FLAGS",
}

const usualNS3Flags = "-lns3-point-to-point -lns3-internet -lns3-traffic-control -lns3-network -lns3-core"

// NS3Library says how to build a program against ns-3.
type NS3Library struct {
	Compiler string
	Flags    []string // they follow the source files
	Version  string   // or "" if its headers name none
}

const ns3Probe = `#if !__has_include("ns3/queue-disc.h")
#error ns-3 is missing
#endif
#if __has_include("ns3/version-defines.h")
#include "ns3/version-defines.h"
#endif
found NS3_VERSION_MAJOR NS3_VERSION_MINOR
`

var ns3Found = regexp.MustCompile(`found (\d+) (\d+)`)

// FindNS3 asks the C++ compiler for ns-3's headers.
func FindNS3(ctx context.Context) (NS3Library, error) {
	ns := NS3Library{Compiler: cmp.Or(os.Getenv("CXX"), "c++")}
	ns.Flags = strings.Fields("-std=c++20 " + cmp.Or(os.Getenv("QDC_NS3_FLAGS"), usualNS3Flags))
	cmd, err := Command(ctx, ns.Compiler, append([]string{"-E", "-P", "-w", "-x", "c++", "-"}, ns.Flags...)...)
	if err != nil {
		return ns, &Error{Tool: "ns-3", Problem: fmt.Sprintf("it needs a C++ compiler, and %s isn't on PATH (%s)", ns.Compiler, NS3.Remedy)}
	}
	cmd.Stdin = strings.NewReader(ns3Probe)
	out, err := cmd.CombinedOutput()
	if err != nil {
		return ns, cmp.Or[error](ctx.Err(), &Error{Tool: "ns-3", Problem: fmt.Sprintf("%s doesn't find its headers (%s)", ns.Compiler, NS3.Remedy)})
	}
	if match := ns3Found.FindStringSubmatch(string(out)); match != nil {
		ns.Version = match[1] + "." + match[2]
	}
	return ns, nil
}

// BlameAge takes the error of a build. If ns-3 is too old, it returns one that says so.
func (ns NS3Library) BlameAge(err error) error {
	if errors.As(err, new(*Error)) && NS3.TooOld(ns.Version) {
		return &Error{Tool: "ns-3", Problem: fmt.Sprintf("it is version %s, and qdc needs %s or later (%s)", ns.Version, NS3.Least, NS3.Remedy)}
	}
	return err
}
