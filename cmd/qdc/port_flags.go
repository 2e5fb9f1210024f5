package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/qdc/qdc/backends/verilog"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// portFlags are the choices of a Verilog port.
type portFlags struct {
	optimizationFlag
	traceFlags
	shape shapeFlags
}

func (f *portFlags) register(cmd *cobra.Command) {
	f.optimizationFlag.register(cmd)
	f.traceFlags.register(cmd)
	f.shape.register(cmd)
}

func (f *portFlags) portOptions(d *lang.Discipline) (verilog.PortOptions, error) {
	opts, err := f.shape.options()
	if err == nil {
		opts.Options, opts.Rate = f.coreOptions(), d.Rate
		opts.DSCP, err = trace.ParseDSCP(f.dscp)
	}
	return opts, err
}

// changedPort names a flag that was given and that only the port has, if there is one.
func changedPort(cmd *cobra.Command) string {
	if cmd.Flags().Changed("dscp") {
		return "dscp"
	}
	return changedShape(cmd)
}

// shapeFlags choose a port's streams, store and bus.
type shapeFlags struct {
	verilog.PortOptions
	store    string
	fromUser []string
	flags    *pflag.FlagSet
}

var shapeFlagNames = []string{"width", "pages", "store", "store-latency", "tuser", "tid", "tdest", "from-tuser", "bus-clock"}

func changedShape(cmd *cobra.Command) string {
	for _, name := range shapeFlagNames {
		if cmd.Flags().Changed(name) {
			return name
		}
	}
	return ""
}

func (f *shapeFlags) register(cmd *cobra.Command) {
	f.flags = cmd.Flags()
	f.flags.IntVar(&f.Width, "width", 128, "the port's streams have so many `BITS`: 64, 128, 256 or 512")
	f.flags.IntVar(&f.Pages, "pages", 0, "the port's frame memory has `N` pages (default enough for all that the discipline can queue)")
	f.flags.StringVar(&f.store, "store", "chip", "`WHERE` the port keeps frames: chip, or axi for external memory")
	f.flags.IntVar(&f.StoreLatency, "store-latency", 0, "size the port for external memory that answers within so many `CYCLES` (default 64)")
	f.flags.IntVar(&f.UserBits, "tuser", 0, "the port carries a tuser of so many `BITS` with each frame; bit 0 discards the frame")
	f.flags.IntVar(&f.IDBits, "tid", 0, "the port carries a tid of so many `BITS` with each frame")
	f.flags.IntVar(&f.DestBits, "tdest", 0, "the port carries a tdest of so many `BITS` with each frame")
	f.flags.StringSliceVar(&f.fromUser, "from-tuser", nil, "the port takes the class or a field from tuser, as `NAME=HIGH:LOW`; may repeat")
	f.flags.BoolVar(&f.BusClock, "bus-clock", false, "give the port's registers a clock of their own")
	complete(cmd, "store", oneOf("chip", "axi"))
}

// args returns the flags that differ from their defaults.
func (f *shapeFlags) args() (args []string) {
	for _, name := range shapeFlagNames {
		switch flag := f.flags.Lookup(name); {
		case flag.Value.String() == flag.DefValue:
		case name == "from-tuser":
			args = append(args, "--from-tuser="+strings.Join(f.fromUser, ","))
		case name == "bus-clock":
			args = append(args, "--bus-clock")
		default:
			args = append(args, "--"+name+"="+flag.Value.String())
		}
	}
	return args
}

func (f *shapeFlags) options() (verilog.PortOptions, error) {
	opts := f.PortOptions
	switch opts.ExternalStore = f.store == "axi"; {
	case !opts.ExternalStore && f.store != "chip":
		return opts, fmt.Errorf("got --store %q, want chip or axi", f.store)
	case !opts.ExternalStore && opts.StoreLatency != 0:
		return opts, errors.New("--store-latency needs --store axi")
	}
	opts.FromUser = map[string]verilog.BitRange{}
	for _, text := range f.fromUser {
		name, bits, _ := strings.Cut(strings.ReplaceAll(text, " ", ""), "=")
		high, low, isRange := strings.Cut(strings.Trim(bits, "[]"), ":")
		if !isRange {
			low = high
		}
		var r verilog.BitRange
		var highErr, lowErr error
		r.High, highErr = strconv.Atoi(high)
		if r.Low, lowErr = strconv.Atoi(low); highErr != nil || lowErr != nil || name == "" {
			return opts, fmt.Errorf("got --from-tuser %q, want NAME=HIGH:LOW, like class=2:1", text)
		}
		if _, twice := opts.FromUser[name]; twice {
			return opts, fmt.Errorf("--from-tuser names %s twice", name)
		}
		opts.FromUser[name] = r
	}
	return opts, nil
}
