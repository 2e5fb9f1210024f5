"""A light UDP flow that measures its own round trips, for `qdc lab`.

echo.py PORT                             answers
echo.py PORT ADDRESS TOS SECONDS LENGTH  asks, and prints the round trips as JSON
"""

from __future__ import annotations

import json
import random
import select
import socket
import struct
import sys
import time

PER_SECOND = 50
LAST_WAIT = 1.0  # seconds
STAMP = struct.Struct("d")


def answer(port: int) -> None:
    """Send each datagram back, for ever."""
    with socket.socket(type=socket.SOCK_DGRAM) as server:
        server.bind(("", port))
        while True:
            server.sendto(*server.recvfrom(65535))


def ask(port: int, address: str, tos: int, seconds: float, length: int) -> None:
    """Send datagrams at random times, so that they keep no step with the link."""
    sends, round_trips, times = [], [], []
    gaps = random.Random(port)
    with socket.socket(type=socket.SOCK_DGRAM) as client:
        client.setsockopt(socket.IPPROTO_IP, socket.IP_TOS, tos)
        start = due = time.monotonic()
        end = due + seconds
        while (now := time.monotonic()) < end + LAST_WAIT:
            if due <= now and due < end:
                client.sendto(STAMP.pack(now).ljust(length, b"\0"), (address, port))
                sends.append(now - start)
                due += gaps.expovariate(PER_SECOND)
            wake = due if due < end else end + LAST_WAIT
            if select.select([client], [], [], max(0, wake - now))[0]:
                (stamp,) = STAMP.unpack_from(client.recv(65535))
                round_trips.append(time.monotonic() - stamp)
                times.append(stamp - start)
    print(json.dumps({"sends": sends, "round_trips": round_trips, "times": times}))


if __name__ == "__main__":
    if len(sys.argv) == 2:
        answer(int(sys.argv[1]))
    else:
        ask(int(sys.argv[1]), sys.argv[2], int(sys.argv[3]), float(sys.argv[4]), int(sys.argv[5]))
