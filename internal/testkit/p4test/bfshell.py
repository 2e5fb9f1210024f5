"""Stands in for Tofino's bfshell and its driver, and refuses what they refuse.

    bfshell.py STEM [BFRT_JSON]

It runs STEM_setup.py twice on a switch that has the program STEM.p4, and prints the calls
that the first run makes to the traffic manager and the packet generator. Then it checks
that the switch is as STEM_setup.json asks. The program's tables come from the compiler's
BFRT_JSON if that is given, and otherwise from the P4 text.

The names, types, limits and defaults are those of p4lang/open-p4studio's bf-drivers.
"""

from __future__ import annotations

import json
import keyword
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from types import SimpleNamespace
from typing import Any

# A field's type is a width in bits, bool, a list of bytes, or the strings that it may be.
Fields = dict[str, Any]
Values = dict[str, Any]

LEVELS = ("LOW", *"01234567", "HIGH")
EGRESS_POOLS = tuple(f"EG_APP_POOL_{n}" for n in range(4))
POOLS = (*EGRESS_POOLS, *(f"IG_APP_POOL_{n}" for n in range(4)))
BURST_FACTORS = ("1.5%", "3%", "6%", "11%", "20%", "33%", "50%", "66%", "80%", "DISABLE")
# The shell renames a program that has one of its own names. These are some of them.
SHELL_NAMES = ("port", "pre", "mirror", "pktgen", "tf1", "tf2", "info", "dump", "copy", "json")


class RefusedError(Exception):
    """The shell or the driver would refuse the call."""


def require(holds: object, complaint: str) -> None:
    """Refuse unless something holds."""
    if not holds:
        raise RefusedError(complaint)


@dataclass
class Chip:
    """A generation of Tofino, as the driver leaves it at its start."""

    cell_bytes: int
    cells: int
    group_ports: int
    port_queues: int
    generator_ports: range
    applications: int
    pools: dict[str, int]
    # Egress cells in no application pool: the queues' guarantees, cut-through and mirroring.
    set_aside: int


CHIPS = {
    "tf1": Chip(
        80, 286_720, 4, 8, range(68, 72), 8,
        {"IG_APP_POOL_0": 89_260, "EG_APP_POOL_0": 30_284, "EG_APP_POOL_3": 12_288}, 59_828,
    ),
    "tf2": Chip(
        176, 393_216, 8, 16, range(8), 16,
        {"IG_APP_POOL_0": 80_579, "EG_APP_POOL_0": 50_195, "EG_APP_POOL_3": 12_288}, 192_436,
    ),
}  # fmt: skip


@dataclass
class Table:
    """A table of BF Runtime. It has only the methods that the driver supports for it."""

    path: str
    keys: Fields
    methods: dict[str, Fields]  # the data fields of each
    check: Callable[[Values], None] = lambda values: None
    initial: Callable[[Values], Values] = lambda values: {}
    per_pipe: bool = False
    size: int = 0
    entries: dict[tuple[Any, ...], Values] = field(default_factory=dict)
    calls: list[str] = field(default_factory=list)

    def __getattr__(self, method: str) -> Callable[..., Any]:
        require(method in self.methods, f"{self.path} has no method {method}")
        return lambda *args, **named: self.call(method, args, named)

    def bind(self, method: str, args: tuple[Any, ...], named: Values) -> Values:
        """Match a call's arguments to the fields, and check their types."""
        fields = ({} if method == "clear" else self.keys) | self.methods[method]
        require(len(args) <= len(fields), f"{self.path}.{method} got too many arguments")
        values = dict(zip(fields, args, strict=False)) | named
        fields |= {"pipe": 2} | {
            "get": {"print_ents": bool},
            "get_default": {"print_ent": bool},
        }.get(method, {})
        for name, value in values.items():
            require(name in fields, f"{self.path}.{method} has no argument {name}")
            require(fits(value, fields[name]), f"{self.path}: {name} can't be {value!r}")
        return values

    def call(self, method: str, args: tuple[Any, ...], named: Values) -> Any:
        """Make one call."""
        values = self.bind(method, args, named)
        self.calls.append(" ".join([f"{self.path}.{method}", *map(show, values.items())]))
        if method == "clear":
            return self.entries.clear()
        require(self.keys.keys() <= values.keys(), f"{self.path}.{method} lacks a key")
        require("pipe" in values or not self.per_pipe, f"{self.path} needs a single pipe")
        key = tuple(values[name] for name in ["pipe"] * self.per_pipe + [*self.keys])
        entry = self.entries.get(key) or self.initial(values)
        self.check(values | {"before": entry})
        if method.startswith("get"):
            return SimpleNamespace(data={name.encode(): value for name, value in entry.items()})
        if method.startswith("add"):
            require(key not in self.entries, f"{self.path} already has the key {key}")
            require(len(self.entries) < self.size, f"{self.path} is full")
        self.entries[key] = entry | values | {"method": method}
        return None


def fits(value: Any, kind: Any) -> bool:
    """Whether a value is of a field's type."""
    if kind is list:
        return all(fits(byte, 8) for byte in value)
    if isinstance(kind, tuple):
        return value in kind
    return isinstance(value, int) and 0 <= value < 1 << (1 if kind is bool else kind)


