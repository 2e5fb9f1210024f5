# Section 3.5.7 of the QLBP thesis: long and short flows come through ten access routers to a core link.
duration: 2000s
warmup: 200s
seeds: 1-3
rtt: 84ms-120ms

links:
  - {name: a0, discipline: $pacers.first}
  - {name: a1, discipline: $pacers.first}
  - {name: a2, discipline: $pacers.first}
  - {name: a3, discipline: $pacers.first}
  - {name: a4, discipline: $pacers.first}
  - {name: a5, discipline: $pacers.last}
  - {name: a6, discipline: $pacers.last}
  - {name: a7, discipline: $pacers.last}
  - {name: a8, discipline: $pacers.last}
  - {name: a9, discipline: $pacers.last}
  - {name: core, discipline: fifo, set: {buffer: $buffer}}

flows:
  - &long
    name: long0
    links: [a0, core]
    count: $load.long
    congestion: newreno
    length: 1000
    window: 32
    initial_window: 2
    delayed_ack: false
    timestamps: false
    access: 100Mbit/s
    start: 0s-100s
  # Each burst is a connection, of 20 segments on average. At 67.3 kbit/s they are 2.25 s apart.
  - &short {<<: *long, name: short0, kind: web, count: $load.short, window: 64, size: 18920B, rate: $load.rate}
  - {<<: *long, name: long1, links: [a1, core]}
  - {<<: *short, name: short1, links: [a1, core]}
  - {<<: *long, name: long2, links: [a2, core]}
  - {<<: *short, name: short2, links: [a2, core]}
  - {<<: *long, name: long3, links: [a3, core]}
  - {<<: *short, name: short3, links: [a3, core]}
  - {<<: *long, name: long4, links: [a4, core]}
  - {<<: *short, name: short4, links: [a4, core]}
  - {<<: *long, name: long5, links: [a5, core]}
  - {<<: *short, name: short5, links: [a5, core]}
  - {<<: *long, name: long6, links: [a6, core]}
  - {<<: *short, name: short6, links: [a6, core]}
  - {<<: *long, name: long7, links: [a7, core]}
  - {<<: *short, name: short7, links: [a7, core]}
  - {<<: *long, name: long8, links: [a8, core]}
  - {<<: *short, name: short8, links: [a8, core]}
  - {<<: *long, name: long9, links: [a9, core]}
  - {<<: *short, name: short9, links: [a9, core]}

sweep:
  # The counts are those of each router.
  load:
    - {label: 100 short, long: 0, short: 10, rate: 67.3kbit/s}
    - {label: "20 long, 100 short", long: 2, short: 10, rate: 67.3kbit/s}
    - {label: "20 long, 900 short", long: 2, short: 90, rate: 67.3kbit/s}
    - {label: "40 long, 100 short", long: 4, short: 10, rate: 67.3kbit/s}
    - {label: "40 long, 900 short", long: 4, short: 90, rate: 67.3kbit/s}
    - {label: "40 long, 100 rare", long: 4, short: 10, rate: 15.1kbit/s}
    - {label: "40 long, 900 rare", long: 4, short: 90, rate: 15.1kbit/s}
  buffer: [5kB, 20kB, 40kB, 100kB]
  pacers:
    - {label: None, first: &plain {name: fifo, set: {buffer: 2000kB}}, last: *plain}
    - {label: All, first: &pacer {name: qlbp, set: {min_rate: 1Mbit/s, max_rate: 100Mbit/s, limit: 2000, cutoff: 40}}, last: *pacer}
    - {label: Half, first: *pacer, last: *plain}
