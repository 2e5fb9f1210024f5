package disciplines_test

import (
	"fmt"
	"math"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/qdc/qdc/internal/testkit/testenv"
	"github.com/qdc/qdc/trace"
)

// htbCase is three classes under a parent of 8 Mbit/s. The rates are in kbit/s.
type htbCase struct {
	rates, ceilings [3]int
	lengths         [3]int // 0 for a class that sends nothing
}

// Each busy class starts with a backlog that outlasts the time for which shares are measured.
const (
	htbBacklog = 3_000_000
	htbWindow  = 1500 * time.Millisecond
)

func TestHTBSharesAreLinuxs(t *testing.T) {
	testenv.Need(t, "htb", "ip", "tc")
	cases := []htbCase{
		{[3]int{1000, 2000, 1000}, [3]int{8000, 8000, 1500}, [3]int{1000, 1400, 500}},
		{[3]int{4000, 2400, 1600}, [3]int{8000, 8000, 4000}, [3]int{1000, 1000, 1000}},
		{[3]int{4000, 2400, 1600}, [3]int{8000, 8000, 4000}, [3]int{0, 1400, 300}},
		{[3]int{4000, 800, 3200}, [3]int{8000, 8000, 4000}, [3]int{0, 1000, 1000}},
		{[3]int{500, 1000, 2000}, [3]int{1000, 3000, 2500}, [3]int{700, 1000, 1400}},
	}
	for i, c := range cases[:testenv.Size(1, len(cases))] {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			got, want := shares(c.inModel(t)), shares(c.inLinux(t))
			t.Logf("got the shares %.4f, and Linux has %.4f", got, want)
			for class := range got {
				if !(math.Abs(got[class]-want[class]) <= 0.03*want[class]) {
					t.Errorf("class %d is more than 3%% off", class)
				}
			}
		})
	}
}

func shares(bytes [3]float64) [3]float64 {
	total := bytes[0] + bytes[1] + bytes[2]
	return [3]float64{bytes[0] / total, bytes[1] / total, bytes[2] / total}
}

func (c htbCase) inModel(t *testing.T) (bytes [3]float64) {
	list := func(kbits [3]int) string { return fmt.Sprintf("%dkbit,%dkbit,%dkbit", kbits[0], kbits[1], kbits[2]) }
	d := load(t, "htb", "total_rate=8Mbit/s burst=15000B limit=20000 rates="+list(c.rates)+" ceilings="+list(c.ceilings))
	var packets []trace.Packet
	for class, length := range c.lengths {
		if length > 0 {
			packets = append(packets, slices.Repeat([]trace.Packet{{Length: length, Class: class}}, htbBacklog/length)...)
		}
	}
	for _, r := range sent(fates(t, d, packets), -1) {
		if since := time.Duration(r.Time) - htbWindow/5; since >= 0 && since < htbWindow {
			bytes[r.Class] += float64(r.Length)
		}
	}
	return bytes
}

// inLinux shapes the loopback of a new network namespace.
func (c htbCase) inLinux(t *testing.T) (bytes [3]float64) {
	// The thread is never unlocked, so it ends with the test, and the namespace with it.
	runtime.LockOSThread()
	if err := unix.Unshare(unix.CLONE_NEWNET); err != nil {
		testenv.Missing(t, "htb", "a network namespace needs root: "+err.Error())
	}
	run := func(format string, args ...any) string {
		words := strings.Fields(fmt.Sprintf(format, args...))
		out, err := exec.CommandContext(t.Context(), words[0], words[1:]...).CombinedOutput()
		if strings.Contains(string(out), "qdisc kind is unknown") {
			testenv.Missing(t, "htb", "this kernel has no HTB")
		} else if err != nil {
			t.Fatalf("%s: %v: %s", words, err, out)
		}
		return string(out)
	}
	run("ip link set lo txqueuelen 20000 up")
	run("tc qdisc add dev lo root handle 1: htb r2q 50")
	run("tc class add dev lo parent 1: classid 1:9 htb rate 8mbit burst 15000 cburst 15000")
	for class := range c.rates {
		run("tc class add dev lo parent 1:9 classid 1:%d htb rate %dkbit ceil %dkbit burst 15000 cburst 15000", class+1, c.rates[class], c.ceilings[class])
	}
	for class, length := range c.lengths {
		if length > 0 {
			sendBacklog(t, 1<<16|(class+1), length)
		}
	}
	time.Sleep(htbWindow / 5)
	counts := regexp.MustCompile(`class htb 1:([1-3]) .*\n Sent (\d+) bytes`)
	add := func(sign float64) {
		for _, match := range counts.FindAllStringSubmatch(run("tc -s class show dev lo"), -1) {
			n, err := strconv.ParseFloat(match[2], 64)
			must(t, err)
			bytes[match[1][0]-'1'] += sign * n
		}
	}
	add(-1)
	time.Sleep(htbWindow)
	add(1)
	return bytes
}

// sendBacklog queues frames of a length in the class of a handle, from a socket to itself.
func sendBacklog(t *testing.T, handle, length int) {
	const headers = 14 + 20 + 8
	socket, err := unix.Socket(unix.AF_INET, unix.SOCK_DGRAM|unix.SOCK_CLOEXEC, 0)
	must(t, err)
	t.Cleanup(func() { must(t, unix.Close(socket)) })
	must(t, unix.SetsockoptInt(socket, unix.SOL_SOCKET, unix.SO_PRIORITY, handle))
	must(t, unix.SetsockoptInt(socket, unix.SOL_SOCKET, unix.SO_SNDBUFFORCE, 1<<28))
	must(t, unix.Bind(socket, &unix.SockaddrInet4{Addr: [4]byte{127, 0, 0, 1}}))
	self, err := unix.Getsockname(socket)
	must(t, err)
	for range htbBacklog / length {
		must(t, unix.Sendto(socket, make([]byte, length-headers), 0, self))
	}
}
