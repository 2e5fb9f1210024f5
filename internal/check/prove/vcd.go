package prove

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/qdc/qdc/lang"
	"github.com/qdc/qdc/trace"
)

// arrivals reads the packets that the environment gave the core from a waveform of it.
func arrivals(vcd []byte, d *lang.Discipline) (packets []trace.Packet, err error) {
	codes, values := map[string]string{}, map[string]int64{}
	value := func(name string) int64 { return values[codes[name]] }
	said := false // a value has been given since the last time
	for line := range strings.Lines(strings.TrimSpace(string(vcd)) + "\n#\n") {
		switch fields := strings.Fields(line); {
		case len(fields) >= 5 && fields[0] == "$var":
			codes[fields[4]] = fields[3]
		case len(fields) == 2 && line[0] == 'b':
			bits, _ := strconv.ParseUint(fields[0][1:], 2, 64)
			values[fields[1]] = int64(bits)
		case len(fields) == 1 && strings.ContainsRune("01x", rune(line[0])):
			values[fields[0][1:]], _ = strconv.ParseInt(line[:1], 2, 64)
		case strings.HasPrefix(line, "#") && value("clk") == 0 && value("arrival") == 1:
			p := trace.Packet{Length: int(value("length")), Class: int(value("class_number"))}
			for _, in := range d.Program.Fields {
				p.Fields[in.Slot] = value(fmt.Sprint("field_", in.Slot))
			}
			if p.Time, err = trace.Nanos(value("tick"), d.Rate); err != nil {
				return nil, err
			}
			// A waveform can end with a time at which nothing is said, which is no second arrival.
			if said {
				packets = append(packets, p)
			}
		}
		said = line[0] != '#'
	}
	return packets, nil
}
