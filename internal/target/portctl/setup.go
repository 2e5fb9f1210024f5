package portctl

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/qdc/qdc/control"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// Setup is what a port runs. A port holds only words, from which its settings can't be worked out again,
// so the set-up is kept in a file among the user's configuration.
type Setup struct {
	// Discipline is a built-in's name, or an absolute path.
	Discipline string `json:"discipline"`
	// Build is the settings that the port was built with, and Changes those made since.
	Build   []lang.Setting `json:"build"`
	Changes []lang.Setting `json:"changes"`
}

// Port is a device with its set-up.
type Port struct {
	*Device
	Setup

	built, running *lang.Discipline
}

func (c Config) setupPath() (string, error) {
	path, err := filepath.Abs(c.Path)
	if err == nil {
		path, err = filepath.EvalSymlinks(path)
	}
	if err != nil {
		return "", err
	}
	dir, err := os.UserConfigDir()
	sum := sha256.Sum256(fmt.Append(nil, path, "@", c.Offset))
	return filepath.Join(dir, "qdc", "ports", fmt.Sprintf("%x.json", sum[:8])), err
}

func connect(ctx context.Context, c Config, setup Setup) (*Port, error) {
	built, err := disciplines.Load(setup.Discipline, setup.Build)
	if err != nil {
		return nil, err
	}
	device, err := open(ctx, c, built.Program)
	return &Port{Device: device, Setup: setup, built: built}, err
}

// Load tells which discipline a port was built from, gives it those settings and, if it is not nil, a map
// of code points. It returns how many values changed.
func Load(ctx context.Context, c Config, setup Setup, dscp trace.DSCP) (updates int, err error) {
	p, err := connect(ctx, c, setup)
	if err != nil {
		return 0, err
	}
	defer p.Close()
	// A forgotten rate would slow the link to the default.
	if step, _ := p.tickStep(p.built.Rate); step != p.readWide(p.address("tick_step")) && !slices.ContainsFunc(setup.Build, isRate) {
		return 0, fmt.Errorf("the port's link is %d bit/s, and the discipline's default is %d; say which with --set rate=…", p.rate(), p.built.Rate)
	}
	if dscp != nil {
		if _, _, err := p.classTable(dscp); err != nil {
			return 0, err
		}
	}
	if updates, err = p.become(ctx, nil); err != nil || dscp == nil {
		return updates, err
	}
	more, err := p.SetDSCP(dscp)
	return updates + more, err
}

func isRate(s lang.Setting) bool { return s.Name == "rate" }

func readSetup(c Config) (setup Setup, err error) {
	path, err := c.setupPath()
	if err != nil {
		return setup, err
	}
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return setup, fmt.Errorf("it is not known what %s runs; first say so with `qdc ctl load DISCIPLINE --device %[1]s`", c.Path)
	} else if err != nil {
		return setup, err
	}
	if err := json.Unmarshal(text, &setup); err != nil {
		return setup, fmt.Errorf("%s: %w; run `qdc ctl load` again", path, err)
	}
	return setup, nil
}

// Attach opens a port that has been loaded.
func Attach(ctx context.Context, c Config) (*Port, error) {
	setup, err := readSetup(c)
	if err != nil {
		return nil, err
	}
	p, err := connect(ctx, c, setup)
	if err != nil {
		return nil, err
	}
	// Another process may have made changes while this one waited for the port.
	if setup, err = readSetup(c); err != nil {
		return nil, errors.Join(err, p.Close())
	}
	p.Changes = setup.Changes
	return p, nil
}

// Running returns the discipline with the port's present parameters.
func (p *Port) Running() (*lang.Discipline, error) {
	if p.running != nil {
		return p.running, nil
	}
	changed, err := p.built.With(p.Changes)
	if err != nil {
		return nil, err
	}
	switch words := p.words(); {
	case slices.Equal(words, changed.Program.Words):
		p.running = changed
	case slices.Equal(words, p.built.Program.Words):
		// The port has been reset.
		p.running, p.Changes = p.built, nil
	default:
		return nil, fmt.Errorf("something else has changed the parameters of %s, so their settings are not known; run `qdc ctl load` again", p.Path)
	}
	return p.running, nil
}

// Set changes parameters, all at once, and returns how many values changed.
func (p *Port) Set(ctx context.Context, settings []lang.Setting) (updates int, err error) {
	if _, err := p.Running(); err != nil {
		return 0, err
	}
	kept := slices.DeleteFunc(slices.Clone(p.Changes), func(old lang.Setting) bool {
		return slices.ContainsFunc(settings, func(s lang.Setting) bool { return s.Name == old.Name })
	})
	return p.become(ctx, append(kept, settings...))
}

func (p *Port) become(ctx context.Context, changes []lang.Setting) (updates int, err error) {
	next, err := p.built.With(changes)
	if err != nil {
		return 0, err
	}
	path, err := p.setupPath()
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o755)
	}
	if err == nil {
		updates, err = p.apply(ctx, next)
	}
	if err != nil {
		return updates, err
	}
	p.running, p.Changes = next, changes
	text, _ := json.MarshalIndent(p.Setup, "", "  ") // It holds only text.
	return updates, output.WriteFile(path, append(text, '\n'))
}

// Steer makes one step of a control loop, and returns what it set.
func (p *Port) Steer(ctx context.Context, loop control.Loop) ([]lang.Setting, error) {
	d, err := p.Running()
	if err != nil {
		return nil, err
	}
	reading := p.Totals()
	now, err := trace.Nanos(reading.Tick, d.Rate)
	if err != nil {
		return nil, err
	}
	settings, err := loop.Step(now, reading.Counters)
	if err == nil && len(settings) > 0 {
		_, err = p.Set(ctx, settings)
	}
	return settings, err
}
