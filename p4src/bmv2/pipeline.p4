// ---- The pipeline

// Values of standard_metadata.instance_type.
const bit<32> RECEIVED = 0;
const bit<32> EGRESS_CLONE = 2;
const bit<32> RESUBMITTED = 6;

const index_t COMMAND_BYTES = 4;
const index_t EVENT_BYTES = {{.EventBytes}};

// The parser leaves no payload in a packet that may become a carrier.
parser Parse(packet_in packet, out headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    state start {
        transition select(meta.job.role) {
            FRAME: parked;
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

// Chooses a frame's port, and says whether that port is a link with the discipline.
control Forward(inout job_t job, inout event_t ev, inout standard_metadata_t std) {
    counter(PORTS, CounterType.packets_and_bytes) received;

    action forward(bit<9> port) {
        std.egress_spec = port;
    }
    // A flooded frame passes no discipline.
    action flood(bit<9> copies) {
        job.copies = (index_t) copies;
        std.mcast_grp = FLOOD_GROUP;
    }
    action enqueue(bit<4> link) {
        job.role = FRAME;
        ev.link = (index_t) link;
    }
    table by_address {
        key = {
            job.front[191:144]: exact @name("destination");
        }
        actions = { forward; NoAction; }
        const default_action = NoAction();
    }
    table by_port {
        key = {
            std.ingress_port: exact @name("port");
        }
        actions = { forward; flood; }
        default_action = flood(0);
    }
    table disciplined {
        key = {
            std.egress_spec: exact @name("port");
        }
        actions = { enqueue; NoAction; }
        const default_action = NoAction();
    }

    apply {
        received.count((index_t) std.ingress_port);
        mark_to_drop(std);
        if (!by_address.apply().hit) {
            by_port.apply();
        }
        disciplined.apply();
    }
}

// Gives an arriving frame its class and its slot, or loses it before the discipline.
control Admit(in headers_t hdr, inout job_t job, inout event_t ev, in index_t length) {
    bit<96> rest;  // from the EtherType on
    bit<7> dscp;   // 64 if the frame isn't IP
    index_t used;
    index_t slot;

    action set_class(bit<7> class) {
        ev.class = (word_t) class;
    }
    table classes {
        key = {
            dscp: exact @name("dscp");
        }
        actions = { set_class; }
        default_action = set_class(LAST_CLASS);
        size = 64;
    }

    apply {
        frames_used.read(used, 0);
        if (length > MAX_FRAME) {
            lost.count(ev.link * LOSSES + LOST_TOO_LONG);
            job.role = PLAIN;
        } else if (used == FRAMES) {
            lost.count(ev.link * LOSSES + LOST_NO_SLOT);
            job.role = PLAIN;
        } else {
            frames_used.write(0, used + 1);
            frames_spare.read(slot, used);
            slot = slot ^ used;
            frame_length.write(slot, length);
            Park.apply(hdr, slot);
            ev.tag = (word_t) slot;
            ev.length = (word_t) length;
{{- if .Fields.Parsed}}
            job.unread = 1;
{{- end}}

            rest = job.front[95:0];
            if (rest[95:80] == 0x8100 || rest[95:80] == 0x88a8 || rest[95:80] == 0x9100) {
                rest = rest << 32;
                if (rest[95:80] == 0x8100) {
                    rest = rest << 32;
                }
            }
            dscp = 64;
            if (rest[95:80] == 0x0800) {
                dscp = (bit<7>) rest[71:66];
            } else if (rest[95:80] == 0x86dd) {
                dscp = (bit<7>) rest[75:70];
            }
            classes.apply();
        }
    }
}

control Schedule(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    index_t reported;

    action attach(bit<9> port, bit<64> speed, bit<1> quiet) {
        meta.q.live = 1;
        meta.q.quiet = quiet;
        meta.job.port = port;
        meta.job.speed = speed;
    }
    // A link with no entry replays: its events and their ticks come from the controller.
    table links {
        key = {
            meta.ev.link[3:0]: exact @name("link");
        }
        actions = { attach; NoAction; }
        const default_action = NoAction();
        size = 16;
    }

    apply {
        if (std.instance_type != RESUBMITTED) {
            meta.job.pending = 1;
            if (std.instance_type == RECEIVED) {
                meta.job.micros = std.ingress_global_timestamp;
                if (std.ingress_port != CPU_PORT) {
                    Forward.apply(meta.job, meta.ev, std);
                    if (meta.job.role == FRAME) {
                        mark_to_drop(std);
                        Admit.apply(hdr, meta.job, meta.ev, std.packet_length);
                    } else {
                        Pass.apply(meta.job, std);
                    }
                } else {
                    mark_to_drop(std);
                    meta.ev.link = (index_t) hdr.command.link;
                    meta.job.pending = (index_t) hdr.command.count;
                    if (hdr.event.isValid() && meta.ev.link < LINKS &&
                        COMMAND_BYTES + meta.job.pending * EVENT_BYTES <= std.packet_length) {
                        meta.job.role = COMMAND;
                    }
                }
            }
            if (meta.job.role != PLAIN) {
                links.apply();
            }
{{- if .Fields.Parsed}}
        } else if (meta.job.unread == 1) {
            Inspect.apply(hdr, meta.found, meta.ev);
            meta.job.unread = 0;
{{- end}}
        }
        if (meta.job.role != PLAIN) {
            if (meta.job.holding == 0{{if .Fields.Parsed}} && meta.job.unread == 0{{end}}) {
                Acquire.apply(meta.q, meta.job, meta.ev.link);
            }
            if (meta.job.holding == 1) {
                log_written.read(meta.q.written, 0);
                log_reported.read(reported, 0);
                if (meta.q.written - reported < PAGE) {
                    Step.apply(meta.q, meta.ev, meta.v, meta.t, meta.job, hdr.event);
                }
                Report.apply(meta.q, meta.job, meta.report, reported);
            }
            if (meta.job.holding == 0 || meta.job.pending != 0 || meta.q.pc != IDLE || meta.job.flush == 1) {
                resubmit_preserving_field_list(RESUME);
            } else {
                link_due.write(meta.ev.link, meta.q.due + 1);
                link_free.write(meta.ev.link, meta.q.free);
{{- if .Timers}}
                link_timers.write(meta.ev.link, meta.q.timers);
{{- end}}
                link_locked.write(meta.ev.link, 0);
                mark_to_drop(std);
                if (meta.q.live == 1) {
                    Carry.apply(hdr, meta.q, meta.job, std, meta.ev.link);
                }
            }
        }
    }
}

control Lap(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    apply {
        if (meta.job.role != CARRIER) {
            Dequeue.apply(meta.job.cell);
            if (std.mcast_grp != 0 && std.egress_port == std.ingress_port) {
                mark_to_drop(std);
            }
        } else if (std.egress_port != LOOP_PORT) {
            Dequeue.apply((index_t) std.egress_port);
            // The clone leaves after the frame, so a slow port holds the carrier back.
            clone_preserving_field_list(CloneType.E2E, CARRIER_SESSION, LAP);
        } else {
            if (std.instance_type == EGRESS_CLONE) {
                Undress.apply(hdr);
            }
            // A recirculated packet gets no ingress timestamp.
            meta.job.micros = std.egress_global_timestamp;
            recirculate_preserving_field_list(LAP);
        }
    }
}

control Deparse(packet_out packet, in headers_t hdr) {
    apply {
        packet.emit(hdr.request);
{{- range .Pieces}}
        packet.emit(hdr.piece{{.Bytes}});
{{- end}}
    }
}

control NoChecksum(inout headers_t hdr, inout metadata_t meta) {
    apply {
    }
}

V1Switch(Parse(), NoChecksum(), Schedule(), Lap(), NoChecksum(), Deparse()) main;
