{{define "usage" -}}
// To give ports of your own v1model program this discipline, include this file and add these lines:
//
//   to your headers                 qdc_headers_t qdc;
//   to your metadata                qdc_metadata_t qdc;
//   as your parser's start          QdcParse.apply(packet, hdr.qdc, meta.qdc, std);
//                                   transition select(meta.qdc.job.role) {
//                                       QDC_PLAIN: your_first_state;
//                                       default: accept;
//                                   }
//   first in ingress                QdcIngress.apply(hdr.qdc, meta.qdc, std);
//   last in ingress                 QdcClassify.apply(meta.qdc, std, class{{range .Sideband}}, {{.Name}}{{end}});
//   first in egress                 QdcEgress.apply(hdr.qdc, meta.qdc, std);
//   first in your deparser          QdcDeparse.apply(packet, hdr.qdc);
//
// Load your program as you do now, and then choose the ports with `qdc ctl load --library`.
//
{{end -}}
// ---- What your program applies

// Runs the library's own packets, which then skip the rest of your ingress.
control Ingress(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    // It counts the frames handed over, and its name tells `qdc ctl` which build this is.
    counter(1, CounterType.packets) {{.Library}};
    apply {
        if (meta.job.role != PLAIN) {
            mark_to_drop(std);
            if (std.instance_type == RECEIVED) {
                meta.job.micros = std.ingress_global_timestamp;
                Receive.apply(hdr, meta.job, meta.ev, std.packet_length);
            } else if (std.instance_type == RECIRCULATED && meta.job.role == FRAME) {
                {{.Library}}.count(0);
                Admit.apply(hdr, meta.job, meta.ev, std.packet_length);
            }
            if (meta.job.role != PLAIN) {
                Work.apply(hdr, meta, std);
            }
            exit;
        }
    }
}

// Gives one of your packets its class, once you have chosen its port. A class past the last is the last.
// A packet for another port, or for a multicast group, is left alone.
control Classify(inout metadata_t meta, inout standard_metadata_t std, in bit<8> class
{{- range .Sideband}}, in {{.Type}} {{.Name}}{{end}}) {
    index_t frames;

    action enqueue(bit<4> link) {
        meta.job.bound = 1;
        meta.job.cell = (index_t) std.egress_spec;
        meta.ev.link = (index_t) link;
    }
    table disciplined {
        key = {
            std.egress_spec: exact @name("port");
        }
        actions = { enqueue; NoAction; }
        const default_action = NoAction();
    }

    apply {
        if (std.mcast_grp == 0) {
            disciplined.apply();
        }
        if (meta.job.bound == 1) {
            meta.ev.class = (word_t) class;
            if (class > (bit<8>) LAST_CLASS) {
                meta.ev.class = (word_t) LAST_CLASS;
            }
{{- range .Sideband}}
            meta.ev.{{.Name}} = {{.Word}};
{{- if .Most}}
            if ({{.Name}} > {{.Most}}) {
                meta.ev.{{.Name}} = {{.Most}};
            }
{{- end}}
{{- end}}
            queued.read(frames, meta.job.cell);
            if (frames < PORT_ROOM) {
                enter_queue(meta.job.cell);
            } else {
                crowded_out.count(meta.job.cell);
                mark_to_drop(std);
            }
        }
    }
}

// One of your packets goes on through your egress and your deparser. If it is bound for the discipline,
// it then comes round to be parked, whole. The library's own packets skip the rest of your egress.
control Egress(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    apply {
        if (meta.job.bound == 1) {
            leave_queue(meta.job.cell);
            meta.job.role = FRAME;
            meta.job.micros = std.egress_global_timestamp;
            recirculate_preserving_field_list(HANDOVER);
        } else if (meta.job.role != PLAIN) {
            Lap.apply(hdr, meta, std);
            exit;
        }
    }
}
