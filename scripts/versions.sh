#!/bin/sh
# Runs verify and prove with the Verilator and Yosys that are first on PATH. `make versions` calls it.
set -eu
cd "$(dirname "$0")/.."

echo "== $(command -v verilator): $(verilator --version)"
bin/qdc verify dsf testvectors/demo.pcap --dscp 46=0,34=1,18=2 --target verilator

echo "== $(command -v yosys): $(yosys -V)"
bin/qdc prove fifo --only doubled,underflow,time
# A proof means nothing unless the same tools also find planted faults.
QDC_REQUIRE=yosys go test -count 1 -run 'PlantedBugs|Counterexample' ./internal/check/prove
