// Package portctl controls a running FPGA port through a file that maps its registers, such as a UIO
// device or a PCI resource.
package portctl

import (
	"fmt"
	"os"
	"sync/atomic"
	"unsafe"
)

// Window is a port's registers in a mapped file.
type Window struct {
	file   *os.File
	offset int64
	mapped []byte // from the start of the page in which the registers begin
	bytes  []byte
}

// OpenWindow opens a file in which the registers begin at an offset. No register can be reached before Map.
func OpenWindow(path string, offset int64) (*Window, error) {
	if offset < 0 || offset%8 != 0 {
		return nil, fmt.Errorf("got the offset %#x, want a multiple of 8", offset)
	}
	file, err := os.OpenFile(path, os.O_RDWR|os.O_SYNC, 0)
	return &Window{file: file, offset: offset}, err
}

// Map makes the first bytes of the registers reachable.
func (w *Window) Map(size int) error {
	info, err := w.file.Stat()
	if err != nil {
		return err
	}
	// An access past the end of a regular file, which a PCI resource is, would end the process.
	if info.Mode().IsRegular() && info.Size() < w.offset+int64(size) {
		return fmt.Errorf("%s has %d bytes, and the port's registers reach to byte %d", w.file.Name(), info.Size(), w.offset+int64(size))
	}
	// UIO takes a file offset as the number of a map, so a device is mapped from its start.
	start := w.offset &^ int64(os.Getpagesize()-1)
	if !info.Mode().IsRegular() && isUIO(w.file.Name()) {
		start = 0
	}
	mapped, err := mapFile(w.file, start, int(w.offset-start)+size)
	if err != nil {
		return fmt.Errorf("can't map %d bytes of %s at %#x: %w", size, w.file.Name(), w.offset, err)
	}
	w.unmap()
	w.mapped, w.bytes = mapped, mapped[w.offset-start:]
	return nil
}

func (w *Window) unmap() {
	if w.mapped != nil {
		unmapFile(w.mapped)
	}
	w.mapped, w.bytes = nil, nil
}

// at gives a register as one word, because a device refuses an access to a part of it.
func (w *Window) at(address int) *uint32 { return (*uint32)(unsafe.Pointer(&w.bytes[address:][:4][0])) }

// Read reads a register.
func (w *Window) Read(address int) uint32 { return atomic.LoadUint32(w.at(address)) }

// Write writes a register. An atomic store would be an exchange on x86, which reads the device too.
//
//go:noinline
func (w *Window) Write(address int, value uint32) { *w.at(address) = value }

// Close unmaps the file, and frees it for others.
func (w *Window) Close() error {
	w.unmap()
	return w.file.Close()
}
