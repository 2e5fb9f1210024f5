// ---- Headers and metadata

// The field lists: what survives a resubmit, and what survives a lap of the carrier.
{{- if .Library}}
// The third is what a frame keeps as your egress hands it over. Your own lists need other numbers.
const bit<8> RESUME = 251;
const bit<8> LAP = 252;
const bit<8> HANDOVER = 253;

// It tells the library's packets on the CPU port from yours.
const bit<64> SIGNATURE = {{printf "%#x" .Signature}};
{{- else}}
const bit<8> RESUME = 1;
const bit<8> LAP = 2;
{{- end}}
{{- $handed := ""}}{{if .Library}}{{$handed = ", HANDOVER"}}{{end}}

// What a packet is to the program.
const bit<2> PLAIN = 0;    // forwarded as it is
const bit<2> FRAME = 1;    // an arrival at a link
const bit<2> COMMAND = 2;  // events from the controller
const bit<2> CARRIER = 3;

const word_t NEVER = 0xffffffffffffffff;

// p4c repeats a variable's formula wherever the variable is used, and gives each formula that a register
// is passed a new field, which bmv2 clears on every pass. It leaves alone a variable that is computed
// from itself. So `at = at & ONCE | index` computes an index once. No index has this bit.
const index_t ONCE = 0x80000000;

// A packet-out is a command_h, `count` times an event_h, and any padding.
header command_h {
{{- if .Library}}
    bit<64> signature;
{{- end}}
    bit<8> link;
    bit<24> count;
}

header event_h {
    bit<8> kind;
    bit<8> class;
    bit<16> hold;
    bit<32> length;
    bit<32> tag;
    bit<64> tick;
{{- range .Fields.Inputs}}
    bit<64> {{.Name}};
{{- end}}
}

// A packet-in asks for a command long enough to carry any frame.
header request_h {
{{- if .Library}}
    bit<448> padding;  // for the controller to take as your packet-in header
    bit<64> signature;
{{- end}}
    bit<8> link;
}

// A frame is cut into one piece for each bit of its length, and a piece into fields that p4c allows.
{{- range .Pieces}}
header piece{{.Bytes}}_h {
{{- range .Parts}}
    bit<{{.Bits}}> {{.Name}};
{{- end}}
}
{{- end}}
{{if .Fields.Parsed}}
{{template "field types" .Fields}}{{end}}
struct headers_t {
{{- if .Fields.Parsed}}
    ipv4_h ipv4;
    ipv6_h ipv6;
{{- end}}
    command_h command;
    event_h event;
    request_h request;
{{- range .Pieces}}
    piece{{.Bytes}}_h piece{{.Bytes}};
{{- end}}
}

// What a handler is told.
struct event_t {
    @field_list(RESUME, LAP{{$handed}}) index_t link;
    @field_list(RESUME) word_t now;
    @field_list(RESUME) word_t length;
    @field_list(RESUME{{$handed}}) word_t class;
    @field_list(RESUME) word_t tag;
{{- range .Fields.Inputs}}
    @field_list(RESUME{{if not .Found}}{{$handed}}{{end}}) word_t {{.Name}};
{{- end}}
}

// What a handler changes, besides the discipline's own state.
struct link_t {
    @field_list(RESUME) index_t pc;    // where the running handler goes on, or IDLE
    @field_list(RESUME) word_t due;    // the tick of the next serve, or NEVER
    @field_list(RESUME) word_t free;   // the tick at which the link is free
    @field_list(RESUME) bit<1> live;   // the link has a port and a clock; otherwise it replays
    @field_list(RESUME) bit<1> quiet;  // arrivals and decisions aren't reported
{{- if .Timers}}
    @field_list(RESUME) word_t timers; // the tick at which the next timer falls due
{{- end}}
    index_t written;                   // records in the log so far
    // Scratch of the queue, frame and log operations.
    index_t at;
    index_t cell;
    index_t after;
    index_t before;
    word_t total;
    word_t size;
    bit<2048> page;
}

// What the packet in the pipeline has come to do.
struct job_t {
    @field_list(RESUME, LAP{{$handed}}) bit<2> role;
    @field_list(RESUME, LAP) index_t generation;  // of a carrier
    @field_list(RESUME, LAP{{$handed}}) bit<48> micros;      // the switch's clock
    @field_list(RESUME) bit<1> holding;           // the packet has its link's lock
    @field_list(RESUME) bit<1> flush;             // the log must go out before the job ends
    @field_list(RESUME, LAP) index_t pending;     // events yet to be taken
    @field_list(RESUME) index_t cursor;           // of a command: the position of the next one
    @field_list(RESUME) word_t tick;              // of the next event
    @field_list(RESUME) bit<12> passes;
    @field_list(RESUME) bit<9> port;
    @field_list(RESUME) bit<64> speed;            // ticks in a microsecond, times 2^32
{{- if .Fields.Parsed}}
    @field_list(RESUME) bit<1> unread;            // the frame's fields have yet to be read
{{- end}}
{{- if .Timers}}
    word_t horizon;                               // the timers before this tick precede the next event
{{- end}}
    index_t cell;                                 // of `queued`, in which the packet is counted
{{- if .Library}}
    bit<1> bound;                                 // one of your packets is on its way to the discipline
{{- else}}
    index_t copies;                               // of a flooded frame
    bit<192> front;                               // a frame's first bytes
{{- end}}
}

struct report_t {
    bit<32> page;
    bit<8> count;
    bit<2048> records;
}

{{.Variables}}
struct metadata_t {
    job_t job;
    event_t ev;
    link_t q;
    locals_t v;
    values_t t;
    report_t report;
{{- if .Fields.Parsed}}
    found_t found;
{{- end}}
}
