"""Drives a dsf port with cocotbext-axi's RAM, a sideband and a clock for its registers."""

import json
import random
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.runner import get_runner
from cocotb.triggers import ClockCycles
from cocotbext.axi import (
    AxiBus,
    AxiLiteBus,
    AxiLiteMaster,
    AxiRam,
    AxiStreamBus,
    AxiStreamFrame,
    AxiStreamSink,
    AxiStreamSource,
)

HERE = Path(__file__).resolve().parent
MAP = json.loads((HERE / "dsf_registers.json").read_text())
REGISTERS = {r["name"]: r for r in MAP["registers"]}
BASE = 0x1_2345_6200


def stalls(rng, share):
    while True:
        yield rng.random() < share


async def total(bus, name, index=0):
    return await bus.read_qword(REGISTERS[name]["address"] + index * REGISTERS[name]["stride"])


@cocotb.test(timeout_time=2, timeout_unit="ms")
async def frames_pass_a_memory_that_stalls(dut):
    cocotb.start_soon(Clock(dut.clk_i, 10, "ns").start())
    cocotb.start_soon(Clock(dut.s_axil_clk_i, 14, "ns").start())
    dut.rst_i.value = dut.s_axil_rst_i.value = 1
    await ClockCycles(dut.s_axil_clk_i, 8)
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.clk_i)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.clk_i)
    bus = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), dut.s_axil_clk_i)
    ram = AxiRam(AxiBus.from_prefix(dut, "m_axi"), dut.clk_i, size=2**40)
    for part in (source, sink, bus.read_if, bus.write_if, ram.read_if, ram.write_if):
        part.log.setLevel("WARNING")
    rng = random.Random(1)
    write, read = ram.write_if, ram.read_if
    for channel in (
        write.aw_channel,
        write.w_channel,
        write.b_channel,
        read.ar_channel,
        read.r_channel,
        sink,
    ):
        channel.set_pause_generator(stalls(rng, 0.3))
    dut.rst_i.value = dut.s_axil_rst_i.value = 0
    assert await bus.read_dword(REGISTERS["layout"]["address"]) == MAP["layout"]

    # Bits 2:1 of tuser are the class.
    offered = [
        (
            rng.randbytes(rng.choice([60, 64, 65, 300, 513, 1500])),
            2 * rng.randrange(128),
            rng.randrange(8),
        )
        for _ in range(80)
    ]
    for data, user, dest in offered:
        await source.send(AxiStreamFrame(data, tuser=user, tdest=dest))
    await source.wait()
    pages = REGISTERS["free_pages"]
    while await bus.read_dword(pages["address"]) != pages["reset"][0]:
        await ClockCycles(dut.clk_i, 200)
    await ClockCycles(dut.clk_i, 500)

    frames = [sink.recv_nowait() for _ in range(sink.count())]
    out = [(bytes(frame.tdata), frame.tuser, frame.tdest) for frame in frames]
    assert 10 < len(out) < len(offered)
    assert ram.read(BASE, 60) == offered[0][0][:60]
    for number in range(4):
        places = [offered.index(frame) for frame in out if frame[1] >> 1 & 3 == number]
        assert places == sorted(set(places))
        assert await total(bus, "total_class_sent", number) == len(places)
        dropped = await total(bus, "total_class_dropped", number)
        assert len(places) + dropped == sum(user >> 1 & 3 == number for _, user, _ in offered)


if __name__ == "__main__":
    runner = get_runner("icarus")
    runner.build(
        sources=[HERE / name for name in (HERE / "dsf.f").read_text().split()],
        hdl_toplevel="dsf_port",
        parameters={"STORE_BASE": BASE},
    )
    runner.test(hdl_toplevel="dsf_port", test_module="external_memory")
