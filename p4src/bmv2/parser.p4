// ---- The parser

// Values of standard_metadata.instance_type.
const bit<32> RECEIVED = 0;
const bit<32> EGRESS_CLONE = 2;
{{- if .Library}}
const bit<32> RECIRCULATED = 4;
{{- end}}
const bit<32> RESUBMITTED = 6;

const index_t COMMAND_BYTES = {{if .Library}}12{{else}}4{{end}};
const index_t EVENT_BYTES = {{.EventBytes}};

// The parser leaves no payload in a packet that may become a carrier.
parser Parse(packet_in packet, out headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    state start {
        transition select(meta.job.role) {
            FRAME: {{if .Library}}handed_over{{else}}parked{{end}};
            COMMAND: command;
            CARRIER: accept;
            default: received;
        }
    }
{{- if .Fields.Parsed}}{{template "field states" .Fields}}{{else}}
    state parked {
        packet.advance(std.packet_length * 8);
        transition accept;
    }
{{- end}}
    state command {
        packet.extract(hdr.command);
        packet.advance(meta.job.cursor * (EVENT_BYTES * 8));
        packet.extract(hdr.event);
        packet.advance((std.packet_length - COMMAND_BYTES - (meta.job.cursor + 1) * EVENT_BYTES) * 8);
        transition accept;
    }
{{- if .Library}}
    state handed_over {
        transition select(std.instance_type) {
            RECIRCULATED: measure;
            default: parked;
        }
    }
    state received {
        transition select(std.ingress_port) {
            CPU_PORT: packet_out_start;
            default: accept;
        }
    }
    state packet_out_start {
        transition select(packet.lookahead<bit<64>>()) {
            SIGNATURE: signed;
            default: accept;
        }
    }
    state signed {
        meta.job.role = COMMAND;
        transition command;
    }
{{- else}}
    state received {
        transition select(std.ingress_port) {
            CPU_PORT: command;
            default: frame;
        }
    }
    state frame {
        transition select(std.packet_length[31:5]) {
            0: runt;
            default: front;
        }
    }
    state runt {
        meta.job.front = packet.lookahead<bit<112>>() ++ 80w0;
        transition measure;
    }
    state front {
        meta.job.front = packet.lookahead<bit<192>>();
        transition measure;
    }
{{- end}}
    state measure {
        transition select(std.packet_length[31:{{len .Pieces}}]) {
            0: {{(index .Pieces 0).State}};
            default: accept;
        }
    }
{{- range .Pieces}}
    state {{.State}} {
        transition select(std.packet_length[{{.Bit}}:{{.Bit}}]) {
            1: cut_{{.Bytes}};
            default: {{.Next}};
        }
    }
    state cut_{{.Bytes}} {
        packet.extract(hdr.piece{{.Bytes}});
        transition {{.Next}};
    }
{{- end}}
}
