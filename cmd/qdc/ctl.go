package main

import (
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/internal/target/bmv2ctl"
	"github.com/qdc/qdc/internal/target/bmv2run"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/p4rt"
	"github.com/qdc/qdc/trace"
)

// switchFlags say how to reach a switch.
type switchFlags struct {
	config        p4rt.Config
	tls           bool
	ca, cert, key string
}

func ctlCommand() *cobra.Command {
	f := new(switchFlags)
	cmd := &cobra.Command{
		Use:   "ctl",
		Short: "Program a running switch over P4Runtime, or an FPGA port",
		Long: fmt.Sprintf(`ctl programs a running switch over P4Runtime. The switch keeps its set-up, so
the commands after load need only its address. Start bmv2 like this:

  simple_switch_grpc --no-p4 -i 1@eth1 -i 2@eth2 -- --grpc-server-addr %s --cpu-port %d

With --device, the same commands control an FPGA port through a file that maps its registers.`, p4rt.DefaultAddress, bmv2.CPUPort),
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	flags := cmd.PersistentFlags()
	flags.StringVar(&f.config.Address, "address", p4rt.DefaultAddress, "the switch's P4Runtime server, as `HOST:PORT` or unix:PATH")
	flags.Uint64Var(&f.config.DeviceID, "device-id", 0, "the switch's device `ID`")
	flags.Func("election-id", "bid this `ID` to be primary: a number of up to 128 bits, or HIGH,LOW (default: take only a switch that has no controller)", f.setElectionID)
	flags.DurationVar(&f.config.Timeout, "timeout", 5*time.Second, "how long the switch has to answer a request")
	flags.DurationVar(&f.config.Patience, "retry", time.Second, "how long to keep trying a switch that is down or taken")
	flags.BoolVar(&f.tls, "tls", false, "use TLS; the three flags below imply it")
	flags.StringVar(&f.ca, "tls-ca", "", "trust the authorities in this PEM `FILE`, and not the system's")
	flags.StringVar(&f.cert, "tls-cert", "", "show the client certificate in this PEM `FILE`")
	flags.StringVar(&f.key, "tls-key", "", "the client certificate's key, in a PEM `FILE`")
	cmd.AddCommand(f.loadCommand(), f.setCommand(), f.dscpCommand(), f.routeCommand(), f.showCommand(), f.countersCommand(),
		f.loopCommand(), f.phasesCommand(), f.tofinoCommand(), steadyClockCommand())
	addDevice(cmd, &f.config.Timeout)
	return cmd
}

func (f *switchFlags) setElectionID(text string) (err error) {
	f.config.ElectionIDHigh, f.config.ElectionID, err = p4rt.ParseElectionID(text)
	return err
}

func (f *switchFlags) resolve() (p4rt.Config, error) {
	var err error
	if f.config.Timeout <= 0 {
		return f.config, fmt.Errorf("got --timeout %v, want more than 0", f.config.Timeout)
	}
	if f.tls || f.ca+f.cert+f.key != "" {
		f.config.TLS, err = p4rt.LoadTLS(f.ca, f.cert, f.key)
	}
	return f.config, err
}

// attached controls the switch for as long as use runs.
func (f *switchFlags) attached(ctx context.Context, use func(*bmv2run.Remote) error) error {
	config, err := f.resolve()
	if err != nil {
		return err
	}
	remote, err := bmv2run.Attach(ctx, config)
	if err != nil {
		return err
	}
	defer remote.Close()
	return use(remote)
}

// change edits the switch's set-up, and prints how much that took.
func (f *switchFlags) change(cmd *cobra.Command, edit func(*bmv2ctl.Setup) error) error {
	return f.attached(cmd.Context(), func(remote *bmv2run.Remote) (err error) {
		var done bmv2run.Loaded
		setup := remote.Plan.Setup
		if err = edit(&setup); err == nil {
			done.Updates, err = remote.Change(cmd.Context(), setup)
		}
		return printLoaded(cmd, done, err)
	})
}

func printLoaded(cmd *cobra.Command, done bmv2run.Loaded, err error) error {
	if err != nil {
		return err
	}
	return report(cmd, done, func(w io.Writer) error {
		text := fmt.Sprintf("%d updates", done.Updates)
		if done.Pipeline {
			text = "loaded the program, and made " + text
		} else if done.Updates == 0 {
			text = "nothing to change"
		}
		_, err := fmt.Fprintln(w, text)
		return err
	})
}

// storeFlags size a bmv2 program.
func storeFlags(cmd *cobra.Command, options *bmv2.Options) {
	cmd.Flags().IntVar(&options.Links, "links", 0, "for bmv2: how many ports can have the discipline (default 4, or fewer if its memories are large)")
	cmd.Flags().IntVar(&options.Frames, "frames", 0, "for bmv2: how many frames the switch can hold (default 8192)")
	cmd.Flags().IntVar(&options.MaxFrame, "max-frame", 0, "for bmv2: the longest frame that it can hold, in `BYTES` (default 2047)")
}

func (f *switchFlags) setCommand() *cobra.Command {
	var ports []int
	var more []string
	cmd := &cobra.Command{
		Use:     "set NAME=VALUE…",
		Short:   "Change parameters, all at once",
		Example: "  qdc ctl set targets=5ms,20ms,50ms,100ms",
		RunE: func(cmd *cobra.Command, args []string) error {
			args = append(args, more...)
			if err := wantArgs(1, many)(cmd, args); err != nil {
				return err
			}
			settings, err := lang.ParseSettings(args...)
			if err != nil {
				return err
			}
			return f.change(cmd, func(setup *bmv2ctl.Setup) error {
				links, err := setup.LinksOf(ports)
				*setup = setup.Changed(settings, links...)
				return err
			})
		},
	}
	cmd.Flags().StringArrayVar(&more, "set", nil, "another way to give a `NAME=VALUE`")
	portsFlag(cmd, &ports)
	return cmd
}

func portsFlag(cmd *cobra.Command, ports *[]int) {
	cmd.Flags().IntSliceVar(ports, "port", nil, "only these `PORTS` (default: all that have the discipline)")
}

func (f *switchFlags) dscpCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "dscp DSCP=CLASS,…",
		Short:   "Replace the map from code points to classes",
		Example: "  qdc ctl dscp EF=0,AF21=1",
		Args:    wantArgs(1, many),
		RunE: func(cmd *cobra.Command, args []string) error {
			dscp, err := trace.ParseDSCP(strings.Join(args, ","))
			if err != nil {
				return err
			}
			return f.change(cmd, func(setup *bmv2ctl.Setup) error {
				setup.DSCP = dscp
				return nil
			})
		},
	}
}

func (f *switchFlags) routeCommand() *cobra.Command {
	var ports []int
	cmd := &cobra.Command{
		Use:     "route {PORT|ETHERNET_ADDRESS}=PORT…",
		Short:   "Replace the forwarding rules",
		Example: "  qdc ctl route 1=3 2=3 02:00:00:00:00:01=1 02:00:00:00:00:02=2",
		Args:    wantArgs(1, many),
		RunE: func(cmd *cobra.Command, args []string) error {
			routes, err := bmv2ctl.ParseRoutes(strings.Split(strings.Join(args, ","), ",")...)
			if err != nil {
				return err
			}
			return f.change(cmd, func(setup *bmv2ctl.Setup) error {
				if setup.Routes = routes; ports != nil {
					setup.Ports = ports
				}
				return nil
			})
		},
	}
	cmd.Flags().IntSliceVar(&ports, "ports", nil, "all the switch's `PORTS`, for flooding (default: as they are)")
	return cmd
}
