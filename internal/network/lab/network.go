package lab

import (
	"bufio"
	"cmp"
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/internal/network/softswitch"
	"github.com/qdc/qdc/internal/target/bmv2run"
)

//go:embed qdc_mininet.py dumbbell.py echo.py
var files embed.FS

// SwitchClass is the Python module with the Mininet switch.
//
//go:embed qdc_mininet.py
var SwitchClass string

// Check reports what the lab lacks on this machine, to run on a switch. It changes nothing.
func Check(switchName string) error {
	if runtime.GOOS != "linux" {
		return &tool.Error{Tool: "mininet", Problem: "needs Linux, for its network namespaces, and this is " + runtime.GOOS}
	}
	if os.Geteuid() != 0 {
		return &tool.Error{Tool: "mininet", Problem: "needs root, to make network namespaces; run the lab with sudo"}
	}
	var missing []string
	own := map[string][]string{BMv2: {bmv2run.Compiler, bmv2run.Switch}}[switchName]
	for _, name := range append(own, "mn", "mnexec", "iperf3", "ethtool", "unshare", "ip", "ifconfig", "arp", "sysctl") {
		if _, err := tool.Find(name); err != nil {
			missing = append(missing, name)
		}
	}
	if len(missing) > 0 {
		_, err := tool.Find(strings.Join(missing, ", "))
		return err
	}
	return nil
}

// Python returns the interpreter that Mininet is installed for, which need not be the
// first on PATH.
func Python() (string, error) {
	path, err := tool.Find("mn")
	if err != nil {
		return "", err
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	line, _ := bufio.NewReader(file).ReadString('\n')
	if words := strings.Fields(strings.TrimPrefix(line, "#!")); len(words) > 0 && strings.Contains(words[len(words)-1], "python") {
		return words[len(words)-1], nil
	}
	return tool.Find("python3")
}

// Isolated prepares a command in new network, mount and process namespaces. When it
// ends, however that happens, the kernel removes all that it started or made there.
func Isolated(ctx context.Context, args ...string) (*exec.Cmd, error) {
	return tool.Command(ctx, "unshare", append([]string{"--net", "--pid", "--mount-proc", "--kill-child", "--"}, args...)...)
}

// layout is what dumbbell.py is to build.
type layout struct {
	BMv2    bool   `json:"bmv2"`    // s1 runs a simple_switch_grpc; otherwise it has only interfaces
	Clock   string `json:"clock"`   // the library that gives bmv2 a steady clock, or ""
	Delayed bool   `json:"delayed"` // there is an s2
}

// message is what dumbbell.py says.
type message struct {
	Ready, Started, Done bool
	Pids                 map[string]int // of the switches' shells, in the script's own namespace
	Set                  []string
	Outputs              []string
	Offered              int64
}

// network is a running dumbbell.py.
type network struct {
	dir, python string
	cmd         *exec.Cmd
	stop        context.CancelFunc
	requests    *os.File
	messages    chan message // closed when the script ends
	pids        map[string]int
	takeBack    func() // the terminal, if the script has it
}

func startNetwork(ctx context.Context, dir string, wanted layout, interactive bool) (_ *network, err error) {
	n := &network{dir: dir, messages: make(chan message, 16)}
	if n.python, err = Python(); err != nil {
		return nil, err
	}
	encoded, err := json.Marshal(wanted)
	if err != nil {
		return nil, err
	}
	ctx, n.stop = context.WithCancel(ctx)
	if n.cmd, err = Isolated(ctx, n.python, "-B", filepath.Join(dir, "dumbbell.py"), dir, string(encoded)); err != nil {
		return nil, err
	}
	log, err := os.Create(filepath.Join(dir, "mininet.log"))
	if err != nil {
		return nil, err
	}
	defer log.Close()
	n.cmd.Stdout, n.cmd.Stderr = log, log
	n.cmd.Env = append(os.Environ(), "HOME="+dir) // for the prompt's history
	if interactive {
		n.cmd.Stdin, n.cmd.Stdout, n.cmd.Stderr = os.Stdin, os.Stderr, os.Stderr
		// Ctrl-C is then the prompt's, and stops a host's command instead of the lab.
		if term.IsTerminal(0) {
			n.takeBack = lendTerminal(n.cmd)
		}
	}
	theirRequests, requests, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer theirRequests.Close()
	answers, theirAnswers, err := os.Pipe()
	if err != nil {
		return nil, errors.Join(err, requests.Close())
	}
	defer theirAnswers.Close()
	n.requests, n.cmd.ExtraFiles = requests, []*os.File{theirRequests, theirAnswers}
	exited, err := tool.StartTied(n.cmd)
	if err != nil {
		return nil, errors.Join(err, requests.Close(), answers.Close())
	}
	go func() {
		defer close(n.messages)
		defer answers.Close()
		for decoder := json.NewDecoder(answers); ; {
			var m message
			if decoder.Decode(&m) != nil {
				<-exited
				return
			}
			n.messages <- m
		}
	}()
	return n, nil
}

// awaitReady waits until the script has built the network.
func (n *network) awaitReady(ctx context.Context) error {
	select {
	case m := <-n.messages:
		if n.pids = m.Pids; !m.Ready {
			return cmp.Or(ctx.Err(), n.ended())
		}
		return nil
	case <-time.After(startTimeout):
		return n.failure("mininet", "mininet", "hangs as it starts")
	}
}

// open opens some ports of a switch. Its shell has a number only in the script's own /proc.
func (n *network) open(node string, outgoing bool, numbers ...int) ([]softswitch.Port, error) {
	var names []string
	for _, number := range numbers {
		names = append(names, fmt.Sprintf("%s-eth%d", node, number))
	}
	ports, err := softswitch.OpenPorts(fmt.Sprintf("/proc/%d/root/proc/%d/ns/net", n.cmd.Process.Pid, n.pids[node]), outgoing, names...)
	if err != nil {
		return nil, n.failure("mininet", "mininet", err)
	}
	return ports, nil
}

func (n *network) request(v any) error { return json.NewEncoder(n.requests).Encode(v) }

// failure is the error of a part of the network, with the end of its log.
func (n *network) failure(name, log string, problem any) error {
	text, _ := os.ReadFile(filepath.Join(n.dir, log+".log"))
	return &tool.Error{Tool: name, Problem: fmt.Sprint(problem), Log: string(text)}
}

func (n *network) ended() error { return n.failure("mininet", "mininet", "ended early") }

// close returns once the script has gone, and its namespaces with it.
func (n *network) close() {
	n.stop()
	_ = n.requests.Close()
	for open := true; open; {
		_, open = <-n.messages
	}
	if n.takeBack != nil {
		n.takeBack()
	}
}
