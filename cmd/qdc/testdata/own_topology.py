"""Two hosts around a QdcSwitch. A backlog that starts with a short frame and goes on with
full ones, of every kind, must come out as it went in. Then the switch must fall idle."""

from __future__ import annotations

import os
import socket
import subprocess
import sys
import time
from pathlib import Path

from mininet.net import Mininet
from qdc_mininet import QdcSwitch

ADDRESSES = bytes.fromhex("000000000002 000000000001")
KINDS = ["0806", "0800 4500", "86dd 6000", "8100 0005 0800 4500"]
FRAMES = [
    (ADDRESSES + bytes.fromhex(KINDS[n % 4]) + bytes(range(n, 250)) * 8)[: 1514 if n else 60]
    for n in range(41)
]
PACKET_AUXDATA = 8


def wire(interface: str) -> socket.socket:
    """Open an interface for whole frames."""
    raw = socket.socket(socket.AF_PACKET, socket.SOCK_RAW, socket.htons(3))
    raw.bind((interface, 0))
    return raw


def receive() -> None:
    """Compare what arrives with what was sent."""
    raw = wire("h2-eth0")
    raw.setsockopt(263, PACKET_AUXDATA, 1)
    raw.settimeout(30)
    print("ready", flush=True)
    for n, want in enumerate(FRAMES):
        got, ((_, _, extra),), _, _ = raw.recvmsg(2000, 64)
        if tag := int.from_bytes(extra[16:18], sys.byteorder):  # the kernel takes it off
            got = got[:12] + b"\x81\x00" + tag.to_bytes(2, "big") + got[12:]
        assert got == want, f"frame {n} came out as {got.hex()}"
    print(len(FRAMES), "frames came out whole")


def send() -> None:
    """Send faster than the link, but not so fast that the capture loses any."""
    raw = wire("h1-eth0")
    for frame in FRAMES:
        raw.send(frame)
        time.sleep(0.0002)


def cpu_ticks(process: int) -> int:
    """The processor time of a process so far, in hundredths of a second."""
    return sum(map(int, Path(f"/proc/{process}/stat").read_text().rsplit(")")[-1].split()[11:13]))


def main() -> None:
    """Build the network, and run the two ends."""
    Mininet.inited = True
    net = Mininet(switch=QdcSwitch, controller=None, autoSetMacs=True)
    switch = net.addSwitch("s1", discipline="dsf", settings={"rate": "2Mbit/s"}, shaped=[2])
    for name in ("h1", "h2"):
        net.addLink(net.addHost(name), switch)
    net.start()
    switch.ctl("set", "rate=500kbit/s", "targets=1s,2s,3s,4s")
    this = [sys.executable, "-B", os.path.abspath(__file__)]
    receiver = net["h2"].popen([*this, "receive"], stderr=subprocess.STDOUT, text=True)
    receiver.stdout.readline()
    net["h1"].pexec([*this, "send"])
    print(receiver.communicate()[0], switch.ctl("counters"))
    time.sleep(0.2)
    before = cpu_ticks(switch.process.pid)
    time.sleep(1)
    idle = cpu_ticks(switch.process.pid) - before
    print(f"the idle switch used {idle}% of a core")
    net.stop()
    assert idle < 10, "a carrier still laps"


{"": main, "send": send, "receive": receive}["".join(sys.argv[1:])]()
