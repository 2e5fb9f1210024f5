# Section 6.2 of the ABE thesis: blue TCP and green TCP-friendly flows of two round trips, and a constant rate.
duration: 300s
seeds: 1-5

links:
  rate: 5Mbit/s
  discipline: $queue

flows:
  - &blue
    name: near blue
    class: 1
    count: $mix.near_blue
    rtt: 100ms
    congestion: newreno
    length: 1000
    initial_window: 2
    delayed_ack: false
    timestamps: false
    access: 10Mbit/s
    jitter: 1600us # the time of one packet, so that no flow is locked out by its phase
    start: 0s-1s
  - {<<: *blue, name: far blue, count: $mix.far_blue, rtt: 160ms}
  - &green {name: near green, kind: tfrc, class: 0, count: $mix.near_green, rtt: 100ms, length: 1000, access: 10Mbit/s, jitter: 1600us, start: 0s-1s}
  - {<<: *green, name: far green, count: $mix.far_green, rtt: 160ms}
  - {<<: *green, name: constant, kind: udp, count: $mix.constant, rate: 1Mbit/s}

sweep:
  mix:
    - {label: equal, near_blue: 5, far_blue: 5, near_green: 5, far_green: 5, constant: 0}
    - {label: unequal, near_blue: 5, far_blue: 3, near_green: 3, far_green: 5, constant: 0}
    - {label: constant, near_blue: 5, far_blue: 5, near_green: 0, far_green: 0, constant: 1}
    - {label: all, near_blue: 5, far_blue: 5, near_green: 5, far_green: 5, constant: 1}
  queue:
    - {label: FIFO, name: fifo, set: {buffer: 60kB}}
    - &dsd {label: DSD, name: dsd, set: {buffer: 60kB, green_delay: 48ms}, control: true, tune: {round_trip: 20ms}}
    # The thesis gives a gain of 1.1, outside its own range. DSD above reads that as the slope K, and this takes the nearest gain.
    - {<<: *dsd, label: "DSD, gain 1", tune: {round_trip: 20ms, gain: 1}}
    - {label: FQ-CoDel, name: fq_codel}
    - {label: DualPI2, name: dualpi2}
