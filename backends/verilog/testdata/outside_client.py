"""Drives the dsf port with cocotbext-axi, knowing only its files and its register map."""

import itertools
import json
import random
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.runner import get_runner
from cocotb.triggers import ClockCycles
from cocotbext.axi import (
    AxiLiteBus,
    AxiLiteMaster,
    AxiResp,
    AxiStreamBus,
    AxiStreamSink,
    AxiStreamSource,
)

HERE = Path(__file__).resolve().parent
MAP = json.loads((HERE / "dsf_registers.json").read_text())
REGISTERS = {r["name"]: r for r in MAP["registers"]}


def address(name, index=0):
    return REGISTERS[name]["address"] + index * REGISTERS[name]["stride"]


def frame(rng, dscp, length):
    return rng.randbytes(12) + bytes([0x08, 0x00, 0x45, dscp << 2]) + rng.randbytes(length - 16)


async def start(dut):
    cocotb.start_soon(Clock(dut.clk_i, 10, "ns").start())
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.clk_i, dut.rst_i)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.clk_i, dut.rst_i)
    bus = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), dut.clk_i, dut.rst_i)
    for log in (source.log, sink.log, bus.read_if.log, bus.write_if.log):
        log.setLevel("WARNING")
    dut.rst_i.value = 1
    await ClockCycles(dut.clk_i, 2)
    dut.rst_i.value = 0
    assert await bus.read_dword(address("id")) == REGISTERS["id"]["reset"][0]
    return source, sink, bus


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def overload_keeps_frames_whole_and_counts_them(dut):
    source, sink, bus = await start(dut)
    for number in range(4):
        await bus.write_dword(address("dscp_class", number), number)
    source.set_pause_generator(itertools.cycle([0, 0, 0, 1]))
    sink.set_pause_generator(itertools.cycle([0, 1, 0, 0, 1]))
    rng = random.Random(1)
    offered = [frame(rng, rng.randrange(4), rng.randrange(60, 400)) for _ in range(150)]
    for data in offered:
        await source.send(data)
    await source.wait()
    await ClockCycles(dut.clk_i, 2500)

    out = [bytes(sink.recv_nowait().tdata) for _ in range(sink.count())]
    assert 0 < len(out) < len(offered)
    for number in range(4):
        places = [offered.index(data) for data in out if data[15] >> 2 == number]
        assert places == sorted(set(places))
        assert await bus.read_dword(address("class_sent", number)) == len(places)
        dropped = await bus.read_dword(address("class_dropped", number))
        assert len(places) + dropped == sum(data[15] >> 2 == number for data in offered)
    assert await bus.read_dword(address("free_pages")) == REGISTERS["free_pages"]["reset"][0]


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def a_parameter_counts_from_its_commit(dut):
    source, sink, bus = await start(dut)
    data = frame(random.Random(2), 46, 200)
    await bus.write_dword(address("param_mtu"), 100)
    await source.send(data)
    assert bytes((await sink.recv()).tdata) == data
    await bus.write_dword(address("commit"), 1)
    await source.send(data)
    await ClockCycles(dut.clk_i, 200)
    assert sink.empty()
    assert await bus.read_dword(address("dropped_oversize")) == 1
    assert (await bus.write(address("id"), bytes(4))).resp == AxiResp.SLVERR


if __name__ == "__main__":
    runner = get_runner("icarus")
    runner.build(
        sources=[HERE / name for name in (HERE / "dsf.f").read_text().split()],
        hdl_toplevel="dsf_port",
    )
    runner.test(hdl_toplevel="dsf_port", test_module="outside_client")
