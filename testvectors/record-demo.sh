#!/usr/bin/env bash
# Records demo.pcap between two new network namespaces. Run it as root.
# Needs iproute2, ethtool, iperf3 and tcpdump.
set -euo pipefail

out=${1:?usage: record-demo.sh FILE.pcap}
a=qdc-demo-a-$$ b=qdc-demo-b-$$
servers=()
cleanup() {
    kill "${servers[@]}" 2>/dev/null || true
    ip netns del "$a"
    ip netns del "$b"
}
ip netns add "$a"
ip netns add "$b"
trap cleanup EXIT

ip link add eth0 netns "$a" type veth peer name eth0 netns "$b"
host=1
for ns in "$a" "$b"; do
    ip netns exec "$ns" sysctl -qw net.ipv6.conf.all.disable_ipv6=1
    ip netns exec "$ns" ethtool -K eth0 tso off gso off gro off tx-udp-segmentation off >/dev/null
    ip -n "$ns" addr add "192.0.2.$host/24" dev eth0
    ip -n "$ns" link set eth0 up
    host=$((host + 1))
done

for port in 5201 5202 5203 5204; do
    ip netns exec "$b" iperf3 --server --one-off --port "$port" >/dev/null &
    servers+=($!)
done
ip netns exec "$b" tcpdump -i eth0 -Z root -s 54 -B 16384 --nano -w "$out" src 192.0.2.1 &
capture=$!
servers+=("$capture")
sleep 1

clients=()
client() {
    ip netns exec "$a" iperf3 --client 192.0.2.2 "$@" >/dev/null &
    clients+=($!)
}
client --port 5201 --dscp 46 --udp --length 172 --bitrate 2M --time 1    # voice
client --port 5202 --dscp 34 --udp --length 1200 --bitrate 10M/20 --time 1 # video, in bursts
sleep 0.2
client --port 5203 --dscp 18 --bytes 1500K --bitrate 40M --length 64K    # a paced download
sleep 0.1
client --port 5204 --bytes 3500K --bitrate 400M --length 64K             # an unmarked bulk transfer
wait "${clients[@]}"
sleep 1.5
kill -INT "$capture"
wait "$capture"
