package verilator

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/qdc/qdc/internal/base/output"
	"github.com/qdc/qdc/internal/base/tool"
)

// process is a running simulator, which answers commands with lines of text.
type process struct {
	cmd    *exec.Cmd
	stop   context.CancelFunc
	stdin  io.WriteCloser
	stdout *bufio.Scanner
	stderr bytes.Buffer
	err    error

	waveform, scratch string
}

// start runs a simulator. Args is given the path at which it is to write any waveform.
func (p *process) start(ctx context.Context, path, waveform string, args func(wave string) []string) (err error) {
	wave := "-"
	if p.waveform = waveform; waveform != "" {
		if p.scratch, err = output.Scratch("", "qdc-wave-"); err != nil {
			return err
		}
		wave = filepath.Join(p.scratch, "wave.vcd")
	}
	ctx, p.stop = context.WithCancel(ctx)
	if err = p.spawn(ctx, path, args(wave)); err != nil {
		p.stop()
		output.Discard(p.scratch)
	}
	return err
}

func (p *process) spawn(ctx context.Context, path string, args []string) (err error) {
	if p.cmd, err = tool.Command(ctx, path, args...); err != nil {
		return err
	}
	p.cmd.Stderr = &p.stderr
	if p.stdin, err = p.cmd.StdinPipe(); err != nil {
		return err
	}
	stdout, err := p.cmd.StdoutPipe()
	if err != nil {
		return err
	}
	p.stdout = bufio.NewScanner(stdout)
	p.stdout.Buffer(make([]byte, 1<<16), 1<<22)
	if err := p.cmd.Start(); err != nil {
		return &tool.Error{Tool: "verilator", Problem: "its simulator won't start: " + err.Error()}
	}
	return nil
}

// exchange sends commands, and gives answer each line up to the last one's. An error ends all exchanges.
func (p *process) exchange(ctx context.Context, commands []byte, answer func(line string) (last bool, err error)) error {
	if p.err != nil {
		return p.err
	}
	// A failed write shows as the end of the answers.
	go func() { _, _ = p.stdin.Write(commands) }()
	for p.stdout.Scan() {
		var last bool
		if last, p.err = answer(p.stdout.Text()); last || p.err != nil {
			return p.err
		}
	}
	if p.end(); ctx.Err() != nil {
		return ctx.Err()
	}
	p.err = &tool.Error{Tool: "verilator", Problem: "its simulator stopped (" + p.cmd.ProcessState.String() + ")", Log: p.stderr.String()}
	return p.err
}

// end waits for the simulator to go. Only one that writes a waveform is left to finish its input.
func (p *process) end() {
	if p.cmd.ProcessState != nil {
		return
	}
	if _ = p.stdin.Close(); p.waveform == "" && p.err != nil {
		p.stop()
	}
	for p.stdout.Scan() {
		continue
	}
	_ = p.cmd.Wait()
}

// Close stops the simulator, and gives the waveform its name.
func (p *process) Close() error {
	p.end()
	if p.stop(); p.waveform == "" {
		return nil
	}
	defer output.Discard(p.scratch)
	wave, err := os.Open(filepath.Join(p.scratch, "wave.vcd"))
	if err != nil {
		return &tool.Error{Tool: "verilator", Problem: "its simulator wrote no waveform", Log: p.stderr.String()}
	}
	defer wave.Close()
	file, err := output.Create(p.waveform)
	if err != nil {
		return err
	}
	defer file.Abort()
	if _, err := io.Copy(file, wave); err != nil {
		return err
	}
	return file.Commit()
}
