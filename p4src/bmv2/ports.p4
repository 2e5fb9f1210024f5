// ---- The ports' queues

// bmv2 drops a packet in silence if its port's queue already holds 64. If that packet were a carrier,
// its link would stall. So ingress counts what it has put in each queue, and never overfills one.
const index_t PORT_ROOM = 48;   // for frames that go to one port
{{- if .Library}}
// Your packets pass through the same queue on their way to the discipline, and mustn't keep its frames out.
const index_t LINK_ROOM = PORT_ROOM + 8;

const index_t PORTS = 512;
register<index_t>(PORTS) queued;

// Your packets that found no room, by output port.
{{- else}}
const index_t LINK_ROOM = PORT_ROOM;  // for those that a discipline sends
const index_t FLOOD_ROOM = 16;  // for flooded frames, which are in every port's queue
// In microseconds: how long a flooded frame can keep its place. Only a change of the ports leaks one.
const bit<48> FLOOD_EXPIRES = 4000000;

// A cell of `queued` counts the frames in a port's queue or, from PORTS on, the copies of one flooded
// frame in all the queues. Flooded frames take those cells in turn.
const index_t PORTS = 512;
register<index_t>(PORTS + FLOOD_ROOM) queued;
register<index_t>(1) flood_turn;
register<bit<48>>(FLOOD_ROOM) flood_micros;

// The frames that found no room, by output port. Flooded frames count in the last cell.
{{- end}}
counter(PORTS, CounterType.packets) crowded_out;

// Egress runs on other threads. bmv2 locks a register for the whole of an action, so these can't race.
action enter_queue(in index_t cell) {
    index_t frames;
    queued.read(frames, cell);
    queued.write(cell, frames + 1);
}

action leave_queue(in index_t cell) {
    index_t frames;
    queued.read(frames, cell);
    queued.write(cell, frames - (index_t) (bit<1>) (frames != 0));
}
{{- if not .Library}}

// Lets a frame that passes no discipline into its queues, or drops and counts it.
control Pass(inout job_t job, inout standard_metadata_t std) {
    index_t frames;
    index_t turn;
    bit<48> then;
    apply {
        if (std.mcast_grp == 0) {
            job.cell = (index_t) std.egress_spec;
            queued.read(frames, job.cell);
            if (frames < PORT_ROOM) {
                enter_queue(job.cell);
            } else {
                crowded_out.count(job.cell);
                mark_to_drop(std);
            }
        } else {
            flood_turn.read(turn, 0);
            job.cell = PORTS + turn;
            queued.read(frames, job.cell);
            flood_micros.read(then, turn);
            then = job.micros - then;
            if (frames == 0 || (then[47:47] == 0 && then > FLOOD_EXPIRES)) {
                queued.write(job.cell, job.copies);
                flood_micros.write(turn, job.micros);
                flood_turn.write(0, (turn + 1) & (FLOOD_ROOM - 1));
            } else {
                crowded_out.count(PORTS - 1);
                mark_to_drop(std);
            }
        }
    }
}
{{- end}}
