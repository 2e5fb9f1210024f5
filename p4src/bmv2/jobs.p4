// ---- Jobs

// Gives an arriving frame its slot, or loses it before the discipline.
control Admit(in headers_t hdr, inout job_t job, inout event_t ev, in index_t length) {
    index_t used;
    index_t slot;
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
            ev.tag = (word_t) slot;
            ev.length = (word_t) length;
            job.pending = 1;
{{- if .Fields.Parsed}}
            job.unread = 1;
{{- end}}
            Park.apply(hdr, slot);
        }
    }
}

// Makes a packet-out a job, if it is a whole command.
control Receive(in headers_t hdr, inout job_t job, inout event_t ev, in index_t length) {
    apply {
        ev.link = (index_t) hdr.command.link;
        job.pending = (index_t) hdr.command.count;
        job.role = PLAIN;
        if (hdr.event.isValid() && ev.link < LINKS && COMMAND_BYTES + job.pending * EVENT_BYTES <= length) {
            job.role = COMMAND;
        }
    }
}

// One pass of a packet that has a job. It is resubmitted until the job is done.
control Work(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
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
{{- if .OneLink}}
        meta.ev.link = 0;  // p4c then works out most of each index
{{- end}}
        if (std.instance_type != RESUBMITTED) {
            links.apply();
{{- if .Fields.Parsed}}
        } else if (meta.job.unread == 1) {
            Inspect.apply(hdr, meta.found, meta.ev);
            meta.job.unread = 0;
{{- end}}
        }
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

control Lap(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    apply {
        if (meta.job.role != CARRIER) {
            leave_queue(meta.job.cell);
{{- if not .Library}}
            if (std.mcast_grp != 0 && std.egress_port == std.ingress_port) {
                mark_to_drop(std);
            }
{{- end}}
        } else if (std.egress_port != LOOP_PORT) {
            leave_queue((index_t) std.egress_port);
            // The clone leaves after the frame, so a slow port holds the carrier back.
            clone_preserving_field_list(CloneType.E2E, CARRIER_SESSION, LAP);
        } else {
            if (std.instance_type == EGRESS_CLONE) {
                Undress.apply(hdr);
            }
            // A recirculated packet gets no ingress timestamp.
            meta.job.micros = std.egress_global_timestamp;
            meta.job.pending = 1;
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
