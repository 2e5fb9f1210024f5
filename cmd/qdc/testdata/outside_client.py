"""A controller that shares no code with qdc: outside_client.py [P4INFO CONFIG] ADDRESS.

It loads the program if it is given one, and prints every table's entries as JSON."""

from __future__ import annotations

import asyncio
import json
import sys
from pathlib import Path

import finsy
from finsy.proto import p4i


async def main() -> None:
    """Become primary, and read."""
    *files, address = sys.argv[1:]
    options = finsy.SwitchOptions(device_id=0, initial_election_id=1000 + 1000 * (not files))
    if files:
        info = p4i.P4Info.FromString(Path(files[0]).read_bytes())
        options = options(p4info=info, p4blob=Path(files[1]))
    tables: dict[str, list[str]] = {}
    async with finsy.Switch("s1", address, options) as switch:
        async for entry in switch.read(finsy.P4TableEntry()):
            words = [
                *entry.match.values(),
                entry.action.name.split(".")[-1],
                *entry.action.args.values(),
            ]
            tables.setdefault(entry.table_id, []).append(" ".join(map(str, words)))
    print(json.dumps({name: sorted(rows) for name, rows in tables.items()}))


asyncio.run(asyncio.wait_for(main(), 60))
