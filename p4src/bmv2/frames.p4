// ---- The frame store

// A parked frame has a slot, whose number is its tag. The free slots are a stack, each stored
// exclusive-or its position, so that registers of zeros are a stack of every slot.
register<index_t>(1) frames_used;
register<index_t>(FRAMES) frames_spare;
register<index_t>(FRAMES) frame_length;
{{- range $piece := .Pieces}}{{range .Parts}}
register<bit<{{.Bits}}>>(FRAMES) frame_{{$piece.Bytes}}_{{.Name}};
{{- end}}{{end}}

// Each link's outbox lists the frames that the discipline has sent and the carrier has yet to take.
register<index_t>(LINKS) outbox_count;
register<index_t>(LINKS) outbox_head;
register<index_t>(LINKS) outbox_tail;
register<index_t>(FRAMES) frame_next;
register<word_t>(FRAMES) frame_start;

control Park(in headers_t hdr, in index_t slot) {
    apply {
{{- range $piece := .Pieces}}
        if (hdr.piece{{.Bytes}}.isValid()) {
{{- range .Parts}}
            frame_{{$piece.Bytes}}_{{.Name}}.write(slot, hdr.piece{{$piece.Bytes}}.{{.Name}});
{{- end}}
        }
{{- end}}
    }
}

// An arrival can keep its pieces for this, which saves bmv2 from clearing them.
control Dress(inout headers_t hdr, in index_t slot, in index_t length) {
    apply {
{{- range $piece := .Pieces}}
        if (length & {{.Bytes}} != 0) {
            hdr.piece{{.Bytes}}.setValid();
{{- range .Parts}}
            frame_{{$piece.Bytes}}_{{.Name}}.read(hdr.piece{{$piece.Bytes}}.{{.Name}}, slot);
{{- end}}
        } else {
            hdr.piece{{.Bytes}}.setInvalid();
        }
{{- end}}
    }
}

control Undress(inout headers_t hdr) {
    apply {
        hdr.request.setInvalid();
{{- range .Pieces}}
        hdr.piece{{.Bytes}}.setInvalid();
{{- end}}
    }
}

control Release(inout link_t q, in index_t slot) {
    apply {
        frames_used.read(q.after, 0);
        q.after = q.after - 1;
        frames_used.write(0, q.after);
        frames_spare.write(q.after, slot ^ q.after);
    }
}
{{if .Fields.Marks}}
// The traffic class that the discipline has given each frame in an outbox.
register<bit<8>>(FRAMES) frame_marks;
{{end}}
// Settles a packet's fate.
control Decide(inout link_t q, in event_t ev, in index_t outcome, in word_t tag, in word_t class
{{- if .Fields.Marks}}, in word_t marks{{end}}) {
    apply {
        decisions.count((ev.link * CLASSES + (index_t) class) * OUTCOMES + outcome);
        if (q.quiet == 0) {
            Record.apply(q, ev.link, RECORD_DECISION, (bit<8>) outcome, {{if .Fields.Marks}}marks[7:0] ++ class[7:0]{{else}}(bit<16>) class{{end}}, (bit<32>) tag, ev.now);
        }
        if (q.live == 1) {
            if (outcome == SENT) {
                outbox_count.read(q.before, ev.link);
                if (q.before == 0) {
                    outbox_head.write(ev.link, (index_t) tag);
                } else {
                    outbox_tail.read(q.cell, ev.link);
                    frame_next.write(q.cell, (index_t) tag);
                }
                outbox_tail.write(ev.link, (index_t) tag);
                q.before = q.before + 1;
                outbox_count.write(ev.link, q.before);
                frame_start.write((index_t) tag, ev.now);
{{- if .Fields.Marks}}
                frame_marks.write((index_t) tag, marks[7:0]);
{{- end}}
            } else {
                Release.apply(q, (index_t) tag);
            }
        }
    }
}
{{- if .Waits}}

// Asks for the next serve, at the next tick or later.
control WaitUntil(inout link_t q, in event_t ev, in word_t tick) {
    apply {
        q.due = tick;
        if ((int<64>) tick <= (int<64>) ev.now) {
            q.due = ev.now + 1;
        }
    }
}
{{- end}}
