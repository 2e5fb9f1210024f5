package p4test

// Reflector is a v1model program with no discipline. It sends each packet-out back as a
// packet-in, with what its tables make of the packet's `key`, and digests the key 7.
const Reflector = `
#include <core.p4>
#include <v1model.p4>
@controller_header("packet_out") header out_h { bit<16> key; }
@controller_header("packet_in") header in_h { bit<16> result; }
struct headers_t { out_h request; in_h reply; }
struct note_t { bit<16> key; bit<128> wide; }
struct metadata_t { bit<128> wide; }
parser P(packet_in packet, out headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    state start { packet.extract(hdr.request); transition accept; }
}
control Nothing(inout headers_t hdr, inout metadata_t meta) { apply {} }
control I(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    counter(4, CounterType.packets_and_bytes) seen;
    action answer(bit<16> result) { hdr.reply.result = result; }
    table plain {
        key = { hdr.request.key: exact @name("key"); }
        actions = { answer; }
        default_action = answer(0);
        size = 300;
    }
    table mixed {
        key = {
            meta.wide: lpm @name("prefix");
            hdr.request.key: ternary @name("bits");
            std.packet_length: range @name("length");
            std.ingress_port: optional @name("port");
        }
        actions = { answer; }
    }
    apply {
        hdr.reply.setValid();
        plain.apply();
        mixed.apply();
        seen.count((bit<32>) hdr.request.key & 3);
        if (hdr.request.key == 7) { digest<note_t>(1, {hdr.request.key, ~meta.wide}); }
        std.egress_spec = std.ingress_port;
    }
}
control E(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) { apply {} }
control D(packet_out packet, in headers_t hdr) { apply { packet.emit(hdr.reply); } }
V1Switch(P(), Nothing(), I(), E(), Nothing(), D()) main;
`
