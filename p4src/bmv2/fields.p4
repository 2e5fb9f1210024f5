{{define "field types" -}}
// The headers that a frame's fields come from. They are only read, because a frame leaves as its pieces.
header ipv4_h {
    bit<4> version;
    bit<4> words;
    bit<8> class;
    bit<16> length;
    bit<18> identity;
    bit<14> fragment;  // the flag for more fragments, and the offset
    bit<8> hops;
    bit<8> protocol;
    bit<16> checksum;
    bit<32> source;
    bit<32> destination;
}

header ipv6_h {
    bit<4> version;
    bit<8> class;
    bit<20> label;
    bit<16> length;
    bit<8> protocol;
    bit<8> hops;
    bit<128> source;
    bit<128> destination;
}

// What the parser has found in a frame. Whatever it doesn't reach stays 0.
struct found_t {
    index_t left;    // bytes that it has yet to pass
    index_t gap;     // bytes up to what it wants next
    bit<16> next;
    bit<2> tags;
    bit<4> version;  // of IP
    bit<8> class;    // the DSCP and then the ECN
{{- if .Marks}}
    bit<32> option;
    word_t sum;      // of IPv4's options
{{- end}}
{{- if .Ports}}
    bit<2> extensions;
    bit<8> protocol;
    bit<32> ports;
{{- end}}
{{- if .Payload}}
    bit<104> tcp;    // its header, as far as its size
{{- end}}
{{- range .Payload}}
    bit<8> {{.Name}};
{{- end}}
}
{{end}}

{{- define "field states"}}
    // A frame's first pass cuts it into pieces, and its second reads its fields. A state whose name starts
    // with "want" checks that the next one's bytes are there, by the sign of a difference.
    state parked {
        meta.found.left = std.packet_length;
        transition select(meta.job.unread) {
            1: want_ethernet;
            default: rest;
        }
    }
    state rest {
        packet.advance(meta.found.left * 8);
        transition accept;
    }
    state want_ethernet {
        transition select((meta.found.left - 14)[31:31]) {
            0: ethernet;
            default: rest;
        }
    }
    state ethernet {
        packet.advance(12 * 8);
        meta.found.left = meta.found.left - 12;
        transition ether_type;
    }
    state ether_type {
        meta.found.next = packet.lookahead<bit<16>>();
        packet.advance(16);
        meta.found.left = meta.found.left - 2;
        transition select(meta.found.next) {
            0x0800: want_ipv4;
            0x86dd: want_ipv6;
            0x8100: want_tag;
            0x88a8: want_tag;
            0x9100: want_tag;
            default: rest;
        }
    }
    state want_tag {
        transition select((meta.found.left - 4)[31:31] | meta.found.tags[1:1]) {
            0: tag;
            default: rest;
        }
    }
    state tag {
        packet.advance(16);
        meta.found.left = meta.found.left - 2;
        meta.found.tags = meta.found.tags + 1;
        transition ether_type;
    }
    state want_ipv4 {
        transition select((meta.found.left - 20)[31:31]) {
            0: ipv4;
            default: rest;
        }
    }
    state ipv4 {
        packet.extract(hdr.ipv4);
        meta.found.left = meta.found.left - 20;
        meta.found.gap = (index_t) hdr.ipv4.words * 4 - 20;
        transition select(hdr.ipv4.version) {
            4: want_options;
            default: rest;
        }
    }
    state want_options {
        transition select((meta.found.gap | (meta.found.left - meta.found.gap))[31:31]) {
            0: options;
            default: rest;
        }
    }
{{- if .Marks}}
    state options {
        transition select(meta.found.gap) {
            0: is_ipv4;
            default: option;
        }
    }
    state option {
        meta.found.option = packet.lookahead<bit<32>>();
        packet.advance(32);
        meta.found.sum = meta.found.sum + (word_t) meta.found.option;
        meta.found.left = meta.found.left - 4;
        meta.found.gap = meta.found.gap - 4;
        transition options;
    }
{{- else}}
    state options {
        packet.advance(meta.found.gap * 8);
        meta.found.left = meta.found.left - meta.found.gap;
        transition is_ipv4;
    }
{{- end}}
    state is_ipv4 {
        meta.found.version = 4;
        meta.found.class = hdr.ipv4.class;
{{- if .Ports}}
        meta.found.protocol = hdr.ipv4.protocol;
        transition select(hdr.ipv4.fragment) {
            0: transport;
            default: rest;
        }
{{- else}}
        transition rest;
{{- end}}
    }
    state want_ipv6 {
        transition select((meta.found.left - 40)[31:31]) {
            0: ipv6;
            default: rest;
        }
    }
    state ipv6 {
        packet.extract(hdr.ipv6);
        meta.found.left = meta.found.left - 40;
        transition select(hdr.ipv6.version) {
            6: is_ipv6;
            default: rest;
        }
    }
    state is_ipv6 {
        meta.found.version = 6;
        meta.found.class = hdr.ipv6.class;
{{- if not .Ports}}
        transition rest;
    }
{{- else}}
        meta.found.protocol = hdr.ipv6.protocol;
        transition extensions;
    }
    state extensions {
        transition select(meta.found.protocol) {
            0: want_extension;
            43: want_extension;
            44: want_extension;
            60: want_extension;
            default: transport;
        }
    }
    state want_extension {
        transition select((meta.found.left - 8)[31:31] | meta.found.extensions[1:1]) {
            0: extension;
            default: rest;
        }
    }
    state extension {
        meta.found.next = packet.lookahead<bit<16>>();
        transition select(meta.found.protocol) {
            44: fragment;
            default: want_extension_end;
        }
    }
    state fragment {
        meta.found.protocol = meta.found.next[15:8];
        transition rest;
    }
    state want_extension_end {
        meta.found.protocol = meta.found.next[15:8];
        meta.found.gap = (index_t) meta.found.next[7:0] * 8 + 8;
        transition select((meta.found.left - meta.found.gap)[31:31]) {
            0: extension_end;
            default: rest;
        }
    }
    state extension_end {
        packet.advance(meta.found.gap * 8);
        meta.found.left = meta.found.left - meta.found.gap;
        meta.found.extensions = meta.found.extensions + 1;
        transition extensions;
    }
    state transport {
        transition select(meta.found.protocol) {
            6: want_ports;
            17: want_ports;
            default: rest;
        }
    }
    state want_ports {
        transition select((meta.found.left - 4)[31:31]) {
            0: ports;
            default: rest;
        }
    }
    state ports {
        meta.found.ports = packet.lookahead<bit<32>>();
{{- if not .Payload}}
        transition rest;
    }
{{- else}}
        meta.found.gap = 8;
        transition select(meta.found.protocol) {
            6: want_tcp;
            default: want_{{(index .Payload 0).Name}};
        }
    }
    state want_tcp {
        transition select((meta.found.left - 20)[31:31]) {
            0: tcp;
            default: rest;
        }
    }
    state tcp {
        meta.found.tcp = packet.lookahead<bit<104>>();
        meta.found.gap = (index_t) meta.found.tcp[7:4] * 4;
        transition select((meta.found.gap - 20)[31:31]) {
            0: want_{{(index .Payload 0).Name}};
            default: rest;
        }
    }
{{- range .Payload}}
    state want_{{.Name}} {
        transition select((meta.found.left - meta.found.gap - {{.End}})[31:31]) {
            0: {{.Name}};
            default: rest;
        }
    }
    state {{.Name}} {
{{- if .Skip}}
        meta.found.gap = meta.found.gap + {{.Skip}};
{{- end}}
        packet.advance(meta.found.gap * 8);
        meta.found.{{.Name}} = packet.lookahead<bit<8>>();
        meta.found.left = meta.found.left - meta.found.gap;
        meta.found.gap = 1;
        transition {{.Next}};
    }
{{- end}}
{{- end}}
{{- end}}
{{- end -}}

