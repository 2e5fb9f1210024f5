"""Sets a Tofino up for a queueing discipline. Run it with `bfshell -b`.

The shell provides the name `bfrt`. Everything is inside one function, so the script
needs nothing of the scope in which the shell runs it.
"""


def set_up(bfrt: "object", setup: "dict[str, object]") -> None:
    """Writes the tables, the traffic manager and the packet generator."""
    from typing import Any, cast

    root, config = cast(Any, bfrt), cast("dict[str, Any]", setup)
    fixed = getattr(root, config["chip"])

    def write_tables() -> None:
        pipe = getattr(root, config["program"]).pipe
        for entries in config["tables"]:
            table = getattr(getattr(pipe, entries["control"]), entries["table"])
            table.clear()
            add = getattr(table, "add_with_" + entries["action"])
            names = [entries["key"], *entries["parameters"]]
            for row in entries["rows"]:
                add(**{name: row[i] for i, name in enumerate(names)})

    def shape(port: int, manager: "dict[str, Any]") -> None:
        device = fixed.tm.cfg.get(print_ents=False).data
        # A packet's last cell is partly empty.
        cells = manager["depth_bytes"] // device[b"cell_size_bytes"] + manager["depth_packets"]
        total = device[b"total_cells"]
        if cells > total:
            print(f"warning: port {port} can need {cells} cells, and the switch has {total}")
            cells = total
        pipe = port >> 7
        group = fixed.tm.port.cfg.get(dev_port=port, pipe=pipe, print_ents=False).data
        for queue in manager["queues"]:
            where = {
                "pipe": pipe,
                "pg_id": group[b"pg_id"],
                "pg_queue": group[b"egress_qid_queues"][queue["id"]],
            }
            priority = str(queue["level"])
            fixed.tm.queue.sched_cfg.mod(**where, min_priority=priority, max_priority=priority)
            fixed.tm.queue.buffer.mod_with_shared_pool(
                **where, pool_id="EG_APP_POOL_0", pool_max_cells=cells, dynamic_baf="DISABLE"
            )
        fixed.tm.port.sched_shaping.mod(
            dev_port=port,
            unit="BPS",
            provisioning="UPPER",
            max_rate=manager["shaper_kbps"],
            max_burst_size=manager["shaper_burst_bytes"],
        )
        fixed.tm.port.sched_cfg.mod(dev_port=port, max_rate_enable=True)

    def refresh(generator: "dict[str, int]", pipes: "set[int]") -> None:
        length = 64
        for pipe in sorted(pipes):
            fixed.pktgen.port_cfg.mod(dev_port=pipe << 7 | generator["port"], pktgen_enable=True)
        fixed.pktgen.pkt_buffer.mod(
            pkt_buffer_offset=0, pkt_buffer_size=length, buffer=[0] * length
        )
        channel = {} if config["chip"] == "tf1" else {"assigned_chnl_id": generator["port"]}
        # An application takes new settings only while it is off.
        for enabled in (False, True):
            fixed.pktgen.app_cfg.mod_with_trigger_timer_periodic(
                app_id=0,
                app_enable=enabled,
                timer_nanosec=generator["period_ns"],
                pkt_len=length,
                pkt_buffer_offset=0,
                pipe_local_source_port=generator["port"],
                increment_source_port=False,
                batch_count_cfg=0,
                packets_per_batch_cfg=generator["packets"] - 1,
                **channel,
            )

    manager = config["traffic_manager"]
    for port in manager["ports"]:
        shape(port, manager)
    write_tables()
    if config["packet_generator"]["packets"] > 0:
        # State is in the pipe that a frame comes in by, which may be any that has a port.
        inputs = [row[0] for t in config["tables"] if t["table"] == "by_port" for row in t["rows"]]
        outputs = [
            row[1] for t in config["tables"] if t["action"] == "forward" for row in t["rows"]
        ]
        refresh(
            config["packet_generator"], {port >> 7 for port in manager["ports"] + inputs + outputs}
        )
    root.complete_operations()
