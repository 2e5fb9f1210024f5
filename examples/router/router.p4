// A small IPv4 router with a queueing discipline on its ports. The lines that it needs for that
// are marked "qdc". README.md says how to run it.
#include <core.p4>
#include <v1model.p4>
#include "qdc_dsf.p4"  // qdc

// What the router's own controller puts before a frame. The library shares the CPU port.
@controller_header("packet_out")
header packet_out_h {
    bit<9> port;
    bit<7> padding;
}

header ethernet_h {
    bit<48> destination;
    bit<48> source;
    bit<16> ether_type;
}

header ipv4_h {
    bit<8> version;  // and the header's length
    bit<6> dscp;
    bit<2> ecn;
    bit<16> length;
    bit<32> fragment;
    bit<8> ttl;
    bit<8> protocol;
    bit<16> checksum;
    bit<32> source;
    bit<32> destination;
}

struct headers_t {
    qdc_headers_t qdc;  // qdc
    packet_out_h request;
    ethernet_h ethernet;
    ipv4_h ipv4;
}

struct metadata_t {
    qdc_metadata_t qdc;  // qdc
    bit<8> class;
}

const bit<9> CPU_PORT = 255;

parser Parse(packet_in packet, out headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    state start {
        QdcParse.apply(packet, hdr.qdc, meta.qdc, std);  // qdc
        transition select(meta.qdc.job.role) {           // qdc
            QDC_PLAIN: own;                              // qdc
            default: accept;                             // qdc
        }
    }
    state own {
        transition select(std.ingress_port) {
            CPU_PORT: from_controller;
            default: ethernet;
        }
    }
    state from_controller {
        packet.extract(hdr.request);
        transition accept;
    }
    state ethernet {
        packet.extract(hdr.ethernet);
        transition select(hdr.ethernet.ether_type) {
            0x0800: ipv4;
            default: accept;
        }
    }
    state ipv4 {
        packet.extract(hdr.ipv4);
        transition accept;
    }
}

control Route(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    action forward(bit<9> port, bit<48> source, bit<48> destination) {
        std.egress_spec = port;
        hdr.ethernet.source = source;
        hdr.ethernet.destination = destination;
        hdr.ipv4.ttl = hdr.ipv4.ttl - 1;
    }
    action discard() {
        mark_to_drop(std);
    }
    table routes {
        key = {
            hdr.ipv4.destination: lpm @name("destination");
        }
        actions = { forward; discard; }
        const default_action = discard();
    }

    action set_class(bit<8> class) {
        meta.class = class;
    }
    table classes {
        key = {
            hdr.ipv4.protocol: exact @name("protocol");
        }
        actions = { set_class; }
        default_action = set_class(255);
    }

    apply {
        QdcIngress.apply(hdr.qdc, meta.qdc, std);  // qdc
        if (hdr.request.isValid()) {
            std.egress_spec = hdr.request.port;
        } else if (hdr.ipv4.isValid() && hdr.ipv4.version == 0x45 && hdr.ipv4.ttl > 1) {
            routes.apply();
            classes.apply();
        } else {
            discard();
        }
        QdcClassify.apply(meta.qdc, std, meta.class);  // qdc
    }
}

control Leave(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    apply {
        QdcEgress.apply(hdr.qdc, meta.qdc, std);  // qdc
    }
}

control TrustChecksum(inout headers_t hdr, inout metadata_t meta) {
    apply {
    }
}

control MendChecksum(inout headers_t hdr, inout metadata_t meta) {
    apply {
        update_checksum(hdr.ipv4.isValid(),
                        {hdr.ipv4.version, hdr.ipv4.dscp, hdr.ipv4.ecn, hdr.ipv4.length, hdr.ipv4.fragment,
                         hdr.ipv4.ttl, hdr.ipv4.protocol, hdr.ipv4.source, hdr.ipv4.destination},
                        hdr.ipv4.checksum, HashAlgorithm.csum16);
    }
}

control Deparse(packet_out packet, in headers_t hdr) {
    apply {
        QdcDeparse.apply(packet, hdr.qdc);  // qdc
        packet.emit(hdr.ethernet);
        packet.emit(hdr.ipv4);
    }
}

V1Switch(Parse(), TrustChecksum(), Route(), Leave(), MendChecksum(), Deparse()) main;