// ---- A frame's fields

// Gives an arrival the fields that the parser has found.
control Inspect(in headers_t hdr, in found_t found, inout event_t ev) {
{{- if .Fields.Flow}}
    bit<32> flow;
{{- end}}
    apply {
{{- if .Fields.Flow}}
        flow = 0;
        if (found.version == 4) {
            hash(flow, HashAlgorithm.crc32, 32w0,
                 {hdr.ipv4.source, hdr.ipv4.destination, found.protocol, found.ports}, 64w0x100000000);
        } else if (found.version == 6) {
            hash(flow, HashAlgorithm.crc32, 32w0,
                 {hdr.ipv6.source, hdr.ipv6.destination, found.protocol, found.ports}, 64w0x100000000);
        }
{{- end}}
{{- range .Fields.Inputs}}{{if .Found}}
        ev.{{.Name}} = (word_t) {{.Found}};
{{- end}}{{end}}
{{- if .Fields.Marks}}
        frame_version.write((index_t) ev.tag, found.version);
        frame_tags.write((index_t) ev.tag, found.tags);
        frame_class.write((index_t) ev.tag, found.class);
        if (found.version == 4) {
            frame_checksum.write((index_t) ev.tag, hdr.ipv4.checksum);
            frame_sum.write((index_t) ev.tag, found.sum + 0x4000 + (word_t) hdr.ipv4.words * 0x100 +
                            (word_t) hdr.ipv4.length + (word_t) (hdr.ipv4.identity ++ hdr.ipv4.fragment) +
                            (word_t) (hdr.ipv4.hops ++ hdr.ipv4.protocol) +
                            (word_t) hdr.ipv4.source + (word_t) hdr.ipv4.destination);
        }
{{- end}}
    }
}
