// ---- The event loop

// A job can take several passes, by resubmit. It holds its link's lock meanwhile, and keeps the
// link's times in metadata.
register<bit<1>>(LINKS) link_locked;
register<word_t>(LINKS) link_due;  // plus one, so that it starts as NEVER
register<word_t>(LINKS) link_free;
{{- if .Timers}}
register<word_t>(LINKS) link_timers;
{{- end}}
register<bit<48>>(LINKS) link_micros;
register<bit<96>>(LINKS) link_clock;  // in ticks, times 2^32

// Takes the lock if it is free. On a live link, it also stamps the job's events.
control Acquire(inout link_t q, inout job_t job, in index_t link) {
    bit<1> locked;
    bit<48> micros;
    bit<96> clock;
    apply {
        link_locked.read(locked, link);
        if (locked == 0) {
            link_locked.write(link, 1);
            job.holding = 1;
            link_due.read(q.due, link);
            q.due = q.due - 1;
            link_free.read(q.free, link);
{{- if .Timers}}
            link_timers.read(q.timers, link);
{{- end}}
            if (q.live == 1) {
                // The clock adds up intervals, so it survives a new rate and the wrap of the timestamp.
                // A frame that waited while the carrier passed it takes the carrier's time.
                link_micros.read(micros, link);
                link_clock.read(clock, link);
                micros = job.micros - micros;
                if (micros[47:47] == 0) {
                    clock = clock + (bit<96>) micros * (bit<96>) job.speed;
                    link_clock.write(link, clock);
                    link_micros.write(link, job.micros);
                }
                job.tick = clock[95:32];
            }
        }
    }
}
{{- if .Timers}}

// Runs the timers that fall due before the next serve or event, as far as one pass can. Those of
// a tick follow its set, and precede its arrivals and its serve.
control Expire(inout link_t q, inout event_t ev, inout locals_t v, inout values_t t, inout job_t job,
               in event_h event) {
    apply {
        if (job.role == FRAME || (job.role == COMMAND && event.kind == EVENT_ARRIVE)) {
            job.horizon = job.tick + 1;
        } else if (job.role == COMMAND && job.tick < MAX_TICK) {
            job.horizon = job.tick;
        }
        if (q.pc == IDLE && job.pending != 0) {
            ev.now = job.horizon;
            if (q.due < job.tick) {
                ev.now = q.due + 1;
            }
            if (q.timers < ev.now) {
                ev.now = ev.now - 1;
                q.pc = TIMERS;
            }
        }
        if (q.pc != IDLE && q.pc < ARRIVE) {
            Timers.apply(q, ev, v, t);
        }
    }
}
{{- end}}

// Runs a serve that is due before the next event, as far as one pass can.
control CatchUp(inout link_t q, inout event_t ev, inout locals_t v, inout values_t t, in job_t job) {
    apply {
        if (q.pc == IDLE && job.pending != 0 && q.due < job.tick{{if .Timers}} && q.due < q.timers{{end}}) {
            ev.now = q.due;
            q.due = NEVER;
            q.pc = SERVE;
        }
        if (q.pc >= SERVE) {
            Serve.apply(q, ev, v, t);
        }
    }
}

// Takes the next event of a command. It leaves only an arrival's handler to run.
control Obey(inout link_t q, inout event_t ev, inout job_t job, in event_h event) {
    word_t value;
    apply {
        if (event.kind == EVENT_ARRIVE) {
            if (q.live == 0) {
                ev.length = (word_t) event.length;
                ev.class = (word_t) event.class;
                ev.tag = (word_t) event.tag;
{{- range .Fields.Inputs}}
                ev.{{.Name}} = event.{{.Name}};
{{- end}}
                q.pc = ARRIVE;
            }
{{- if .Timers}}
        } else if (event.kind == EVENT_WAKE) {
            q.timers = 0;
{{- end}}
        } else if (event.kind == EVENT_LOAD) {
            Load.apply(ev.link, event.tag, event.length);
        } else if (event.kind != EVENT_ADVANCE) {
            value = ev.now;
            if (event.kind == EVENT_SYNC) {
                job.flush = 1;
{{- if .Timers}}
            } else if (event.kind == EVENT_SET) {
                q.timers = 0;
{{- end}}
            } else if (event.kind == EVENT_READ) {
                if (event.tag == GAUGE_PARKED) {
                    frames_used.read(q.cell, 0);
                    value = (word_t) q.cell;
                } else if (event.tag < TOTALS) {
                    totals.read(value, ev.link + event.tag * LINKS);
                }
            }
            Record.apply(q, ev.link, (bit<4>) event.kind, 0, 0, event.tag, value);
        }
        if (job.pending != 0) {
            job.cursor = job.cursor + 1;
        }
    }
}

// One pass of a job: the serves that are due, and then its next event.
control Step(inout link_t q, inout event_t ev, inout locals_t v, inout values_t t, inout job_t job,
             in event_h event) {
    apply {
        if (job.role == COMMAND && q.live == 0) {
            job.tick = event.tick;
            if (event.hold != 0 && q.pc == IDLE && job.pending != 0 && q.due < job.tick) {
                q.due = job.tick;
            }
        }
{{- if .Timers}}
        Expire.apply(q, ev, v, t, job, event);
{{- end}}
{{- range .Rounds}}
        CatchUp.apply(q, ev, v, t, job);
{{- end}}
        if (q.pc == IDLE && job.pending != 0 && q.due >= job.tick{{if .Timers}} && q.timers >= job.horizon{{end}}) {
            job.pending = job.pending - 1;
            ev.now = job.tick;
            if (job.role == COMMAND) {
                Obey.apply(q, ev, job, event);
            } else if (job.role == FRAME) {
                q.pc = ARRIVE;
                if (q.quiet == 0) {
{{- range .Fields.Inputs}}
                    Record.apply(q, ev.link, RECORD_FIELD, {{.Slot}}, 0, 0, ev.{{.Name}});
{{- end}}
                    Record.apply(q, ev.link, (bit<4>) EVENT_ARRIVE, (bit<8>) ev.class, (bit<16>) ev.length,
                                 (bit<32>) ev.tag, ev.now);
                }
            }
            // An arrival or a set ends a wait or a rest.
            if (q.pc == ARRIVE || (job.role == COMMAND && event.kind == EVENT_SET)) {
                q.due = ev.now;
                if (q.free > ev.now) {
                    q.due = q.free;
                }
            }
        }
        if (q.pc {{if .Timers}}>= ARRIVE{{else}}!= IDLE{{end}} && q.pc < SERVE) {
            Arrive.apply(q, ev, v, t);
        }
        // A long job shows that it is alive.
        job.passes = job.passes + 1;
        if (job.passes == 0) {
            Record.apply(q, ev.link, RECORD_BEAT, 0, 0, 0, ev.now);
            job.flush = 1;
        }
    }
}
