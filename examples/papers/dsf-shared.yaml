# Appendix B of the DSF paper: what a short shared queue costs twenty downloads, beside a call.
duration: 60s
warmup: 5s
seeds: 1-20
rtt: 60ms

links:
  rate: 100Mbit/s
  discipline: $queue.discipline

flows:
  - {name: downloads, kind: web, class: 1, count: 20, size: 1MB, off: 100ms, congestion: newreno, start: 0s-1s}
  - {name: call, kind: udp, class: 0, rate: 64kbit/s, length: 200, poisson: true, ecn: $queue.call}

sweep:
  queue:
    - {label: FIFO 1 ms, discipline: {name: fifo, set: {buffer: 1ms}}}
    - {label: FIFO 20 ms, discipline: {name: fifo, set: {buffer: 20ms}}}
    - {label: FIFO 50 ms, discipline: {name: fifo, set: {buffer: 50ms}}}
    - {label: FIFO 70 ms, discipline: {name: fifo, set: {buffer: 70ms}}}
    - {label: FIFO 100 ms, discipline: {name: fifo, set: {buffer: 100ms}}}
    - {label: FIFO 200 ms, discipline: {name: fifo, set: {buffer: 200ms}}}
    - {label: FIFO 750 ms, discipline: {name: fifo, set: {buffer: 750ms}}}
    - {label: CoDel 1 µs, discipline: {name: ns3::CoDelQueueDisc, set: {Interval: 1us}}} # ours takes no interval below its target
    - {label: CoDel 10 ms, discipline: {name: codel, set: {interval: 10ms}}}
    - {label: CoDel 100 ms, discipline: codel}
    - {label: CoDel 500 ms, discipline: {name: codel, set: {interval: 500ms}}}
    - {label: DSF, discipline: {name: dsf, set: {targets: [5ms, 200ms]}}}
    - {label: FQ-CoDel, discipline: fq_codel}
    - {label: DualPI2, discipline: dualpi2, call: l4s}
