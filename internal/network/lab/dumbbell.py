"""The network of `qdc lab`. It runs in namespaces that vanish with it, and does what
qdc asks: one JSON object a line comes in on descriptor 3, and answers go out on 4.

    h1 --1\\
           s1 3-- [1 s2 2] -- h3
    h2 --2/
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from mininet.cli import CLI
from mininet.log import setLogLevel
from mininet.net import Mininet
from mininet.node import Switch
from qdc_mininet import QdcSwitch, plain

# A second address of h3. TCP asks for ECN on the route to it.
ECN_RECEIVER = "10.0.0.4"

requests = os.fdopen(3)
answers = os.fdopen(4, "w", buffering=1)


def tell(**message: Any) -> None:
    """Send qdc a message."""
    print(json.dumps(message), file=answers)


class Prompt(CLI):  # type: ignore[misc]
    """Mininet's prompt, with a way to change parameters under the audit."""

    def do_set(self, line: str) -> None:
        """Change the discipline's parameters: set NAME=VALUE ..."""
        tell(set=line.split())
        print(json.loads(requests.readline())["text"])


class Socket(Switch):  # type: ignore[misc]
    """A node with interfaces and no process. qdc itself forwards their frames."""

    def start(self, controllers: Any = ()) -> None:
        """Make both ends of each link carry frames as a wire does."""
        for interface in self.intfList():
            if interface.link:
                plain(interface.link.intf1, keep_ipv6=False)
                plain(interface.link.intf2, keep_ipv6=False)


def build(folder: str, layout: dict[str, Any]) -> Mininet:
    """Start the dumbbell, with a second node for a delay line if it is wanted."""
    delayed = layout["delayed"]
    Mininet.inited = True  # its set-up would raise limits of the whole machine
    net = Mininet(switch=Socket, controller=None, autoSetMacs=True)
    h1, h2, h3 = (net.addHost(f"h{n}") for n in (1, 2, 3))
    if layout["bmv2"]:
        last = net.addSwitch("s1", cls=QdcSwitch, folder=folder, clock=layout["clock"])
    else:
        last = net.addSwitch("s1", inNamespace=True)
    net.addLink(h1, last, port2=1)
    net.addLink(h2, last, port2=2)
    if delayed:
        first, last = last, net.addSwitch("s2", inNamespace=True)
        net.addLink(first, last, port1=3, port2=1)
    net.addLink(last, h3, port1=2 if delayed else 3)
    net.start()
    net.staticArp()  # a discipline may drop a reply, which costs a second
    h3.cmd(f"ip address add {ECN_RECEIVER}/32 dev h3-eth0")
    for host in (h1, h2):
        host.setARP(ECN_RECEIVER, h3.MAC())
        host.cmd(f"ip route add {ECN_RECEIVER} dev {host.name}-eth0 features ecn")
    for host in (h1, h2, h3):
        # A new namespace may inherit another setting. With 2, TCP uses ECN only when asked.
        host.cmd("sysctl -w net.ipv4.tcp_ecn=2")
    return net


def await_ports(host: Any, ports: list[int]) -> None:
    """Wait for the servers to open their ports."""
    for _ in range(3000):
        tables = (Path(f"/proc/{host.pid}/net/{kind}").read_text() for kind in ("tcp", "udp"))
        local = {line.split()[1][-4:] for table in tables for line in table.splitlines()}
        if all(f"{port:04X}" in local for port in ports):
            return
        time.sleep(0.02)
    raise RuntimeError("a traffic server did not start")


def run_flows(net: Mininet, folder: str, flows: list[dict[str, Any]]) -> list[str]:
    """Run each flow's server and client, and return what the clients print."""
    quiet = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": None}
    servers = [net[flow["receiver"]].popen(flow["server"], **quiet) for flow in flows]
    for host in net.hosts:
        await_ports(host, [flow["port"] for flow in flows if flow["receiver"] == host.name])
    outputs = [Path(folder, f"flow{n}") for n in range(len(flows))]
    clients = []
    tell(started=True)
    start = time.monotonic()
    for flow, output in sorted(zip(flows, outputs, strict=True), key=lambda pair: pair[0]["start"]):
        time.sleep(max(0, start + flow["start"] - time.monotonic()))
        with output.open("wb") as file:
            clients.append(net[flow["host"]].popen(flow["client"], **{**quiet, "stdout": file}))
    deadline = start + max(flow["patience"] for flow in flows)
    for client in clients:
        try:
            client.wait(max(0, deadline - time.monotonic()))
        except subprocess.TimeoutExpired:
            client.kill()
    for server in servers:
        server.kill()
    return [output.read_text() for output in outputs]


def frames_offered(switch: Any) -> int:
    """Count the frames that have reached the switch's interfaces."""
    rows = Path(f"/proc/{switch.pid}/net/dev").read_text().splitlines()[2:]
    fields = [row.replace(":", " ").split() for row in rows]
    return sum(int(row[2]) for row in fields if row[0] != "lo")


def main() -> None:
    """Build the network, and run the flows or the prompt once qdc has started the switch."""
    folder = sys.argv[1]
    setLogLevel("output")
    net = build(folder, json.loads(sys.argv[2]))
    before = frames_offered(net["s1"])
    tell(ready=True, pids={switch.name: switch.pid for switch in net.switches})
    request = json.loads(requests.readline())
    outputs = []
    if request["flows"]:
        outputs = run_flows(net, folder, request["flows"])
    else:
        tell(started=True)
        Prompt(net)
    tell(done=True, outputs=outputs, offered=frames_offered(net["s1"]) - before)
    requests.read()


if __name__ == "__main__":
    main()
