package bmv2run

import (
	"os"
	"syscall"
)

// confine ties a switch's life to ours, and can give it a network of its own.
func confine(attr *syscall.SysProcAttr, isolated bool) {
	attr.Pdeathsig = syscall.SIGKILL
	if isolated {
		attr.Cloneflags = syscall.CLONE_NEWUSER | syscall.CLONE_NEWNET
		attr.UidMappings = []syscall.SysProcIDMap{{ContainerID: os.Getuid(), HostID: os.Getuid(), Size: 1}}
		attr.GidMappings = []syscall.SysProcIDMap{{ContainerID: os.Getgid(), HostID: os.Getgid(), Size: 1}}
	}
}
