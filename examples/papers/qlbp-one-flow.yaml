# Sections 3.5.1 and 3.5.2 of the QLBP thesis: one flow goes through up to three pacers.
duration: 2s
warmup: 1s
seeds: 1-5
rtt: 100ms

links:
  - &pacer {name: p1, rate: 1Gbit/s, discipline: qlbp, set: {min_rate: 1.2Mbit/s, max_rate: 200Mbit/s, cutoff: 100}}
  - {<<: *pacer, name: p2}
  - {<<: *pacer, name: p3}
  - {name: narrow, rate: $rate, discipline: fifo, set: {buffer: 16kB}}

flows:
  - {links: $pacers.path, count: $sender.tcp, congestion: newreno, length: 1000, initial_window: 2, window: $sender.window, access: 1Gbit/s}
  - {links: $pacers.path, count: $sender.udp, kind: udp, length: 1000, rate: $sender.rate}

sweep:
  rate: [10Mbit/s, 1Mbit/s] # the thesis states both
  sender:
    - {label: Window 16, udp: 0, window: 16}
    - {label: Window 32, udp: 0, window: 32}
    - {label: Window 48, udp: 0, window: 48}
    - {label: 0.2 Mbit/s, tcp: 0, rate: 200kbit/s}
    - {label: 3 Mbit/s, tcp: 0, rate: 3Mbit/s}
  pacers:
    - {label: 0, path: [narrow]}
    - {label: 1, path: [p1, narrow]}
    - {label: 2, path: [p1, p2, narrow]}
    - {label: 3, path: [p1, p2, p3, narrow]}
