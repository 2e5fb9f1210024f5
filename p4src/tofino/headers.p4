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
{{- if .Ingress.HasFields}}
    bit<2> ecn;
    bit<20> flow;
{{- else}}
    bit<22> flow;
{{- end}}
    bit<16> length;
    bit<16> next;
}
{{- if or .Ingress.Marks .Egress.Marks}}

// The rest of an IPv4 header, for its checksum.
header ipv4_rest_h {
    bit<32> fragment;
    bit<16> protocol;
    bit<16> checksum;
    bit<32> source;
    bit<32> destination;
}

header option_h {
    bit<32> word;
}
{{- end}}
{{if .Program.EgressTests}}
// What a packet takes through the traffic manager, for egress to test.
{{.Bridge}}{{end -}}
