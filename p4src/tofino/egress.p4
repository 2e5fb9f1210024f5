// ---- Egress
{{- if .Program.EgressTests}}

// Only a packet that the discipline has queued comes this way.
struct egress_headers_t {
    bridge_h bridge;
{{if .Egress.Marks}}{{template "frame headers" .Egress}}{{end}}}

struct egress_metadata_t {
    index_t counted;
{{- if .Egress.Marks}}
    bool marked;  // the IPv4 header needs a new checksum
{{- end}}
{{template "clock fields" .Egress}}{{.Egress.Metadata}}}
{{- else}}

// The discipline's serve has no test, so every packet bypasses egress.
struct egress_headers_t {
}

struct egress_metadata_t {
}
{{- end}}

@noWarn("uninitialized-out-param")
parser EgressParser(packet_in packet, out egress_headers_t hdr, out egress_metadata_t md,
                    out egress_intrinsic_metadata_t intrinsic) {
    state start {
        packet.extract(intrinsic);
{{- if .Program.EgressTests}}
        packet.extract(hdr.bridge);
{{- end}}
{{- if .Egress.Marks}}
        md.marked = false;
        transition ethernet;
    }
{{template "frame states" .Egress}}}
{{- else}}
        transition accept;
    }
}
{{- end}}

control Egress(inout egress_headers_t hdr, inout egress_metadata_t md,
               in egress_intrinsic_metadata_t intrinsic,
               in egress_intrinsic_metadata_from_parser_t parsed,
               inout egress_intrinsic_metadata_for_deparser_t deparser,
               inout egress_intrinsic_metadata_for_output_port_t port) {
{{- if .Program.EgressTests}}
    Counter<bit<64>, index_t>(COUNTERS, CounterType_t.PACKETS) departures;
{{template "clock tables" .Egress}}
    // ---- The discipline's serve
{{.Egress.Locals}}
{{- end}}
    apply {
{{- template "clock" .Egress}}
{{.Egress.Body}}    }
}

control EgressDeparser(packet_out packet, inout egress_headers_t hdr, in egress_metadata_t md,
                       in egress_intrinsic_metadata_for_deparser_t deparser) {
{{- template "checksum" .Egress}}
    apply {
{{- template "mend checksum" .Egress}}
        packet.emit(hdr);
    }
}
