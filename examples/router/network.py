"""Runs TCP and UDP both ways through the router, with every decision audited.

    h1 10.0.1.1 --1 s1 2-- 10.0.2.1 h2

network.py CONTROLLER ARGUMENT...    The controller is also given the switch's address, first.
"""

from __future__ import annotations

import subprocess
import sys

from mininet.net import Mininet
from qdc_mininet import QdcSwitch


def run(net: Mininet, controller: list[str]) -> int:
    """Load the router, give both its ports the discipline, and return the audit's exit status."""
    switch = net["s1"]
    subprocess.run([controller[0], switch.address, *controller[1:]], check=True)
    load = ["qdc", "ctl", "load", "dsf", "--library", "--port=1,2", "--set=rate=4Mbit/s"]
    command = [*load, "--audit=9s", "--retry=10s", f"--address={switch.address}"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as audit:
        assert audit.stderr is not None
        print(audit.stderr.readline(), end="", flush=True)  # it says when it is ready
        client = "iperf3 --client 10.0.2.1 --time 4 --bidir --interval 0 --connect-timeout 5000"
        udp = f"{client} --port 5202 --udp --length 200 --bitrate 100k"
        # UDP goes first, since iperf3 sends its greeting only once, and a full queue may drop that.
        both = f"({udp} & sleep 1; {client}; wait)"
        print(net["h1"].cmd(f"{both} | grep 'receiver\\|error'"), flush=True)
        print(audit.stderr.read(), end="")
    print(switch.ctl("set", "--port=1", "overhead=24B"), switch.ctl("counters"), sep="")
    return audit.returncode


def main() -> None:
    """Build the network, run the traffic, and remove the network."""
    Mininet.inited = True  # its set-up would raise limits of the whole machine
    net = Mininet(switch=QdcSwitch, controller=None)
    switch = net.addSwitch("s1")
    for n in (1, 2):
        host = net.addHost(f"h{n}", ip=f"10.0.{n}.1/24", mac=f"00:00:00:00:00:0{n}")
        net.addLink(host, switch, port2=n)
    try:
        net.start()
        for n, host in enumerate(net.hosts, 1):
            host.cmd(f"ip route add default via 10.0.{n}.254")
            host.setARP(f"10.0.{n}.254", f"02:00:00:00:00:0{n}")
        for port in (5201, 5202):
            net["h2"].cmd(f"iperf3 --server --one-off --port {port} >/dev/null &")
        sys.exit(run(net, sys.argv[1:]))
    finally:
        net.stop()


if __name__ == "__main__":
    main()
