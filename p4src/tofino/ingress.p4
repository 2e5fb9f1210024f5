// ---- Ingress

struct ingress_headers_t {
    refresh_h refresh;
{{- if .Program.EgressTests}}
    bridge_h bridge;
{{- end}}
{{template "frame headers" .Ingress}}}

{{range .Ingress.Whole}}@pa_container_size("ingress", "{{.}}", 32)
{{end -}}
struct ingress_metadata_t {
    bit<1> disciplined;
    bit<8> dscp;      // 64 if the frame isn't IP
    bit<8> class_id;
    index_t link;
    index_t cell;     // the class, then four bits of the link
    index_t counted;
    word_t length;
    word_t framing;
{{- if .Ingress.Marks}}
    bool marked;      // the IPv4 header needs a new checksum
{{- end}}
{{template "clock fields" .Ingress}}{{.Ingress.Metadata}}}

// The other fields are written before they are read.
@noWarn("uninitialized-out-param")
parser IngressParser(packet_in packet, out ingress_headers_t hdr, out ingress_metadata_t md,
                     out ingress_intrinsic_metadata_t intrinsic) {
    state start {
        packet.extract(intrinsic);
        packet.advance(PORT_METADATA_SIZE);
        md.disciplined = 0;
        md.link = 0;
        md.cell = 0;
        md.length = 0;
        md.dscp = 0;
{{- range .Ingress.Inputs}}
        md.{{.Field}} = 0;
{{- end}}
{{- if .Ingress.Marks}}
        md.marked = false;
{{- end}}
        transition select(intrinsic.ingress_port[6:0]) {
            GENERATOR_PORT: refresh;
            default: ethernet;
        }
    }
    state refresh {
        packet.extract(hdr.refresh);
        transition accept;
    }
{{if .Ingress.HasFields}}{{template "frame states" .Ingress}}{{else}}    state ethernet {
        packet.extract(hdr.ethernet);
        transition select(hdr.ethernet.ether_type) {
            0x8100: vlan;
            0x0800: ipv4;
            0x86dd: ipv6;
            default: accept;
        }
    }
    state vlan {
        packet.extract(hdr.vlan);
        transition select(hdr.vlan.ether_type) {
            0x0800: ipv4;
            0x86dd: ipv6;
            default: accept;
        }
    }
    state ipv4 {
        packet.extract(hdr.ipv4);
        transition accept;
    }
    state ipv6 {
        packet.extract(hdr.ipv6);
        transition accept;
    }
{{end}}}

control Ingress(inout ingress_headers_t hdr, inout ingress_metadata_t md,
                in ingress_intrinsic_metadata_t intrinsic,
                in ingress_intrinsic_metadata_from_parser_t parsed,
                inout ingress_intrinsic_metadata_for_deparser_t deparser,
                inout ingress_intrinsic_metadata_for_tm_t tm) {
    Counter<bit<64>, index_t>(COUNTERS, CounterType_t.PACKETS) arrivals;

    action forward(PortId_t port) {
        tm.ucast_egress_port = port;
        tm.bypass_egress = 1;
    }
    action discard() {
        deparser.drop_ctl = 1;
    }
    table by_address {
        key = {
            hdr.ethernet.destination: exact @name("destination");
        }
        actions = { forward; NoAction; }
        const default_action = NoAction();
        size = 1024;
    }
    table by_port {
        key = {
            intrinsic.ingress_port: exact @name("ingress_port");
        }
        actions = { forward; discard; }
        const default_action = discard();
        size = 512;
    }
    action attach(bit<4> link) {
        md.disciplined = 1;
        md.link[3:0] = link;
        md.cell[3:0] = link;
    }
    table links {
        key = {
            tm.ucast_egress_port: exact @name("port");
        }
        actions = { attach; NoAction; }
        const default_action = NoAction();
        size = LINKS;
    }
    action set_class(bit<8> class_id) {
        md.class_id = class_id;
        md.cell[11:4] = class_id;
    }
    table classes {
        key = {
            md.dscp: exact @name("dscp");
        }
        actions = { set_class; }
        const default_action = set_class(0);
        size = 65;
    }
    action take_refresh() {
        md.link = hdr.refresh.number;
        md.cell = hdr.refresh.number;
        deparser.drop_ctl = 1;
    }

    // Ingress isn't told a frame's length, so it believes the IP header. One instruction can't both
    // move a field and widen it, so the parser has cleared the high bits.
    action measure_ipv4() {
        md.dscp[5:0] = hdr.ipv4.dscp;
        md.length[15:0] = hdr.ipv4.length;
{{- range .Ingress.Inputs}}
        md.{{.Field}}[{{.Top}}:0] = hdr.ipv4.{{.Name}};
{{- end}}
        md.framing = 14;
    }
    action measure_ipv6() {
        md.dscp[5:0] = hdr.ipv6.dscp;
        md.length[15:0] = hdr.ipv6.length;
{{- range .Ingress.Inputs}}
        md.{{.Field}}[{{.Top}}:0] = hdr.ipv6.{{.Name}};
{{- end}}
        md.framing = 54;
    }
    action measure_other() {
        md.dscp = 64;
        md.framing = 60;
    }
    action add_framing() {
        md.length = md.length + md.framing;
    }
    action add_vlan() {
        md.length = md.length + 4;
    }
{{- if .Ingress.HasFields}}
    action add_vlans() {
        md.length = md.length + 8;
    }
{{- end}}
{{template "clock tables" .Ingress}}
    // ---- The discipline's arrive
{{.Ingress.Locals}}
    apply {
        if (hdr.ipv4.isValid()) {
            measure_ipv4();
        } else if (hdr.ipv6.isValid()) {
            measure_ipv6();
        } else {
            measure_other();
        }
        add_framing();
        {{if .Ingress.HasFields}}if (hdr.inner_vlan.isValid()) {
            add_vlans();
        } else {{end}}if (hdr.vlan.isValid()) {
            add_vlan();
        }
        if (hdr.refresh.isValid()) {
            take_refresh();
        } else {
            if (!by_address.apply().hit) {
                by_port.apply();
            }
            classes.apply();
            if (deparser.drop_ctl == 0) {
                links.apply();
            }
        }
{{template "clock" .Ingress}}{{.Ingress.Body}}    }
}

control IngressDeparser(packet_out packet, inout ingress_headers_t hdr, in ingress_metadata_t md,
                        in ingress_intrinsic_metadata_for_deparser_t deparser) {
{{- template "checksum" .Ingress}}
    apply {
{{- template "mend checksum" .Ingress}}
{{- if .Program.EgressTests}}
        packet.emit(hdr.bridge);
{{- end}}
        packet.emit(hdr.ethernet);
        packet.emit(hdr.vlan);
{{- if .Ingress.HasFields}}
        packet.emit(hdr.inner_vlan);
{{- end}}
        packet.emit(hdr.ipv4);
{{- if .Ingress.Marks}}
        packet.emit(hdr.ipv4_rest);
{{- range .Ingress.Options}}
        packet.emit(hdr.option_{{.Words}});
{{- end}}
{{- end}}
        packet.emit(hdr.ipv6);
    }
}
