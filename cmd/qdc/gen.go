package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
	"github.com/qdc/qdc/trace/traffic"
)

const defaultPackets = 100_000

type genFlags struct {
	fieldFlags
	config                          traffic.Config
	out, format, rate, length, dscp string
	pattern                         string
	sources                         []string
	load                            float64
	classes                         int
}

func genCommand() *cobra.Command {
	var f genFlags
	cmd := &cobra.Command{
		Use:   "gen -o FILE",
		Short: "Write seeded traffic as CSV or pcap",
		Long: `Write seeded traffic as CSV or pcap.

Without --source, each of --classes classes sends an equal part of --load. A source is a
pattern (constant, poisson, onoff or pareto) and any of class, load, length, count, start,
jitter, shape, on, off, flows, flow-size, ecn, dscp and the names of fields.`,
		Example: `  qdc gen --classes 4 --load 1.1 --length imix --packets 1000000 -o mixed.csv
  qdc gen --flows 1000 --flow-size 100kB --length imix --ecn 2 --field rank=remaining -o flows.csv
  qdc gen --source constant,class=0,load=0.01,length=200 --source pareto,class=1,load=1,count=32 --duration 10s -o voice.pcap`,
		Args: wantArgs(0, 0),
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.StringVarP(&f.out, "output", "o", "", "write the trace to this `FILE`; - is standard output")
	flags.StringVar(&f.format, "format", "", "csv or pcap (default by the file's name, or else csv)")
	flags.Uint64Var(&f.config.Seed, "seed", 1, "the same seed gives the same trace")
	flags.Int64Var(&f.config.Packets, "packets", 0, fmt.Sprintf("end after so many packets (default %d, without --duration)", defaultPackets))
	flags.DurationVar(&f.config.Duration, "duration", 0, "end after so much traffic")
	flags.StringVar(&f.rate, "rate", "100Mbit/s", "the link `RATE` that a load is a part of")
	flags.Float64Var(&f.load, "load", 1, "the mean load of all classes together, or of a source that gives none")
	flags.IntVar(&f.classes, "classes", 1, "the number of classes")
	flags.StringVar(&f.pattern, "pattern", "poisson", "each class's `SOURCE`, without its class and load")
	flags.StringVar(&f.length, "length", "1500", "`LENGTHS` in bytes: 1500, 64-1500, 64:7+1500:1 or imix")
	flags.StringArrayVar(&f.sources, "source", nil, "add a `SOURCE`, as PATTERN,KEY=VALUE,…; may repeat")
	flags.DurationSliceVar(&f.config.Idle, "idle", nil, "`GAPS` of silence, used in turn")
	flags.Int64Var(&f.config.IdleEvery, "idle-every", 10_000, "the packets between idle gaps")
	flags.StringVar(&f.dscp, "dscp", "", "how a pcap marks classes, as `DSCP=CLASS,...` (default 46=0,34=1,26=2… and the last class unmarked)")
	f.register(cmd)
	cmd.MarkFlagsMutuallyExclusive("source", "pattern")
	cmd.MarkFlagsMutuallyExclusive("source", "classes")
	complete(cmd, "format", oneOf("csv", "pcap"))
	complete(cmd, "pattern", oneOf("constant", "poisson", "onoff", "pareto"))
	return cmd
}

// parseSources reads each text as sources that differ from base, on a link of some rate.
func parseSources(texts []string, base traffic.Source, rate float64) ([]traffic.Source, error) {
	var all []traffic.Source
	for _, text := range texts {
		sources, err := traffic.ParseSources(text, base, rate)
		if err != nil {
			return nil, err
		}
		all = append(all, sources...)
	}
	return all, nil
}

func (f *genFlags) generator(cmd *cobra.Command) (*traffic.Generator, error) {
	rate, err := lang.ParseRate(f.rate)
	if err != nil {
		return nil, fmt.Errorf("--rate: %w", err)
	}
	base := traffic.Source{Rate: f.load * rate}
	if base.Lengths, err = traffic.ParseLengths(f.length); err != nil {
		return nil, fmt.Errorf("--length: %w", err)
	}
	if err := f.apply(&base); err != nil {
		return nil, err
	}
	switch {
	case !(f.load > 0):
		return nil, fmt.Errorf("got --load %g, want more than 0", f.load)
	case f.classes < 1 || f.classes > trace.MaxClass+1:
		return nil, fmt.Errorf("got --classes %d, want 1 to %d", f.classes, trace.MaxClass+1)
	case cmd.Flags().Changed("packets") && f.config.Packets == 0, cmd.Flags().Changed("duration") && f.config.Duration == 0:
		return nil, errors.New("--packets and --duration must be above zero")
	case f.config.Packets == 0 && f.config.Duration == 0:
		f.config.Packets = defaultPackets
	}
	if len(f.sources) == 0 {
		base.Rate /= float64(f.classes)
		for class := range f.classes {
			f.sources = append(f.sources, fmt.Sprintf("%s,class=%d", f.pattern, class))
		}
	}
	if f.config.Sources, err = parseSources(f.sources, base, rate); err != nil {
		return nil, err
	}
	return traffic.New(f.config)
}

// writer returns a writer of the chosen format, and the DSCP map if that is pcap.
func (f *genFlags) writer(w io.Writer) (trace.Writer, trace.DSCP, error) {
	if name := strings.ToLower(f.out); f.format == "" && (strings.HasSuffix(name, ".pcap") || strings.HasSuffix(name, ".cap")) {
		f.format = "pcap"
	} else if f.format == "" && (slices.Contains([]string{".pcapng", ".gz", ".zst", ".xz", ".lz4", ".bz2"}, filepath.Ext(name))) {
		return nil, nil, fmt.Errorf("cannot write %s: the formats are plain .csv and .pcap", f.out)
	}
	inputs := traffic.Inputs(f.config.Sources)
	switch f.format {
	case "", "csv":
		return trace.NewCSVWriterFor(w, inputs), nil, nil
	case "pcap":
		marking, err := trace.ParseDSCP(f.dscp)
		if err == nil && marking == nil {
			classes := 0
			for _, s := range f.config.Sources {
				classes = max(classes, s.Class+1)
			}
			marking, err = trace.Marking(classes)
		}
		if err != nil {
			return nil, nil, err
		}
		writer, err := trace.NewPcapWriterFor(w, marking, inputs)
		if err != nil && f.discipline == "" {
			err = fmt.Errorf("%w, or name a discipline that reads it from the payload with --for", err)
		}
		return writer, marking, err
	}
	return nil, nil, fmt.Errorf("got --format %q, want csv or pcap", f.format)
}

// generated is the result of gen.
type generated struct {
	File     string `json:"file"`
	Packets  int64  `json:"packets"`
	Bytes    int64  `json:"bytes"`
	Duration int64  `json:"duration_ns"`
	DSCP     string `json:"dscp,omitempty"`
}

func (f *genFlags) run(cmd *cobra.Command, _ []string) error {
	if f.out == "" {
		return errors.New("name the output with -o FILE, or -o - for standard output")
	}
	if err := yieldStdout(cmd, "-o", f.out); err != nil {
		return err
	}
	generator, err := f.generator(cmd)
	if err != nil {
		return err
	}
	file, err := output.Create(f.out)
	if err != nil {
		return err
	}
	defer file.Abort()
	writer, marking, err := f.writer(file)
	if err != nil {
		return err
	}
	result := generated{File: f.out, DSCP: marking.String()}
	stop := showProgress("gen", generator.Progress)
	err = trace.Each(generator, func(p trace.Packet) error {
		result.Packets, result.Bytes, result.Duration = result.Packets+1, result.Bytes+int64(p.Length), p.Time
		if result.Packets%4096 == 0 && cmd.Context().Err() != nil {
			return cmd.Context().Err()
		}
		return writer.Write(p)
	})
	if stop(); err == nil {
		err = writer.Flush()
	}
	if err == nil {
		err = file.Commit()
	}
	if err != nil {
		return err
	}
	return report(cmd, result, result.print)
}

func (g generated) print(w io.Writer) error {
	text := fmt.Sprintf("%s: %d packets, %d bytes, over %v", g.File, g.Packets, g.Bytes, time.Duration(g.Duration))
	if g.DSCP != "" && g.DSCP != trace.DefaultDSCP().String() {
		text += "; read it with --dscp " + g.DSCP
	}
	_, err := fmt.Fprintln(w, text)
	return err
}
