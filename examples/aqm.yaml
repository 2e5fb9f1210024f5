# Three disciplines and a rival, each under bulk transfers, web traffic and a call.
# Halfway through, the link loses half its rate.
duration: 20s
warmup: 2s
rtt: 30ms

links:
  - name: uplink
    rate: 10Mbit/s
    discipline: $discipline
    changes:
      - {at: 10s, rate: 5Mbit/s}

flows:
  - {name: near, congestion: cubic, count: 2}
  - {name: far, congestion: reno, rtt: 100ms}
  - {name: pages, kind: web, rate: 1Mbit/s, size: 30kB}
  - {name: call, kind: echo, length: 200}

sweep:
  discipline:
    - fifo
    - codel
    - fq_codel
    - {name: ns3::FqCoDelQueueDisc, set: {UseEcn: false}}
