package softswitch

import (
	"encoding/binary"
	"errors"
	"fmt"
	"net"
	"os"
	"runtime"
	"time"

	"golang.org/x/sys/unix"
)

// socketBuffer is how many bytes of frames can wait for the switch on each port.
const socketBuffer = 8 << 20

// Port sends and receives the frames of one interface.
type Port struct {
	socket int
	extra  []byte // for what the kernel says beside a frame
}

// OpenPorts opens interfaces of the network namespace at a path, such as /proc/1/ns/net. With
// outgoing, a port also receives what others send through its interface.
func OpenPorts(namespace string, outgoing bool, names ...string) (ports []Port, err error) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		runtime.LockOSThread()
		var home *os.File
		if home, err = os.Open("/proc/thread-self/ns/net"); err != nil {
			return
		}
		defer home.Close()
		defer func() {
			// A thread that can't come back stays locked, so it ends with this goroutine.
			if enter(home) == nil {
				runtime.UnlockOSThread()
			}
		}()
		var away *os.File
		if away, err = os.Open(namespace); err != nil {
			return
		}
		defer away.Close()
		if err = enter(away); err != nil {
			return
		}
		for _, name := range names {
			var port Port
			if port, err = open(name, outgoing); err != nil {
				err = fmt.Errorf("can't open %s: %w", name, err)
				return
			}
			ports = append(ports, port)
		}
	}()
	if <-done; err == nil {
		return ports, nil
	}
	for _, port := range ports {
		port.Close()
	}
	return nil, err
}

func enter(namespace *os.File) error {
	return os.NewSyscallError("setns", unix.Setns(int(namespace.Fd()), unix.CLONE_NEWNET))
}

func open(name string, outgoing bool) (Port, error) {
	device, err := net.InterfaceByName(name)
	if err != nil {
		return Port{}, err
	}
	socket, err := unix.Socket(unix.AF_PACKET, unix.SOCK_RAW|unix.SOCK_NONBLOCK|unix.SOCK_CLOEXEC, 0)
	if err != nil {
		return Port{}, err
	}
	port := Port{socket, make([]byte, 64)}
	// Where the kernel won't go past its limit, the usual buffer does, and the lab counts what it loses.
	_ = unix.SetsockoptInt(socket, unix.SOL_SOCKET, unix.SO_RCVBUFFORCE, socketBuffer)
	if !outgoing {
		err = unix.SetsockoptInt(socket, unix.SOL_PACKET, unix.PACKET_IGNORE_OUTGOING, 1)
	}
	everything := binary.NativeEndian.Uint16(binary.BigEndian.AppendUint16(nil, unix.ETH_P_ALL))
	err = errors.Join(err, unix.SetsockoptInt(socket, unix.SOL_PACKET, unix.PACKET_AUXDATA, 1),
		unix.Bind(socket, &unix.SockaddrLinklayer{Protocol: everything, Ifindex: device.Index}))
	if err != nil {
		port.Close()
	}
	return port, err
}

// Receive returns the next frame, in the buffer, or nil if none waits.
func (p Port) Receive(buffer []byte) ([]byte, error) {
	const addresses, tag = 12, 4
	n, extra, _, _, err := unix.Recvmsg(p.socket, buffer[tag:], p.extra, 0)
	if errors.Is(err, unix.EAGAIN) || errors.Is(err, unix.EINTR) || errors.Is(err, unix.ENETDOWN) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	// The kernel takes a frame's outer VLAN tag out, and gives it in a tpacket_auxdata.
	about := p.extra[unix.CmsgLen(0):]
	if extra == 0 || n < addresses || binary.NativeEndian.Uint32(about)&unix.TP_STATUS_VLAN_VALID == 0 {
		return buffer[tag:][:n], nil
	}
	copy(buffer, buffer[tag:][:addresses])
	binary.BigEndian.PutUint16(buffer[addresses:], binary.NativeEndian.Uint16(about[18:]))
	binary.BigEndian.PutUint16(buffer[addresses+2:], binary.NativeEndian.Uint16(about[16:]))
	return buffer[:n+tag], nil
}

// Send transmits a frame, without waiting.
func (p Port) Send(frame []byte) error {
	_, err := unix.Write(p.socket, frame)
	return err
}

// Missed counts the frames that found the port's buffer full since the last call.
func (p Port) Missed() int64 {
	stats, err := unix.GetsockoptTpacketStats(p.socket, unix.SOL_PACKET, unix.PACKET_STATISTICS)
	if err != nil {
		return 0
	}
	return int64(stats.Drops)
}

// Close closes the port.
func (p Port) Close() { _ = unix.Close(p.socket) }

// await waits until a port has a frame or the time has passed, and says which ports have one.
func await(ports []Port, longest time.Duration, ready []bool) error {
	polls := make([]unix.PollFd, 0, 4)
	for _, port := range ports {
		polls = append(polls, unix.PollFd{Fd: int32(port.socket), Events: unix.POLLIN})
	}
	timeout := unix.NsecToTimespec(longest.Nanoseconds())
	if _, err := unix.Ppoll(polls, &timeout, nil); err != nil && !errors.Is(err, unix.EINTR) {
		return err
	}
	for i, poll := range polls {
		ready[i] = poll.Revents != 0
	}
	return nil
}
