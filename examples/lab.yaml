# A near and a far TCP flow on one link, beside a call. Both qdc sim and qdc lab can run this.
duration: 20s
warmup: 4s

links:
  - rate: 10Mbit/s
    discipline: $discipline

flows:
  - {name: near, congestion: reno, rtt: 10ms}
  - {name: far, congestion: reno, rtt: 60ms}
  - {name: call, kind: echo, length: 200, rtt: 10ms}

sweep:
  discipline: [fq_codel, fifo]
