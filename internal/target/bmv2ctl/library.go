package bmv2ctl

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/p4rt"
)

// inLibrary shows the library in a user's program as if it were a whole program. It adds the prefix
// to each name and the signature to each command, and hides the user's own messages.
type inLibrary struct{ Switch }

func (l inLibrary) Apply(ctx context.Context, entities []p4rt.Entity, owned ...string) (int, error) {
	entities, owned = slices.Clone(entities), slices.Clone(owned)
	for i, entity := range entities {
		switch e := entity.(type) {
		case p4rt.Entry:
			e.Table, e.Action = bmv2.LibraryPrefix+e.Table, bmv2.LibraryPrefix+e.Action
			entities[i] = e
		case p4rt.DigestConfig:
			e.Name = bmv2.LibraryPrefix + e.Name
			entities[i] = e
		}
	}
	for i, table := range owned {
		owned[i] = bmv2.LibraryPrefix + table
	}
	return l.Switch.Apply(ctx, entities, owned...)
}

func (l inLibrary) Entries(ctx context.Context, table string) ([]p4rt.Entry, error) {
	return l.Switch.Entries(ctx, bmv2.LibraryPrefix+table)
}

func (l inLibrary) Counter(ctx context.Context, name string) ([]p4rt.Count, error) {
	return l.Switch.Counter(ctx, bmv2.LibraryPrefix+name)
}

func (l inLibrary) SendFrame(ctx context.Context, frame []byte) error {
	return l.Switch.SendFrame(ctx, append([]byte(bmv2.Signature), frame...))
}

func (l inLibrary) Receive(ctx context.Context) (p4rt.Message, error) {
	for {
		m, err := l.Switch.Receive(ctx)
		if err != nil || m.Digest != nil && m.Digest.Name == bmv2.LibraryPrefix+reportDigest {
			return m, err
		}
		if m.Packet == nil {
			continue
		}
		if link := len(m.Packet.Payload) - 1; link > 0 && bytes.HasSuffix(m.Packet.Payload[:link], []byte(bmv2.Signature)) {
			return p4rt.Message{Packet: &p4rt.Packet{Payload: m.Packet.Payload[link:]}}, nil
		}
	}
}

// ErrNoLibrary says that a switch's program includes no library of ours.
var ErrNoLibrary = errors.New("the switch's program includes no discipline; see `qdc build --library`, and load the program with its P4Info first")

// LibraryBuild returns the Program.Build of the library in a switch's program.
func LibraryBuild(ctx context.Context, sw Switch) (string, error) {
	// No counter has an empty name, so the error lists them all.
	_, err := sw.Counter(ctx, "")
	if missing, ok := errors.AsType[*p4rt.NameError](err); ok {
		for _, name := range missing.Known {
			name, ours := strings.CutPrefix(name, bmv2.LibraryPrefix)
			if _, _, ok := bmv2.ParseBuild(name); ok && ours {
				return name, nil
			}
		}
	} else if !errors.Is(err, p4rt.ErrNoPipeline) {
		return "", err
	}
	return "", ErrNoLibrary
}

// PlanLibrary plans s for the library with that Program.Build, and takes the sizes from it.
func (s Setup) PlanLibrary(build string) (*Plan, error) {
	var depth int
	depth, s.Options, _ = bmv2.ParseBuild(build)
	if !slices.ContainsFunc(s.Build, func(setting lang.Setting) bool { return setting.Name == "depth" }) {
		s.Build = append(slices.Clip(s.Build), lang.Setting{Name: "depth", Value: strconv.Itoa(depth)})
	}
	plan, err := s.Plan()
	if err == nil && plan.Program.Build != build {
		err = fmt.Errorf("the library in the switch isn't %q as it is now, with these settings; give the --set flags of its build, or build it again", s.Discipline)
	}
	return plan, err
}
