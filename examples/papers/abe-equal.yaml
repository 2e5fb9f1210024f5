# Section 6.1 of the ABE thesis: as many green TCP flows as blue ones, with one round trip.
duration: 300s
seeds: 1-5
rtt: 200ms

links:
  rate: 10Mbit/s
  discipline: $queue.discipline

flows:
  - &blue
    name: blue
    class: 1
    count: $flows
    congestion: newreno
    length: 1000
    initial_window: 2
    delayed_ack: false
    timestamps: false
    jitter: 10ms
    start: 0s-1s
  - {<<: *blue, name: green, class: 0, congestion: $queue.green, ecn: $queue.ecn, pacing: $queue.pacing}

sweep:
  flows: [3, 10, 30, 60]
  queue:
    - {label: FIFO, green: newreno, discipline: {name: fifo, set: {buffer: 250kB}}}
    - {label: Threshold, green: newreno, discipline: {name: threshold, set: &room {buffer: 250kB, green_delay: 100ms}}}
    - {label: "DSD, g = 1", green: newreno, discipline: {name: dsd, set: *room}}
    - {label: DSD, green: newreno, discipline: {name: dsd, set: *room, control: true}}
    - {label: "DSD, no virtual test", green: newreno, discipline: {name: dsd, set: {<<: *room, virtual_test: false}, control: true}}
    - {label: Green at back, green: newreno, discipline: {name: dsd_green_at_back, set: *room, control: true}}
    - {label: Blue pushed up, green: newreno, discipline: {name: dsd_blue_pushed_up, set: *room, control: true}}
    - {label: FQ-CoDel, green: newreno, discipline: fq_codel}
    - {label: DualPI2, green: newreno, discipline: dualpi2}
    - {label: "DualPI2, green is L4S", green: dctcp, ecn: l4s, pacing: true, discipline: dualpi2}
