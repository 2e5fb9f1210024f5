#!/bin/sh
# Installs what is missing of the named groups of tools, and says what it installs.
# System packages come from apt. The rest goes in .tools, which the Makefile puts on PATH.
set -eu

golangci_lint=v2.15.0

root=$(cd "$(dirname "$0")/.." && pwd)
tools=$root/.tools
venv=$tools/venv

say() { echo "setup: $*" >&2; }
have() { command -v "$1" >/dev/null 2>&1; }

fail() {
    say "$@"
    exit 3
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif have sudo; then
        sudo "$@"
    else
        fail "there is no sudo; run this as root, then try again: $*"
    fi
}

apt_install() {
    [ $# -gt 0 ] || return 0
    have apt-get || fail "there is no apt-get; install these yourself: $*"
    say "installing with apt-get: $*"
    as_root apt-get -qq update
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends "$@" >/dev/null
}

# Each of these commands comes in the package of its own name.
need_commands() {
    for name in "$@"; do
        shift
        have "$name" || set -- "$@" "$name"
    done
    apt_install "$@"
}

need_packages() {
    for name in "$@"; do
        shift
        dpkg-query -W -f '${Status}' "$name" 2>/dev/null | grep -q 'ok installed' || set -- "$@" "$name"
    done
    apt_install "$@"
}

# cocotb loads Python into the simulator, so it needs the shared library of python3-dev.
need_venv() {
    "$venv/bin/python" -m pip --version >/dev/null 2>&1 && return
    python=python3
    if have dpkg-query; then
        need_packages python3-venv python3-dev
        python=/usr/bin/python3
    fi
    say "making a Python environment in .tools/venv"
    "$python" -m venv --clear "$venv"
}

# The environment keeps a copy of each list that it has installed.
need_requirements() {
    need_venv
    list=requirements-$1.txt
    cmp -s "$root/scripts/$list" "$venv/$list" && return
    say "installing scripts/$list in .tools/venv"
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check -r "$root/scripts/$list"
    cp "$root/scripts/$list" "$venv/$list"
}

need_golangci_lint() {
    golangci-lint version 2>/dev/null | grep -q 'version v\{0,1\}2\.' && return
    say "installing golangci-lint $golangci_lint in .tools/bin"
    GOBIN=$tools/bin go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$golangci_lint"
}

PATH=$tools/bin:$PATH
for group in "$@"; do
    case $group in
    simulator) need_commands verilator g++ make ;;
    checkers) need_commands iverilog yosys z3 ;;
    python) need_requirements test ;;
    fpga) need_requirements synth ;;
    ns3) need_packages libns3-dev libgsl-dev libsqlite3-dev ;;
    golangci-lint) need_golangci_lint ;;
    *) fail "got the group $group, want simulator, checkers, python, fpga, ns3 or golangci-lint" ;;
    esac
done
