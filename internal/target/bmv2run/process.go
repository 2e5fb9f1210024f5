package bmv2run

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/qdc/qdc/backends/bmv2"
	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/tool"
	"github.com/qdc/qdc/p4rt"
)

// startTimeout is how long a new switch has to answer.
const startTimeout = 8 * time.Second

// Process is a running simple_switch_grpc with no interfaces.
type Process struct {
	Address string // of its P4Runtime server
	dir     string
	cmd     *exec.Cmd
	exited  <-chan struct{}
	stop    context.CancelFunc
}

// StartSwitch starts a switch on loopback, with no program. It needs no root, and ends
// with ctx, with Close, or with this process. The arguments are for the target.
func StartSwitch(ctx context.Context, targetArgs ...string) (*Process, error) {
	limited, cancel := context.WithTimeout(ctx, startTimeout)
	help, err := tool.Run(limited, "", Switch, "--help")
	if cancel(); errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
		return nil, &tool.Error{Tool: Switch, Problem: "hangs as it starts", Log: help}
	}
	if strings.Contains(help, "--thrift-port") {
		// Thrift listens on every address, so such a switch gets a network of its own.
		if p, err := startSwitch(ctx, true, []string{"--thrift-port", "9090"}, targetArgs); err == nil {
			return p, nil
		}
		return startSwitch(ctx, false, []string{"--thrift-port", "0"}, targetArgs)
	}
	return startSwitch(ctx, false, nil, targetArgs)
}

func startSwitch(ctx context.Context, isolated bool, args, targetArgs []string) (_ *Process, err error) {
	p := new(Process)
	if p.dir, err = output.Scratch("", "qdc-bmv2-"); err != nil {
		return nil, err
	}
	ctx, p.stop = context.WithCancel(ctx)
	defer func() {
		if err != nil {
			p.stop()
			output.Discard(p.dir)
		}
	}()
	if p.Address = "unix:" + filepath.Join(p.dir, "grpc"); !isolated {
		if p.Address, err = freeAddress(); err != nil {
			return nil, err
		}
	}
	args = append(args, "--no-p4", "--log-console", "-L", "warn", "--", "--grpc-server-addr", p.Address, "--cpu-port", strconv.Itoa(bmv2.CPUPort))
	if p.cmd, err = tool.Command(ctx, Switch, append(args, targetArgs...)...); err != nil {
		return nil, err
	}
	log, err := os.Create(filepath.Join(p.dir, "log"))
	if err != nil {
		return nil, err
	}
	defer log.Close()
	p.cmd.Dir, p.cmd.Stdout, p.cmd.Stderr = p.dir, log, log
	// Without the library, only a step of the wall clock can hold the switch up.
	if library, err := SteadyClock(ctx); err == nil {
		p.cmd.Env = append(p.cmd.Environ(), "LD_PRELOAD="+library+" "+os.Getenv("LD_PRELOAD"))
	}
	if isolated {
		isolate(p.cmd.SysProcAttr)
	}
	if p.exited, err = tool.StartTied(p.cmd); err != nil {
		return nil, err
	}
	return p, nil
}

func freeAddress() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	return listener.Addr().String(), listener.Close()
}

// Connect waits for the switch to answer, and becomes its primary controller.
func (p *Process) Connect(ctx context.Context) (*p4rt.Client, error) {
	alive, cancel := context.WithCancel(ctx)
	defer cancel()
	go func() {
		select {
		case <-p.exited:
			cancel()
		case <-alive.Done():
		}
	}()
	for deadline := time.Now().Add(startTimeout); ; time.Sleep(10 * time.Millisecond) {
		// No Patience: once it is connected, a run must not outlive its connection.
		client, err := p4rt.Connect(alive, p4rt.Config{Address: p.Address})
		if err == nil || alive.Err() != nil || time.Now().After(deadline) {
			return client, p.Explain(ctx, err)
		}
	}
}

// Explain makes a failure to talk to the switch a *tool.Error, with the end of its log.
func (p *Process) Explain(ctx context.Context, err error) error {
	if err == nil || ctx.Err() != nil {
		return ctx.Err()
	}
	problem := err.Error()
	select {
	case <-p.exited:
		problem = fmt.Sprintf("died (%v)", p.cmd.ProcessState)
	case <-time.After(200 * time.Millisecond): // a dying switch closes its sockets first
	}
	log, _ := os.ReadFile(filepath.Join(p.dir, "log"))
	return &tool.Error{Tool: Switch, Problem: problem, Log: string(log)}
}

// Signal sends the switch a signal.
func (p *Process) Signal(signal syscall.Signal) error { return p.cmd.Process.Signal(signal) }

// Close stops the switch and removes its files.
func (p *Process) Close() error {
	p.stop()
	<-p.exited
	output.Discard(p.dir)
	return nil
}
