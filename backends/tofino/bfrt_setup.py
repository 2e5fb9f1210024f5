"""Sets a Tofino up for a queueing discipline. Add the ports, and then run it with `bfshell -b`.

The shell provides the name `bfrt`. Everything is inside one function, so the script
needs nothing of the scope in which the shell runs it.
"""


def set_up(bfrt: "object", setup: "dict[str, object]") -> None:
    """Writes the tables, the traffic manager and the packet generator."""
    from typing import Any, cast

    root, config = cast(Any, bfrt), cast("dict[str, Any]", setup)
    fixed = getattr(root, config["chip"])
    manager = config["traffic_manager"]
    # The discipline's queues have this pool to themselves, so other ports can't fill it.
    own_pool = "EG_APP_POOL_1"

    def find_pipeline() -> Any:
        # The shell puts "p4_" before a program's name if it has another use for that name.
        for name in (config["program"], "p4_" + config["program"]):
            if name in root.p4_programs_list:
                return getattr(root, name).pipe
        raise RuntimeError(f"the switch doesn't run the program {config['program']}")

    def find_queues(port: int) -> "list[dict[str, int]]":
        group = fixed.tm.port.cfg.get(dev_port=port, print_ents=False).data
        numbers = [group[b"egress_qid_queues"][queue["id"]] for queue in manager["queues"]]
        if len(set(numbers)) < len(numbers):
            raise RuntimeError(f"port {port} has fewer than {len(numbers)} queues")
        return [{"pipe": port >> 7, "pg_id": group[b"pg_id"], "pg_queue": n} for n in numbers]

    def write_tables(pipeline: Any) -> None:
        for entries in config["tables"]:
            table = getattr(getattr(pipeline, entries["control"]), entries["table"])
            table.clear()
            add = getattr(table, "add_with_" + entries["action"])
            # The shell changes some parameters' names, but not their order.
            for row in entries["rows"]:
                add(*row)

    def size_pools() -> int:
        """Makes room for every port's backlog, and returns the cells that each port has."""
        device = fixed.tm.cfg.get_default(print_ent=False).data
        ports = len(manager["ports"])
        # A packet's last cell is partly empty, and the chip counts a pool in eights of cells.
        need = manager["depth_bytes"] // device[b"cell_size_bytes"] + manager["depth_packets"]
        spare = (device[b"total_cells"] - config["reserved_cells"]) // ports // 8 * 8
        cells = min(-(-need // 8) * 8, spare)
        if need > cells:
            print(f"warning: each port can need {need} cells, and the switch can spare {cells}")
        fixed.tm.pool.cfg.mod(pool=own_pool, size_cells=cells * ports)

        def size_of(pool: str) -> int:
            return int(fixed.tm.pool.cfg.get(pool=pool, print_ents=False).data[b"size_cells"])

        # A waiting packet also counts against its input port, which gets 80% of the ingress pool.
        waiting = cells * ports + size_of("EG_APP_POOL_0")
        ingress = min(-(-waiting * 5 // 32) * 8, device[b"total_cells"])
        if ingress > size_of("IG_APP_POOL_0"):
            fixed.tm.pool.cfg.mod(pool="IG_APP_POOL_0", size_cells=ingress)
        return int(cells)

    def shape(port: int, queues: "list[dict[str, int]]", cells: int) -> None:
        for i, queue in enumerate(queues):
            level = str(manager["queues"][i]["level"])
            fixed.tm.queue.sched_cfg.mod(**queue, min_priority=level, max_priority=level)
            fixed.tm.queue.buffer.mod_with_shared_pool(
                **queue, pool_id=own_pool, pool_max_cells=cells, dynamic_baf="DISABLE"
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
        configure = fixed.pktgen.app_cfg.mod_with_trigger_timer_periodic
        # An application takes a new kind of trigger only while it is off.
        configure(app_id=0, app_enable=False)
        for pipe in sorted(pipes):
            fixed.pktgen.port_cfg.mod(dev_port=pipe << 7 | generator["port"], pktgen_enable=True)
        fixed.pktgen.pkt_buffer.mod(
            pkt_buffer_offset=0, pkt_buffer_size=length, buffer=[0] * length
        )
        channel = {} if config["chip"] == "tf1" else {"assigned_chnl_id": generator["port"]}
        configure(
            app_id=0,
            app_enable=True,
            timer_nanosec=generator["period_ns"],
            pkt_len=length,
            pkt_buffer_offset=0,
            pipe_local_source_port=generator["port"],
            increment_source_port=False,
            batch_count_cfg=0,
            packets_per_batch_cfg=generator["packets"] - 1,
            **channel,
        )

    # These only read, so a switch that doesn't suit the set-up is left as it was.
    pipeline = find_pipeline()
    queues = {port: find_queues(port) for port in manager["ports"]}
    cells = size_pools()
    for port in manager["ports"]:
        shape(port, queues[port], cells)
    write_tables(pipeline)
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
