// ---- Headers

// What the packet generator puts first. It numbers the packets of a batch.
header refresh_h {
    bit<32> source;
    index_t number;
}

header ethernet_h {
    bit<48> destination;
    bit<48> source;
    bit<16> ether_type;
}

header vlan_h {
    bit<16> tag;
    bit<16> ether_type;
}

// Of an IP header, only the words that hold the code point and the length.
header ipv4_h {
    bit<8> version;
    bit<6> dscp;
    bit<2> ecn;
    bit<16> length;
}

header ipv6_h {
    bit<4> version;
    bit<6> dscp;
    bit<22> flow;
    bit<16> length;
    bit<16> next;
}
{{if .Program.EgressTests}}
// What a packet takes through the traffic manager, for egress to test.
{{.Bridge}}{{end -}}