def show(argument: tuple[str, Any]) -> str:
    """Write an argument, cut short if it is long."""
    return f"{argument[0]}={argument[1]!r}"[:40]


def fixed_tables(name: str) -> list[Table]:
    """The tables of the traffic manager and the packet generator that a set-up needs."""
    chip = CHIPS[name]
    port_key, queue_key = {"dev_port": 32}, {"pg_id": 8, "pg_queue": 8}

    def port(v: Values) -> None:
        require(v["dev_port"] < 512 and v["dev_port"] & 127 < 72, "there is no such port")

    def port_group(v: Values) -> Values:
        group, place = divmod(v["dev_port"] & 127, chip.group_ports)
        queues = [place * chip.port_queues + n % chip.port_queues for n in range(32)]
        return {"pg_id": group, "egress_qid_queues": queues}

    def queue(v: Values) -> None:
        require(v["pg_id"] < 72 // chip.group_ports, "there is no such port group")
        require(v["pg_queue"] < chip.group_ports * chip.port_queues, "there is no such queue")

    def pool(v: Values) -> None:
        require(v.get("size_cells", 0) <= chip.cells, "the pool is larger than the buffer")

    def generator_port(v: Values) -> None:
        port(v)
        require(v["dev_port"] & 127 in chip.generator_ports, "the port can't generate packets")

    def packet_buffer(v: Values) -> None:
        require(len(v["buffer"]) == v["pkt_buffer_size"], "the buffer isn't of its key's size")
        require(v["pkt_buffer_offset"] % 16 == 0, "the buffer's offset isn't aligned")

    def application(v: Values) -> None:
        require(v["app_id"] < chip.applications, "there is no such application")
        # The driver takes the settings first, and only then turns the application on or off.
        if v.keys() - {"app_id", "app_enable", "before"}:
            before = v["before"]
            require("method" in before or not before["app_enable"], "the application is in use")
            require(v.get("pkt_len", 0) >= 54, "the generated packet is too short")
            require(v.get("pkt_buffer_offset", 0) % 16 == 0, "the packet's offset isn't aligned")
            require(v.get("pipe_local_source_port", 0) < 72, "the source port has a pipe")
            require(v.get("assigned_chnl_id", 0) < 8, "there is no such channel")

    shared = {"pool_id": EGRESS_POOLS, "pool_max_cells": 32, "dynamic_baf": BURST_FACTORS}
    shaper = {"unit": ("PPS", "BPS"), "provisioning": ("UPPER", "LOWER", "MIN_ERROR")}
    periodic = {
        "app_enable": bool, "timer_nanosec": 32, "pkt_len": 16, "pkt_buffer_offset": 16,
        "pipe_local_source_port": 32, "increment_source_port": bool,
        "batch_count_cfg": 16, "packets_per_batch_cfg": 16,
    } | ({"assigned_chnl_id": 8} if name == "tf2" else {})  # fmt: skip
    sizes = {"cell_size_bytes": chip.cell_bytes, "total_cells": chip.cells}
    return [
        Table(f"{name}.tm.cfg", {}, {"get_default": {}}, initial=lambda v: sizes),
        Table(f"{name}.tm.pool.cfg", {"pool": POOLS}, {"get": {}, "mod": {"size_cells": 32}},
              pool, lambda v: {"size_cells": chip.pools.get(v["pool"], 0)}),
        Table(f"{name}.tm.port.cfg", port_key, {"get": {}}, port, port_group),
        Table(f"{name}.tm.port.sched_cfg", port_key, {"mod": {"max_rate_enable": bool}}, port),
        Table(f"{name}.tm.port.sched_shaping", port_key,
              {"mod": shaper | {"max_rate": 32, "max_burst_size": 32}}, port),
        Table(f"{name}.tm.queue.sched_cfg", queue_key,
              {"mod": {"min_priority": LEVELS, "max_priority": LEVELS}}, queue, per_pipe=True),
        Table(f"{name}.tm.queue.buffer", queue_key, {"mod_with_shared_pool": shared}, queue,
              per_pipe=True),
        Table(f"{name}.pktgen.port_cfg", port_key, {"mod": {"pktgen_enable": bool}},
              generator_port),
        Table(f"{name}.pktgen.pkt_buffer", {"pkt_buffer_offset": 32, "pkt_buffer_size": 32},
              {"mod": {"buffer": list}}, packet_buffer),
        # Some earlier program has left the application running, with another trigger.
        Table(f"{name}.pktgen.app_cfg", {"app_id": 32},
              {"mod_with_trigger_timer_periodic": periodic}, application,
              lambda v: {"app_enable": True}),
    ]  # fmt: skip


def match_table(path: str, keys: Fields, actions: dict[str, Fields], size: int) -> Table:
    """A table of the program. The shell shortens a doubled underscore in an argument's name."""
    methods = {
        "add_with_" + action: {name.replace("__", "_"): bits for name, bits in fields.items()}
        for action, fields in actions.items()
    }
    return Table(path, keys, methods | {"clear": {}}, size=size)


def compiled_tables(program: str, schema: Any) -> list[Table]:
    """The match tables in the compiler's bfrt.json."""

    def widths(fields: list[Any]) -> Fields:
        return {f["name"]: f["type"]["width"] for f in sorted(fields, key=lambda f: f["id"])}

    return [
        match_table(
            f"{program}.{t['name']}",
            widths(t["key"]),
            {a["name"].split(".")[-1]: widths(a["data"]) for a in t["action_specs"]},
            t["size"],
        )
        for t in schema["tables"]
        if t["table_type"] == "MatchAction_Direct"
    ]


def declared_tables(program: str, text: str) -> list[Table]:
    """The match tables in P4 text. Without a compiler, keys and named types count as 48 bits."""
    constants = dict(re.findall(r"const \S+ (\w+) = (\d+);", text))
    tables = []
    for control, body in re.findall(r"^control (\w+)\((.*?)^}", text, re.M | re.S):
        actions = {
            name: {p: int(bits or 48) for bits, p in re.findall(r"(?:<(\d+)>|\w) (\w+)", params)}
            for name, params in re.findall(r"action (\w+)\((.*?)\)", body, re.S)
        }
        for name, table in re.findall(r"table (\w+) {(.*?)^    }", body, re.M | re.S):
            keys = dict.fromkeys(re.findall(r'@name\("(\w+)"\)', table), 48)
            listed = {a: actions[a] for a in re.findall(r"(\w+);", table) if a in actions}
            size = "".join(re.findall(r"size = (\w+);", table)) or "512"
            path = f"{program}.pipe.{control}.{name}"
            tables.append(match_table(path, keys, listed, int(constants.get(size, size))))
    return tables


def tree(program: str, tables: list[Table]) -> Any:
    """The object that the shell calls bfrt."""
    root = SimpleNamespace(p4_programs_list=[b"$SHARED", program], complete_operations=lambda: None)
    for table in tables:
        *parents, leaf = table.path.split(".")
        node = root
        for parent in parents:
            node = vars(node).setdefault(parent, SimpleNamespace())
        setattr(node, leaf, table)
    return root


def check_entries(pipeline: Any, setup: Any) -> int:
    """Check that the tables hold exactly the set-up's rows, and count them."""
    for wanted in setup["tables"]:
        table = getattr(getattr(pipeline, wanted["control"]), wanted["table"])
        names = [wanted["key"], *(p.replace("__", "_") for p in wanted["parameters"])]
        rows = [
            dict(zip(names, row, strict=True), method="add_with_" + wanted["action"])
            for row in wanted["rows"]
        ]
        require([*table.entries.values()] == rows, f"{table.path} doesn't hold its rows")
    return sum(len(wanted["rows"]) for wanted in setup["tables"])


def check_room(tm: Any, setup: Any) -> None:
    """Say if the traffic manager could drop a packet that the discipline has admitted."""
    chip, manager = CHIPS[setup["chip"]], setup["traffic_manager"]
    sizes = chip.pools | {key[0]: pool["size_cells"] for key, pool in tm.pool.cfg.entries.items()}
    carved = chip.set_aside + sum(sizes.get(pool, 0) for pool in EGRESS_POOLS)
    require(carved <= chip.cells, "the pools add up to more than the buffer")
    need = manager["depth_bytes"] // chip.cell_bytes + manager["depth_packets"]
    all_ports = need * len(manager["ports"])
    queues = tm.queue.buffer.entries.values()
    require(len(queues) == len(manager["ports"]) * len(manager["queues"]), "a queue isn't sized")
    # Every other port's queues can fill pool 0, and one input port gets 80% of the ingress pool.
    if sizes["IG_APP_POOL_0"] * 0.8 < all_ports + sizes["EG_APP_POOL_0"] or any(
        q["pool_max_cells"] < need
        or q["pool_id"] == "EG_APP_POOL_0"
        or sizes.get(q["pool_id"], 0) < all_ports
        for q in queues
    ):
        print("admitted packets can be lost")


def main(stem: str, schema: str = "") -> None:
    """Run the script, and check what it has done."""
    setup = json.loads(Path(stem + "_setup.json").read_text())
    program = setup["program"]
    if keyword.iskeyword(program) or program in SHELL_NAMES:
        program = "p4_" + program
    if schema:
        tables = compiled_tables(program, json.loads(Path(schema).read_text()))
    else:
        tables = declared_tables(program, Path(stem + ".p4").read_text())
    calls: list[str] = []
    for table in fixed_tables(setup["chip"]):
        table.calls = calls
        tables.append(table)
    root = tree(program, tables)
    script = compile(Path(stem + "_setup.py").read_text(), "setup.py", "exec")
    # The script's functions can't see its top-level names here.
    exec(script, {"bfrt": root}, {})
    print(*calls, sep="\n")
    exec(script, {"bfrt": root, "print": lambda text: None}, {})
    print(check_entries(getattr(root, program).pipe, setup), "entries")
    check_room(getattr(root, setup["chip"]).tm, setup)


if __name__ == "__main__":
    main(*sys.argv[1:])
