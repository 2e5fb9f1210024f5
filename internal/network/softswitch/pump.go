package softswitch

import (
	"sync/atomic"
	"time"
)

const (
	// longestSleep is how soon a pump notices a change that no frame brings.
	longestSleep = 5 * time.Millisecond
	// burst is how many frames a pump takes from one port before it sees to the others, and to the time.
	burst = 16
	// longestFrame is more than any interface delivers with its offloads off.
	longestFrame  = 1 << 16
	shortestFrame = 14
)

// pump is a goroutine that takes frames from some ports as they come, and keeps a schedule between them.
type pump struct {
	ports   []Port
	closing atomic.Bool
	ended   chan struct{}
	err     error
}

// startPump gives each frame to receive, which may not keep it. It calls step after each burst, and
// when the time that step last returned has passed.
func startPump(ports []Port, receive func(port int, frame []byte), step func() (time.Duration, error)) *pump {
	p := &pump{ports: ports, ended: make(chan struct{})}
	go func() {
		defer close(p.ended)
		p.err = p.run(receive, step)
	}()
	return p
}

func (p *pump) run(receive func(port int, frame []byte), step func() (time.Duration, error)) error {
	buffer, ready := make([]byte, longestFrame), make([]bool, len(p.ports))
	for !p.closing.Load() {
		sleep, err := step()
		if err == nil {
			err = await(p.ports, min(sleep, longestSleep), ready)
		}
		for i, port := range p.ports {
			for n := 0; err == nil && ready[i] && n < burst; n++ {
				var frame []byte
				frame, err = port.Receive(buffer)
				if ready[i] = frame != nil; len(frame) >= shortestFrame {
					receive(i, frame)
				}
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Err returns the error that has stopped the forwarding, if one has.
func (p *pump) Err() error {
	select {
	case <-p.ended:
		return p.err
	default:
		return nil
	}
}

// Close stops the forwarding, and closes the ports.
func (p *pump) Close() {
	if p.closing.Swap(true) {
		return
	}
	<-p.ended
	for _, port := range p.ports {
		port.Close()
	}
}
