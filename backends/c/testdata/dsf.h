// The queueing discipline dsf. qdc build --target c wrote this file; edit the .qd source instead.
//
// Delay Segment FIFO: a delay target per class, at FIFO's throughput shares.
// The line numbers in comments are those of the paper's Algorithms 1 and 2.
//
// Time is in ticks, and one tick sends one byte: a tick is 8 / DSF_RATE seconds. The discipline
// holds tags, and you hold the packets. Call dsf_arrive for each packet, and dsf_advance
// whenever the clock has passed dsf_due. One thread at a time may use a dsf_state.

#ifndef QDC_DSF_H_
#define QDC_DSF_H_

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// Every discipline from qdc shares these.
#ifndef QDC_SHARED_
#define QDC_SHARED_

// The last tick of the clock, at which nothing happens.
#define QDC_NEVER ((INT64_C(1) << 60) - 1)
// Counters wrap at 48 bits.
#define QDC_COUNTER_MASK ((INT64_C(1) << 48) - 1)

// The fate of one packet.
typedef struct qdc_decision {
    int64_t tag;
    int64_t tick; // the start of its transmission, or its drop
    int outcome;  // 0 if it is sent, and otherwise the reason for the drop
    uint8_t ecn;  // the values that it leaves with, if the discipline assigns them, and otherwise 0
    uint8_t dscp;
} qdc_decision;

// Takes each decision as it is made. It must not call the discipline.
typedef void qdc_decide_fn(void *context, const qdc_decision *decision);

// The arithmetic needs an int of 32 bits or more.
typedef char qdc_int_is_wide_enough[sizeof(int) >= sizeof(int32_t) ? 1 : -1];

#endif

// Define this as `static inline` and include the .c file, to keep it within one file of yours.
#ifndef QDC_LINKAGE
#define QDC_LINKAGE
#endif

// The link's rate, in bits a second, for which the default parameters were computed.
#define DSF_RATE INT64_C(100000000)
// The number of classes, or 0 if the discipline ignores them.
#define DSF_CLASSES 4
// The most packets that it can hold.
#define DSF_CAPACITY 39067

// The outcome of a decision.
enum {
    DSF_SENT,
    DSF_OVERSIZE,
    DSF_FULL,
    DSF_NO_SLOT,
    DSF_DISPLACED,
    DSF_LATE,
    DSF_OUTCOMES
};

// An arriving packet. A value outside its range counts as the nearest one inside.
typedef struct dsf_packet {
    // Yours, such as a pointer. It comes back in the packet's decision.
    int64_t tag;
    // Of the frame, in bytes, without the parameter overhead.
    int64_t length;
    // From 0.
    int64_t class_index;
} dsf_packet;

// Sizes and durations are in ticks. `qdc build --emit c-params --change NAME=VALUE` prints other values.
typedef struct dsf_params {
    // Added to each length before the discipline sees it.
    int64_t overhead;
    // The longest frame that is accepted.
    int64_t mtu;
    // Each class's delay target.
    int64_t targets[4];
} dsf_params;

typedef struct dsf_vars {
    // The bytes of each class's slots: the paper's buffer[].
    int64_t reserved[4];
    // Each class's credit or debt: the paper's service[].
    int64_t credit[4];
    // The class in service, if there is one.
    bool serving;
    uint8_t current;
} dsf_vars;

typedef struct dsf_segment_entry {
    uint16_t length;
    uint8_t owner;
    int32_t next;
} dsf_segment_entry;

typedef struct dsf_segment_memory {
    struct {
        int32_t count, head, tail;
        int64_t bytes;
    } queue[4];
    int32_t used;
    int32_t spare; // the first of a list of entries that were used before, or -1
    dsf_segment_entry entries[39067];
} dsf_segment_memory;

typedef struct dsf_waiting_entry {
    int64_t tag;
    int64_t arrival;
    uint16_t length;
    int32_t next;
} dsf_waiting_entry;

typedef struct dsf_waiting_memory {
    struct {
        int32_t count, head, tail;
        int64_t bytes;
    } queue[4];
    int32_t used;
    int32_t spare; // the first of a list of entries that were used before, or -1
    dsf_waiting_entry entries[39067];
} dsf_waiting_memory;

// One link's discipline. It can be large, so keep it off the stack.
typedef struct dsf_state {
    // You may read these.
    dsf_params params;
    // Null, or what stopped the discipline: a limit that broke, or an array or queue that had no such entry.
    // After that it decides nothing more.
    const char *fault;

    qdc_decide_fn *decide;
    void *context;
    int64_t now;  // of the latest call
    int64_t due;  // of the next serve
    bool sending; // due is when the link falls free, so an arrival doesn't bring it forward
    dsf_vars vars;
    struct {
        dsf_segment_memory segment;
        dsf_waiting_memory waiting;
    } queues;
} dsf_state;

// Starts at tick 0, with the default parameters. Context is passed to decide.
QDC_LINKAGE void dsf_init(dsf_state *q, qdc_decide_fn *decide, void *context);

// Each of the next three first runs every serve that was due before now. A now that is earlier
// than that of the last call counts as the same.

// Gives the discipline a packet.
QDC_LINKAGE void dsf_arrive(dsf_state *q, int64_t now, const dsf_packet *packet);
// Changes the parameters, all at once. If one is out of its range, it does nothing and returns false.
QDC_LINKAGE bool dsf_set(dsf_state *q, int64_t now, const dsf_params *params);
// Only lets time pass. With QDC_NEVER, it serves until the discipline rests.
QDC_LINKAGE void dsf_advance(dsf_state *q, int64_t now);

// Says that the link was blocked up to now, so that a serve that was due earlier becomes due now.
QDC_LINKAGE void dsf_hold(dsf_state *q, int64_t now);
// The tick of the next serve, which a call with any later tick runs, or QDC_NEVER.
QDC_LINKAGE int64_t dsf_due(const dsf_state *q);
// An outcome's name in the source, or null.
QDC_LINKAGE const char *dsf_outcome_name(int outcome);

#ifdef __cplusplus
}
#endif

#endif
