"""Stands in for bfshell: runs STEM.py, checks its table entries against STEM.json, and
prints its other calls."""

from __future__ import annotations

import json
import sys
from pathlib import Path

READINGS = {
    b"cell_size_bytes": 80,
    b"total_cells": 280000,
    b"pg_id": 4,
    b"egress_qid_queues": list(range(16, 24)),
}
entries: list[tuple[str, dict[str, object]]] = []


class Node:
    """Any node or method of BF Runtime's tree."""

    data = READINGS

    def __init__(self, path: str) -> None:
        self.path = path

    def __getattr__(self, name: str) -> Node:
        return Node(f"{self.path}.{name}")

    def __call__(self, **arguments: object) -> Node:
        if ".add_with_" in self.path:
            entries.append((self.path, arguments))
        elif not self.path.endswith(".clear"):
            print(self.path, *(f"{key}={value!r}"[:40] for key, value in arguments.items()))
        return self


# The script's functions can't see its top-level names here.
exec(Path(sys.argv[1] + ".py").read_text(), {"bfrt": Node("bfrt")}, {})
setup = json.loads(Path(sys.argv[1] + ".json").read_text())
wanted = [
    (
        f"bfrt.{setup['program']}.pipe.{t['control']}.{t['table']}.add_with_{t['action']}",
        dict(zip([t["key"], *t["parameters"]], row, strict=True)),
    )
    for t in setup["tables"]
    for row in t["rows"]
]
assert entries == wanted, "the script's entries are not the JSON's"
print(len(entries), "entries")
