package lab_test

import (
	"encoding/json"
	"fmt"
	"math"
	"testing"
	"time"

	"github.com/qdc/qdc/internal/network/lab"
)

const (
	framesPerGoodput = 1514.0 / 1448
	// Short targets at high rates keep the backlog in the frame store, and share one build.
	benchSettings = "rate=%gMbit/s depth=8192 targets=12kB,60kB,125kB,250kB"
	benchDuration = 5 * time.Second
)

// BenchmarkHighestRate runs bmv2 with no discipline, and then dsf at rising shares of that rate until TCP no
// longer gets 95% of one. It gives the last rate that dsf held, and the most that it carried. Rates are of whole frames.
func BenchmarkHighestRate(b *testing.B) {
	var held, most, plain float64
	for b.Loop() {
		carried := func(rate float64, plain bool) float64 {
			options := lab.Options{Discipline: "dsf", Switch: lab.BMv2, Duration: benchDuration, Warmup: time.Second, Plain: plain}
			return run(b, fmt.Sprintf(benchSettings, rate), options).Goodput * framesPerGoodput
		}
		held, most, plain = 0, 0, carried(100, true)
		for _, share := range []float64{0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.8} {
			rate := math.Ceil(share * plain)
			got := carried(rate, false)
			if most = max(most, got); got < 0.95*rate {
				break
			}
			held = rate
		}
		most = max(most, carried(math.Ceil(plain), false))
	}
	b.ReportMetric(plain, "plain-Mbit/s")
	b.ReportMetric(held/plain, "held/plain")
	b.ReportMetric(most/plain, "most/plain")
}

// BenchmarkOwnSwitches gives the goodput of dsf on each of qdc's own switches, as a share of the
// link's rate, and then that of a bare pair of veths.
func BenchmarkOwnSwitches(b *testing.B) {
	for b.Loop() {
		for name, rate := range map[string]float64{lab.Model: 300, lab.Verilator: 50} {
			result := run(b, fmt.Sprintf(benchSettings, rate), lab.Options{Discipline: "dsf", Switch: name, Duration: benchDuration})
			b.ReportMetric(100*result.Goodput/rate, fmt.Sprintf("%s-%%-of-%gMbit/s", name, rate))
		}
		b.ReportMetric(vethGoodput(b), "veth-Mbit/s")
	}
}

// vethScript runs TCP over two veths that have their offloads off, as the lab's have.
const vethScript = `set -e
unshare --net sleep 60 &
far=$!
until [ "$(readlink /proc/$far/ns/net)" != "$(readlink /proc/self/ns/net)" ]; do sleep 0.1; done
ip link add near type veth peer name far netns $far
up='ip address add $2/24 dev $1; ip link set $1 up; ethtool -K $1 rx off tx off sg off tso off gso off gro off >/dev/null'
sh -ec "$up" - near 10.0.0.1
nsenter -t $far -n sh -ec "$up; iperf3 --server --daemon" - far 10.0.0.2
sleep 1
iperf3 --client 10.0.0.2 --time 4 --interval 0 --json`

func vethGoodput(b *testing.B) float64 {
	cmd, err := lab.Isolated(b.Context(), "sh", "-c", vethScript)
	must(b, err)
	out, err := cmd.Output()
	must(b, err)
	var report struct {
		End struct {
			Received struct {
				Rate float64 `json:"bits_per_second"`
			} `json:"sum_received"`
		}
	}
	must(b, json.Unmarshal(out, &report))
	return report.End.Received.Rate / 1e6
}
