# Section 7.6 of the ABE thesis: long flows cross two bottlenecks, and short flows cross one.
duration: 300s
warmup: 30s
seeds: 1-4

links:
  - {name: first, rate: 5Mbit/s, discipline: $queue}
  - {name: second, rate: 5Mbit/s, discipline: $queue}

flows:
  - &long
    name: long blue
    class: 1
    count: 5
    rtt: 280ms # each bottleneck adds 100 ms, which gives the short flows the thesis's 180 ms
    congestion: newreno
    length: 1000
    initial_window: 2
    delayed_ack: false
    timestamps: false
    access: 10Mbit/s
    start: 0s-1s
  - {<<: *long, name: long green, class: 0}
  - {<<: *long, name: first blue, links: first, rtt: 180ms, count: $mix.first_blue}
  - {<<: *long, name: first green, links: first, rtt: 180ms, count: $mix.first_green, class: 0}
  - {<<: *long, name: second blue, links: second, rtt: 180ms, count: $mix.second_blue}
  - {<<: *long, name: second green, links: second, rtt: 180ms, count: $mix.second_green, class: 0}

sweep:
  mix:
    - {label: equal, first_blue: 5, first_green: 5, second_blue: 5, second_green: 5}
    # The thesis's text and the caption of its Figure 7.11 give the unequal case differently.
    - {label: text, first_blue: 4, first_green: 4, second_blue: 1, second_green: 4}
    - {label: caption, first_blue: 1, first_green: 4, second_blue: 4, second_green: 1}
  queue:
    # Flat best effort is the same queue with the same RED, where green is treated as blue is.
    - {label: Flat, name: abe_edf, set: {buffer: 60kB, green_delay: 60kB, offset: 0s, drop_bias: 1}}
    - {label: ABE/EDF, name: abe_edf, set: {buffer: 60kB, green_delay: 11kB}, control: true}
    - {label: FQ-CoDel, name: fq_codel}
    - {label: DualPI2, name: dualpi2}
