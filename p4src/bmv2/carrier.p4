// ---- The carrier

// bmv2 lets a packet and its clones grow only this far past its length at receipt. So the carrier
// has a limited room, and a frame that wouldn't fit takes its place.
{{- if .Library}}
// The other 256 bytes of that are for headers that your program adds.
{{- end}}
const index_t GROWTH = {{if .Library}}256{{else}}512{{end}};
// In microseconds: how long an unseen carrier counts as alive; how long a resting link keeps its
// carrier for the sake of held frames; and how long a frame waits for a carrier with room for it.
const bit<48> CARRIER_LOST = 200000;
const bit<48> CARRIER_LINGERS = 1000000;
const bit<48> FRAME_WAITS = 100000;

register<index_t>(LINKS) carrier_generation;
register<index_t>(LINKS) carrier_room;  // 0 if the link has no carrier
register<bit<48>>(LINKS) carrier_seen;
register<bit<48>>(LINKS) link_active;   // when it last had work
register<bit<48>>(LINKS) link_stalled;  // since when its next frame has lacked room, or 0

// Takes the first frame of the outbox and becomes it, if there is room.
control Transmit(inout headers_t hdr, inout link_t q, inout standard_metadata_t std, inout job_t job,
                 in index_t link, in index_t ready, in index_t room) {
    index_t slot;
    index_t length;
    bit<48> stalled;
    word_t late;
    apply {
        outbox_head.read(slot, link);
        frame_length.read(length, slot);
        link_stalled.read(stalled, link);
        if (length > room && job.role == CARRIER && stalled == 0) {
            // A frame was held past the life of its carrier, and a short one has woken the link.
            link_stalled.write(link, job.micros | 1);
            hdr.request.setValid();
{{- if .Library}}
            hdr.request.padding = 0;
            hdr.request.signature = SIGNATURE;
{{- end}}
            hdr.request.link = (bit<8>) link;
            std.egress_spec = CPU_PORT;
        } else if (length <= room || (job.role == CARRIER && job.micros + 1 - stalled > FRAME_WAITS)) {
            link_stalled.write(link, 0);
            frame_next.read(q.cell, slot);
            outbox_head.write(link, q.cell);
            outbox_count.write(link, ready - 1);
            Release.apply(q, slot);
            if (length > room) {
                lost.count(link * LOSSES + LOST_STRANDED);
            } else {
                Dress.apply(hdr, slot, length);
{{- if .Fields.Marks}}
                Mark.apply(hdr, slot);
{{- end}}
                std.egress_spec = job.port;
                job.cell = (index_t) job.port;
                enter_queue(job.cell);
                frame_start.read(late, slot);
                late = job.tick - late;
                Tally.apply(q, link + GAUGE_TRANSMITTED * LINKS, 1);
                Tally.apply(q, link + GAUGE_LATE_SUM * LINKS, late);
                totals.read(q.total, link + GAUGE_LATE_MAX * LINKS);
                if (late > q.total) {
                    totals.write(link + GAUGE_LATE_MAX * LINKS, late);
                }
            }
        }
    }
}

// Ends a job on a live link. The packet goes on as the link's carrier, or takes a frame out as it goes.
// Under load, then, one pass parks a frame and sends another, and no frame waits for the carrier's lap.
control Carry(inout headers_t hdr, inout link_t q, inout job_t job, inout standard_metadata_t std,
              in index_t link) {
    index_t newest;
    index_t room;
    index_t ready;
    index_t ahead;
    bit<48> then;
    apply {
        carrier_generation.read(newest, link);
        carrier_room.read(room, link);
        if (job.role != CARRIER) {
            carrier_seen.read(then, link);
            then = job.micros - then;
            // Carriers that have been replaced share one queue, so only a command takes over before it must.
            if (std.packet_length > room || (job.role == COMMAND && std.packet_length + GROWTH > room) ||
                (then[47:47] == 0 && then > CARRIER_LOST)) {
{{- if .Library}}
                if (room != 0 && then[47:47] == 0 && then > CARRIER_LOST) {
                    // Your multicast packets aren't counted, so they can have pushed it out of the port's queue.
                    queued.write((index_t) job.port, 0);
                }
{{- end}}
                newest = newest + 1;
                room = std.packet_length + GROWTH;
                carrier_generation.write(link, newest);
                carrier_room.write(link, room);
                job.role = CARRIER;
                job.generation = newest;
                Undress.apply(hdr);
            }
        }
        outbox_count.read(ready, link);
        if (job.role != CARRIER) {
            room = std.packet_length + GROWTH;
        } else if (job.generation != newest) {
            ready = 0;
        } else {
            std.egress_spec = LOOP_PORT;
            carrier_seen.write(link, job.micros);
            if (ready != 0 || q.due < MAX_TICK) {
                link_active.write(link, job.micros);
            } else {
                frames_used.read(q.cell, 0);
                link_active.read(then, link);
                if (q.cell == 0 || job.micros - then > CARRIER_LINGERS) {
                    carrier_room.write(link, 0);
                    mark_to_drop(std);
                }
            }
        }
        if (ready != 0) {
            queued.read(ahead, (index_t) job.port);
            if (ahead < LINK_ROOM) {
                Transmit.apply(hdr, q, std, job, link, ready, room);
            }
        }
    }
}
