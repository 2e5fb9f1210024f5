"""A Mininet switch that runs a qdc discipline on a stock simple_switch_grpc.

    net = Mininet(switch=QdcSwitch, controller=None)
    s1 = net.addSwitch("s1", discipline="dsf", settings={"rate": "20Mbit/s"}, shaped=[3])

`qdc`, `p4c-bm2-ss`, `simple_switch_grpc` and `ethtool` must be on PATH.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from mininet.link import Intf
from mininet.log import warn
from mininet.node import Switch

CPU_PORT = 255
OFFLOADS = ("rx", "tx", "sg", "tso", "gso", "gro", "rxvlan", "txvlan")


def plain(interface: Intf, keep_ipv6: bool) -> None:
    """Make an interface carry frames as a wire does: whole, with their checksums."""
    off = [word for offload in OFFLOADS for word in (offload, "off")]
    out, err, status = interface.node.pexec(["ethtool", "-K", interface.name, *off])
    if status != 0:
        raise RuntimeError(f"ethtool can't turn off the offloads of {interface.name}: {out}{err}")
    if not keep_ipv6:
        # This fails only on a kernel without IPv6.
        interface.node.pexec(["sysctl", "-w", f"net/ipv6/conf/{interface.name}/disable_ipv6=1"])


def steady_clock() -> str:
    """The library that keeps bmv2 running when the wall clock steps, or "" if there is none."""
    try:
        command = ["qdc", "ctl", "steady-clock"]
        return subprocess.check_output(command, text=True).strip()
    except (OSError, subprocess.CalledProcessError) as error:
        warn(f"a step of the wall clock will stop the switch: {error}\n")
        return ""


class QdcSwitch(Switch):  # type: ignore[misc]
    """A bmv2 switch in a network namespace of its own, with P4Runtime on a Unix socket.

    discipline: a built-in name or a .qd file. With None the switch starts empty.
    settings:   the discipline's parameters, written as for `--set`.
    shaped:     the output ports that get the discipline; by default, all.
    routes:     output ports by input port or destination address. Hosts that are
                attached directly are added. Other frames are flooded, past the discipline.
    dscp:       classes by code point, as for `--dscp`.
    ipv6:       whether the attached hosts keep IPv6, and so send its chatter.
    folder:     where the socket and the log go; by default, a temporary folder.
    clock:      the library that gives bmv2 a steady clock, or "" for none. By default,
                `qdc ctl steady-clock` makes it.
    """

    def __init__(
        self,
        name: str,
        discipline: str | None = None,
        settings: Mapping[str, str] | None = None,
        shaped: Sequence[int] = (),
        routes: Mapping[int | str, int] | None = None,
        dscp: str = "",
        ipv6: bool = False,
        folder: str | None = None,
        clock: str | None = None,
        **params: Any,
    ) -> None:
        # A bmv2 that has Thrift serves it on every address of its namespace.
        super().__init__(name, **{**params, "inNamespace": True})
        self.discipline = discipline
        self.settings = dict(settings or {})
        self.shaped = list(shaped)
        self.routes = dict(routes or {})
        self.dscp = dscp
        self.ipv6 = ipv6
        self.clock = steady_clock() if clock is None else clock
        self.temporary = folder is None
        self.folder = Path(folder or tempfile.mkdtemp(prefix="qdc-"))
        self.address = f"unix:{self.folder / name}.grpc"
        self.log = self.folder / f"{name}.log"
        self.process: subprocess.Popen[bytes] | None = None

    def wired(self) -> dict[int, Intf]:
        """The switch's interfaces, by port."""
        return {port: interface for port, interface in self.intfs.items() if interface.link}

    def start(self, controllers: Sequence[Any] = ()) -> None:
        """Start bmv2 and load the discipline."""
        command = ["simple_switch_grpc", "--no-p4", "--log-console", "-L", "warn"]
        if self.clock:
            preload = f"LD_PRELOAD={self.clock} {os.environ.get('LD_PRELOAD', '')}"
            command = ["env", preload, *command]
        routes: dict[int | str, int] = {}
        for port, interface in self.wired().items():
            link = interface.link
            peer = link.intf2 if link.intf1 is interface else link.intf1
            # bmv2 sizes its capture ring by the offloads that it finds, so they go first.
            plain(interface, keep_ipv6=False)
            plain(peer, keep_ipv6=self.ipv6)
            command += ["-i", f"{port}@{interface.name}"]
            if not isinstance(peer.node, Switch):
                routes[peer.MAC()] = port
        command += ["--", "--grpc-server-addr", self.address, "--cpu-port", str(CPU_PORT)]
        with self.log.open("wb") as log:
            self.process = self.popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        if self.discipline is not None:
            ports = list(self.wired())
            self.ctl(
                "load",
                "--retry=10s",
                f"--dscp={self.dscp}",
                *(f"--ports={port}" for port in ports),
                *(f"--port={port}" for port in self.shaped or ports),
                *(f"--route={source}={port}" for source, port in {**routes, **self.routes}.items()),
                *(f"--set={name}={value}" for name, value in self.settings.items()),
                "--",
                self.discipline,
            )

    def ctl(self, *args: str) -> str:
        """Run `qdc ctl` on this switch, and return what it prints."""
        command = ["qdc", "ctl", f"--address={self.address}", *args]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            raise RuntimeError(f"{self.name}: {done.stderr.strip()}")
        return done.stdout

    def stop(self, deleteIntfs: bool = True) -> None:  # noqa: N803
        """Stop bmv2 and remove its files."""
        if self.process is not None:
            self.process.kill()
            self.process.wait()
            self.process = None
        if self.temporary:
            shutil.rmtree(self.folder, ignore_errors=True)
        super().stop(deleteIntfs)
