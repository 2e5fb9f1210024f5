"""Two hosts around a QdcSwitch that has hindrance.c preloaded. Port 2 has the discipline.

hindered_switch.py LIBRARY flood|step|step-unsteadied
"""

from __future__ import annotations

import json
import os
import signal
import socket
import sys
import time
from pathlib import Path

from mininet.net import Mininet
from qdc_mininet import QdcSwitch

H1, H2, EVERYONE = "000000000001", "000000000002", "ffffffffffff"
# Only frames for the discipline are long, so a host's counters tell the two kinds apart.
SHORT, LONG = 60, 1000


class HinderedSwitch(QdcSwitch):
    """Only the switch's own process gets the library."""

    def popen(self, command, **params):
        if "simple_switch_grpc" in command:
            at = command.index("simple_switch_grpc")
            preload = ["sh", "-c", 'LD_PRELOAD="$LD_PRELOAD $0" exec "$@"', sys.argv[1]]
            command = command[:at] + preload + command[at:]
        return super().popen(command, **params)


def send(interface, rounds, pause, *frames):
    """Send the frames in turn. Each is DESTINATION:LENGTH."""
    raw = socket.socket(socket.AF_PACKET, socket.SOCK_RAW)
    raw.bind((interface, 0))
    pairs = [frame.split(":") for frame in frames]
    data = [bytes.fromhex(to + "020000000009 88b5").ljust(int(n), b"\0") for to, n in pairs]
    for _ in range(int(rounds)):
        for frame in data:
            raw.send(frame)
        time.sleep(float(pause))


def start_sending(host, *args):
    this = [sys.executable, "-B", os.path.abspath(__file__)]
    return host.popen([*this, "send", host.intf().name, *map(str, args)])


def received(host):
    """The bytes and the frames that a host's interface has counted."""
    row = next(r for r in Path(f"/proc/{host.pid}/net/dev").read_text().splitlines() if "eth0" in r)
    return [int(word) for word in row.split(":")[1].split()[:2]]


def arrived(host):
    """The short and the long frames that have reached a host since the switch started."""
    size, frames = (now - then for now, then in zip(received(host), host.chatter, strict=True))
    long = (size - frames * SHORT) // (LONG - SHORT)
    return frames - long, long


def settled(net):
    """What has reached each host once nothing more comes. Asking the switch would wake it."""
    before, now = None, []
    while now != before:
        time.sleep(1.5)
        before, now = now, [arrived(host) for host in net.hosts]
    return now


def flood(net, switch):
    senders = [
        start_sending(net["h1"], 600, 0.002, f"{H2}:{LONG}", *[f"{EVERYONE}:{SHORT}"] * 5),
        start_sending(net["h2"], 600, 0.002, *[f"{H1}:{SHORT}", f"{EVERYONE}:{SHORT}"] * 3),
    ]
    for sender in senders:
        sender.wait()
    at_h1, at_h2 = settled(net)
    counters = json.loads(switch.ctl("counters", "--json"))
    print(at_h1, at_h2, counters)
    (link,) = counters["links"]
    (fates,) = link["classes"].values()
    assert at_h2[1] == fates.pop("sent") > 0, "a frame that was sent never came"
    assert link["parked_frames"] == 0, "the link stalled"
    assert counters["crowded_out"].keys() == {"flooded", "port_1"}, "the flood filled no queue"
    counted = [*at_h1, *at_h2, *fates.values(), *link["lost"].values()]
    assert sum(counted) + sum(counters["crowded_out"].values()) == counters["received"]
    print("every frame is accounted for")


def step(net, switch):
    switch.ctl("set", "rate=400kbit/s")
    sender = start_sending(net["h1"], 100, 0.001, f"{H2}:{LONG}")
    while arrived(net["h2"])[1] < 5:
        time.sleep(0.005)
    switch.process.send_signal(signal.SIGUSR2)
    sender.wait()
    delivered = settled(net)[1][1]
    print(delivered, "of 100 frames came" if delivered == 100 else "frames came, and it froze")
    if delivered == 100:
        print(switch.ctl("counters"))


def main(_library, trial):
    Mininet.inited = True
    net = Mininet(switch=HinderedSwitch, controller=None, autoSetMacs=True)
    settings = {"rate": "2Mbit/s", "buffer": "200kB"}
    clock = "" if trial == "step-unsteadied" else None
    switch = net.addSwitch("s1", discipline="fifo", settings=settings, shaped=[2], clock=clock)
    for name in ("h1", "h2"):
        net.addLink(net.addHost(name), switch)
    net.start()
    for host in net.hosts:
        host.chatter = received(host)  # IPv6 speaks before it is turned off
    try:
        (flood if trial == "flood" else step)(net, switch)
    finally:
        net.stop()


if sys.argv[1] == "send":
    send(*sys.argv[2:])
else:
    main(*sys.argv[1:])
