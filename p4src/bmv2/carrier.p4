// ---- The carrier

// bmv2 lets a packet and its clones grow only this far past its length at receipt. So the carrier
// has a limited room, and a frame that wouldn't fit takes its place.
const index_t GROWTH = 512;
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
control Transmit(inout headers_t hdr, inout link_t q, inout standard_metadata_t std, in job_t job,
                 in index_t link, in index_t ready, in index_t room) {
    index_t slot;
    index_t length;
    bit<48> stalled;
    word_t late;
    apply {
        outbox_head.read(slot, link);
        frame_length.read(length, slot);
        link_stalled.read(stalled, link);
        if (length > room && stalled == 0) {
            // A frame was held past the life of its carrier, and a short one has woken the link.
            link_stalled.write(link, job.micros | 1);
            hdr.request.setValid();
            hdr.request.link = (bit<8>) link;
            std.egress_spec = CPU_PORT;
        } else if (length <= room || job.micros + 1 - stalled > FRAME_WAITS) {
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
                Enqueue.apply((index_t) job.port);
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

// Ends a job on a live link. The packet goes on only as the link's carrier.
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
                newest = newest + 1;
                room = std.packet_length + GROWTH;
                carrier_generation.write(link, newest);
                carrier_room.write(link, room);
                job.role = CARRIER;
                job.generation = newest;
                Undress.apply(hdr);
            }
        }
        if (job.role == CARRIER && job.generation == newest) {
            std.egress_spec = LOOP_PORT;
            carrier_seen.write(link, job.micros);
            outbox_count.read(ready, link);
            if (ready != 0 || q.due < MAX_TICK) {
                link_active.write(link, job.micros);
                queued.read(ahead, (index_t) job.port);
                if (ready != 0 && ahead < PORT_ROOM) {
                    Transmit.apply(hdr, q, std, job, link, ready, room);
                }
            } else {
                frames_used.read(q.cell, 0);
                link_active.read(then, link);
                if (q.cell == 0 || job.micros - then > CARRIER_LINGERS) {
                    carrier_room.write(link, 0);
                    mark_to_drop(std);
                }
            }
        }
    }
}
