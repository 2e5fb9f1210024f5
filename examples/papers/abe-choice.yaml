# Sections 2.7 and 2.8 of the ABE thesis: one adaptive source picks its colour, among blue rivals.
# The thesis gives no set-up, so this is the network of its section 6.2.
duration: 300s
warmup: 30s
seeds: 1-5

links:
  rate: 5Mbit/s
  discipline: $choice.discipline

flows:
  - {name: source, kind: tfrc, class: $choice.class, rtt: 100ms, length: 1000, jitter: 1600us, start: 0s-1s}
  - {name: rivals, class: 1, count: $rivals, rtt: 100ms-160ms, congestion: newreno, length: 1000, initial_window: 2, delayed_ack: false,
    timestamps: false, jitter: 1600us, start: 0s-1s}

sweep:
  rivals: [3, 10, 30]
  choice:
    - {label: Green, class: 0, discipline: &dsd {name: dsd, set: {buffer: 60kB, green_delay: 48ms}, control: true, tune: {round_trip: 20ms}}}
    - {label: Blue, class: 1, discipline: *dsd}
    - {label: FQ-CoDel, discipline: fq_codel}
    - {label: DualPI2, discipline: dualpi2}
