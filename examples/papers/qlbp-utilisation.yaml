# Sections 3.5.5 and 3.5.6 of the QLBP thesis: four access routers feed a core link with a tiny buffer.
duration: 1000s
warmup: 200s
seeds: 1-3
rtt: 84ms-120ms

links:
  - {name: a1, discipline: $pacing.access}
  - {name: a2, discipline: $pacing.access}
  - {name: a3, discipline: $pacing.access}
  - {name: a4, discipline: $pacing.access}
  - {name: core, discipline: fifo, set: {buffer: $buffer}}

flows:
  - &senders
    links: [a1, core]
    count: 10
    congestion: newreno
    length: 1000
    window: 32
    initial_window: 2
    delayed_ack: false
    timestamps: false
    pacing: $pacing.tcp
    access: 100Mbit/s
    start: 0s-100s
  - {<<: *senders, links: [a2, core]}
  - {<<: *senders, links: [a3, core]}
  - {<<: *senders, links: [a4, core]}

sweep:
  buffer: [1kB, 5kB, 10kB, 20kB, 40kB, 100kB]
  pacing:
    - {label: None, access: &plain {name: fifo, set: {buffer: 2000kB}}}
    - {label: Paced TCP, access: *plain, tcp: even}
    - {label: Qmax 10, access: {name: qlbp, set: &pacer {min_rate: 1Mbit/s, max_rate: 100Mbit/s, limit: 2000, cutoff: 10}}}
    - {label: Qmax 40, access: {name: qlbp, set: {<<: *pacer, cutoff: 40}}}
    - {label: Qmax 80, access: {name: qlbp, set: {<<: *pacer, cutoff: 80}}}
    - {label: Qmax 160, access: {name: qlbp, set: {<<: *pacer, cutoff: 160}}}
