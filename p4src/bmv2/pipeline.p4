// ---- The pipeline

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

// Gives an arriving frame its class.
control Classify(in job_t job, inout event_t ev) {
    bit<96> rest;  // from the EtherType on
    bit<7> dscp;   // 64 if the frame isn't IP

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

control Schedule(inout headers_t hdr, inout metadata_t meta, inout standard_metadata_t std) {
    apply {
        if (std.instance_type == RECEIVED) {
            meta.job.micros = std.ingress_global_timestamp;
            if (std.ingress_port != CPU_PORT) {
                Forward.apply(meta.job, meta.ev, std);
                if (meta.job.role == FRAME) {
                    mark_to_drop(std);
                    Classify.apply(meta.job, meta.ev);
                    Admit.apply(hdr, meta.job, meta.ev, std.packet_length);
                } else {
                    Pass.apply(meta.job, std);
                }
            } else {
                mark_to_drop(std);
                Receive.apply(hdr, meta.job, meta.ev, std.packet_length);
            }
        }
        if (meta.job.role != PLAIN) {
            Work.apply(hdr, meta, std);
        }
    }
}

control NoChecksum(inout headers_t hdr, inout metadata_t meta) {
    apply {
    }
}

V1Switch(Parse(), NoChecksum(), Schedule(), Lap(), NoChecksum(), Deparse()) main;
