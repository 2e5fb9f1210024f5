# Section VI-C of the DSF paper: voice, video, downloads and other traffic, as in its Table II.
duration: 60s
warmup: 5s
seeds: 1-20
rtt: 20ms

links:
  rate: $size.rate
  discipline: $queue.discipline

flows:
  - {name: voice, kind: udp, class: 0, count: $size.x160, rate: 64kbit/s, length: 200, poisson: true, ecn: $queue.voice}
  # A sender that pauses is on half of the time, at twice the paper's mean rate.
  - &video {name: video, kind: udp, class: 2, count: $size.x160, rate: 384kbit/s, length: 1000, on: 100ms, off: 100ms, shape: 1.6, start: 0s-1s}
  - &other {<<: *video, name: other 5 ms, class: 0, count: $size.x16, rate: 300kbit/s, shape: 1.4, ecn: $queue.voice}
  - {<<: *other, name: other 20 ms, class: 1, ecn: off}
  - {<<: *other, name: other 100 ms, class: 2, ecn: off}
  - {<<: *other, name: other 200 ms, class: 3, ecn: off}

  - &near {name: near endless, class: $queue.near, count: $size.x5, congestion: newreno, sack: false, start: 0s-1s}
  - {<<: *near, name: near small, kind: web, count: $size.x20, size: 10kB, off: 100ms}
  - {<<: *near, name: near medium, kind: web, count: $size.x10, size: 100kB, off: 100ms}
  - {<<: *near, name: near large, kind: web, size: 1000kB, off: 100ms}
  - &far {<<: *near, name: far endless, class: 3, rtt: 200ms}
  - {<<: *far, name: far small, kind: web, count: $size.x20, size: 10kB, off: 100ms}
  - {<<: *far, name: far medium, kind: web, count: $size.x10, size: 100kB, off: 100ms}
  - {<<: *far, name: far large, kind: web, size: 1000kB, off: 100ms}

sweep:
  # Each count of Table II, scaled with the rate.
  size:
    - {label: 100, rate: 100Mbit/s, x5: 5, x10: 10, x16: 16, x20: 20, x160: 160}
    - {label: 200, rate: 200Mbit/s, x5: 10, x10: 20, x16: 32, x20: 40, x160: 320}
    - {label: 400, rate: 400Mbit/s, x5: 20, x10: 40, x16: 64, x20: 80, x160: 640}
  queue:
    - {label: FIFO 5 ms, near: 3, discipline: {name: fifo, set: {buffer: 5ms}}}
    - {label: FIFO 20 ms, near: 3, discipline: {name: fifo, set: {buffer: 20ms}}}
    - {label: FIFO 100 ms, near: 3, discipline: {name: fifo, set: {buffer: 100ms}}}
    - {label: FIFO 200 ms, near: 3, discipline: {name: fifo, set: {buffer: 200ms}}}
    - {label: Regular DSF, near: 3, discipline: &dsf {name: dsf, set: {targets: [5ms, 20ms, 100ms, 200ms]}}}
    - {label: Impatient DSF, near: 1, discipline: *dsf}
    - {label: FQ-CoDel, near: 3, discipline: fq_codel}
    - {label: DualPI2, near: 3, discipline: dualpi2, voice: l4s}
