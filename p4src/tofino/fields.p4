{{define "frame headers"}}    ethernet_h ethernet;
    vlan_h vlan;
{{- if .HasFields}}
    vlan_h inner_vlan;
{{- end}}
    ipv4_h ipv4;
{{- if .Marks}}
    ipv4_rest_h ipv4_rest;
{{- range .Options}}
    option_h option_{{.Words}};
{{- end}}
{{- end}}
    ipv6_h ipv6;
{{end}}

{{- define "frame states"}}    state ethernet {
        packet.extract(hdr.ethernet);
        transition select(hdr.ethernet.ether_type) {
            0x8100: vlan;
            0x88a8: vlan;
            0x9100: vlan;
            0x0800: want_ipv4;
            0x86dd: want_ipv6;
            default: accept;
        }
    }
    state vlan {
        packet.extract(hdr.vlan);
        transition select(hdr.vlan.ether_type) {
            0x8100: inner_vlan;
            0x88a8: inner_vlan;
            0x9100: inner_vlan;
            0x0800: want_ipv4;
            0x86dd: want_ipv6;
            default: accept;
        }
    }
    state inner_vlan {
        packet.extract(hdr.inner_vlan);
        transition select(hdr.inner_vlan.ether_type) {
            0x0800: want_ipv4;
            0x86dd: want_ipv6;
            default: accept;
        }
    }
    state want_ipv4 {
        transition select(packet.lookahead<bit<8>>()) {
            0x45: ipv4;
{{- range .Options}}
            {{printf "0x4%x" .Words}}: ipv4;
{{- end}}
            default: accept;
        }
    }
    state ipv4 {
        packet.extract(hdr.ipv4);
{{- if .Marks}}
        packet.extract(hdr.ipv4_rest);
        transition select(hdr.ipv4.version) {
{{- range .Options}}
            {{printf "0x4%x" .Words}}: option_{{.Words}};
{{- end}}
            default: accept;
        }
    }
    // An option's number is the header's length, in words, when that option is the first.
{{- range .Options}}
    state option_{{.Words}} {
        packet.extract(hdr.option_{{.Words}});
        transition {{.Next}};
    }
{{- end}}
{{- else}}
        transition accept;
    }
{{- end}}
    state want_ipv6 {
        transition select(packet.lookahead<bit<4>>()) {
            6: ipv6;
            default: accept;
        }
    }
    state ipv6 {
        packet.extract(hdr.ipv6);
        transition accept;
    }
{{end}}

{{- define "checksum"}}{{if .Marks}}
    Checksum() ipv4_checksum;
{{- end}}{{end}}

{{- define "mend checksum"}}{{if .Marks}}
        if (md.marked) {
            hdr.ipv4_rest.checksum = ipv4_checksum.update({
                hdr.ipv4.version, hdr.ipv4.dscp, hdr.ipv4.ecn, hdr.ipv4.length,
                hdr.ipv4_rest.fragment, hdr.ipv4_rest.protocol, hdr.ipv4_rest.source, hdr.ipv4_rest.destination
{{- range .Options}},
                hdr.option_{{.Words}}.word
{{- end}}});
        }
{{- end}}{{end}}
