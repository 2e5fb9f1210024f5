// The queueing discipline dsf. qdc build --target c wrote this file; edit the .qd source instead.

#include "dsf.h"

static const dsf_params default_params = {
    // overhead
    0,
    // mtu
    9216,
    // targets
    {125000, 625000, 1250000, 2500000},
};

static inline int64_t min64(int64_t a, int64_t b) { return a < b ? a : b; }
static inline int64_t max64(int64_t a, int64_t b) { return a > b ? a : b; }
static inline int64_t clamp(int64_t v, int64_t least, int64_t most) { return min64(max64(v, least), most); }

static void stop(dsf_state *q, const char *fault)
{
    if (!q->fault) q->fault = fault;
}

static inline void decide(dsf_state *q, int64_t now, int64_t tag, int outcome)
{
    qdc_decision decision = {tag, now, outcome, 0, 0};
    if (!q->fault) q->decide(q->context, &decision);
}

// ---- segment: linked lists that share one memory.

// Stands in for an entry that isn't there, after a fault.
static const dsf_segment_entry none_segment = {0, 0, 0};

static void init_segment(dsf_segment_memory *m)
{
    for (int32_t i = 0; i < 4; i++) {
        m->queue[i].count = m->queue[i].head = m->queue[i].tail = 0;
        m->queue[i].bytes = 0;
    }
    m->used = 0;
    m->spare = -1;
}

static inline const dsf_segment_entry *head_segment(dsf_state *q, int64_t i)
{
    dsf_segment_memory *m = &q->queues.segment;
    if (m->queue[i].count != 0) return &m->entries[m->queue[i].head];
    stop(q, "segment is empty");
    return &none_segment;
}

static inline void push_segment(dsf_state *q, int64_t i, uint8_t owner, uint16_t length)
{
    dsf_segment_memory *m = &q->queues.segment;
    if (m->used == 39067) {
        stop(q, "segment is full");
        return;
    }
    // With no spare entry, all that were ever used are in use, and the next is fresh.
    const int32_t place = m->spare >= 0 ? m->spare : m->used;
    dsf_segment_entry *entry = &m->entries[place];
    if (m->spare >= 0) m->spare = entry->next;
    entry->owner = owner;
    entry->length = length;
    entry->next = -1;
    *(m->queue[i].count == 0 ? &m->queue[i].head : &m->entries[m->queue[i].tail].next) = place;
    m->queue[i].tail = place;
    m->used++;
    m->queue[i].count++;
    m->queue[i].bytes += length;
}

static inline void pop_segment(dsf_state *q, int64_t i)
{
    dsf_segment_memory *m = &q->queues.segment;
    if (m->queue[i].count == 0) {
        stop(q, "segment is empty");
        return;
    }
    const int32_t place = m->queue[i].head;
    dsf_segment_entry *entry = &m->entries[place];
    m->queue[i].head = entry->next;
    entry->next = m->spare;
    m->spare = place;
    m->used--;
    m->queue[i].count--;
    m->queue[i].bytes -= entry->length;
}

// ---- waiting: linked lists that share one memory.

// Stands in for an entry that isn't there, after a fault.
static const dsf_waiting_entry none_waiting = {0, 0, 0, 0};

static void init_waiting(dsf_waiting_memory *m)
{
    for (int32_t i = 0; i < 4; i++) {
        m->queue[i].count = m->queue[i].head = m->queue[i].tail = 0;
        m->queue[i].bytes = 0;
    }
    m->used = 0;
    m->spare = -1;
}

static inline const dsf_waiting_entry *head_waiting(dsf_state *q, int64_t i)
{
    dsf_waiting_memory *m = &q->queues.waiting;
    if (m->queue[i].count != 0) return &m->entries[m->queue[i].head];
    stop(q, "waiting is empty");
    return &none_waiting;
}

static inline void push_waiting(dsf_state *q, int64_t i, int64_t tag, uint16_t length, int64_t arrival)
{
    dsf_waiting_memory *m = &q->queues.waiting;
    if (m->used == 39067) {
        stop(q, "waiting is full");
        return;
    }
    // With no spare entry, all that were ever used are in use, and the next is fresh.
    const int32_t place = m->spare >= 0 ? m->spare : m->used;
    dsf_waiting_entry *entry = &m->entries[place];
    if (m->spare >= 0) m->spare = entry->next;
    entry->tag = tag;
    entry->length = length;
    entry->arrival = arrival;
    entry->next = -1;
    *(m->queue[i].count == 0 ? &m->queue[i].head : &m->entries[m->queue[i].tail].next) = place;
    m->queue[i].tail = place;
    m->used++;
    m->queue[i].count++;
    m->queue[i].bytes += length;
}

static inline void pop_waiting(dsf_state *q, int64_t i)
{
    dsf_waiting_memory *m = &q->queues.waiting;
    if (m->queue[i].count == 0) {
        stop(q, "waiting is empty");
        return;
    }
    const int32_t place = m->queue[i].head;
    dsf_waiting_entry *entry = &m->entries[place];
    m->queue[i].head = entry->next;
    entry->next = m->spare;
    m->spare = place;
    m->used--;
    m->queue[i].count--;
    m->queue[i].bytes -= entry->length;
}

// ---- The handlers

static void on_arrive(dsf_state *q, int64_t now, const dsf_packet *p)
{
    int64_t p_length = 0, s_position = 0, s = 0, waiting_tag = 0;

    if (q->params.mtu < p->length) {
        decide(q, now, p->tag, DSF_OVERSIZE);
        return;
    }
    if (q->queues.segment.used == 39067 || q->queues.waiting.used == 39067) {
        decide(q, now, p->tag, DSF_FULL);
        return;
    }
    // dsf.qd:35: on arrive(p)
    p_length = (p->length + q->params.overhead) & 0x3fff;
    // dsf.qd:37: if let s = first i in 0..=p.class where has_room(i, p.length)
    s_position = q->queues.segment.queue[0].bytes < q->params.targets[0] ? 0
            : (p->class_index >= 1
            && q->queues.segment.queue[1].bytes < q->params.targets[1] - q->params.targets[0]) ? 1
            : (p->class_index >= 2
            && q->queues.segment.queue[2].bytes < q->params.targets[2] - q->params.targets[1]) ? 2
            : (p->class_index >= 3
            && q->queues.segment.queue[3].bytes < q->params.targets[3] - q->params.targets[2]) ? 3 : 4;
    if (s_position != 4) {
        s = s_position;
        // dsf.qd:38: segment[s].push(Slot{p.class, p.length})
        push_segment(q, s, (uint8_t)p->class_index, (uint16_t)p_length);
        // dsf.qd:39: reserved[p.class] += p.length
        q->vars.reserved[p->class_index] = (q->vars.reserved[p->class_index]
                + p_length) & INT64_C(0xffffffff);
    }
    // dsf.qd:42: if p.length > reserved[p.class]
    if (q->vars.reserved[p->class_index] < p_length) {
        // dsf.qd:43: drop p, no_slot
        decide(q, now, p->tag, DSF_NO_SLOT);
    } else {
        // dsf.qd:45: while waiting[p.class].bytes + p.length > reserved[p.class]
        while (!q->fault && q->vars.reserved[p->class_index] < q->queues.waiting.queue[p->class_index].bytes
                + p_length) {
            // dsf.qd:46: drop waiting[p.class].pop(), displaced
            waiting_tag = head_waiting(q, p->class_index)->tag;
            pop_waiting(q, p->class_index);
            decide(q, now, waiting_tag, DSF_DISPLACED);
        }
        // dsf.qd:48: waiting[p.class].push(p)
        push_waiting(q, p->class_index, p->tag, (uint16_t)p_length, now);
    }
}

static void on_serve(dsf_state *q, int64_t now)
{
    int64_t p_tag = 0, p_length = 0, p_arrival = 0, s_position = 0, s = 0, slot_owner = 0, slot_length = 0;

    // dsf.qd:53: loop
    while (!q->fault) {
        // dsf.qd:54: if serving && credit[current] >= 0 && !waiting[current].empty
        if (q->vars.serving && q->vars.credit[q->vars.current] >= 0
                && q->queues.waiting.queue[q->vars.current].count != 0) {
            // dsf.qd:56: let p = waiting[current].pop()
            p_tag = head_waiting(q, q->vars.current)->tag;
            p_length = head_waiting(q, q->vars.current)->length;
            p_arrival = head_waiting(q, q->vars.current)->arrival;
            pop_waiting(q, q->vars.current);
            // dsf.qd:57: if now - p.arrival < targets[current]
            if (now - p_arrival < q->params.targets[q->vars.current]) {
                // dsf.qd:58: credit[current] -= p.length
                q->vars.credit[q->vars.current] = max64(q->vars.credit[q->vars.current] - p_length,
                        INT64_C(-2147483648));
                // dsf.qd:59: send p
                q->due = now + p_length;
                q->sending = true;
                decide(q, now, p_tag, DSF_SENT);
                return;
            }
            // dsf.qd:61: drop p, late
            decide(q, now, p_tag, DSF_LATE);
        } else {
            // dsf.qd:62: else if let s = first i in 0..classes where !segment[i].empty
            s_position = q->queues.segment.queue[0].count != 0 ? 0 : q->queues.segment.queue[1].count != 0 ? 1
                    : q->queues.segment.queue[2].count != 0 ? 2 : q->queues.segment.queue[3].count != 0 ? 3
                    : 4;
            if (s_position != 4) {
                s = s_position;
                // dsf.qd:64: let slot = segment[s].pop()
                slot_owner = head_segment(q, s)->owner;
                slot_length = head_segment(q, s)->length;
                pop_segment(q, s);
                // dsf.qd:65: reserved[slot.owner] -= slot.length
                q->vars.reserved[slot_owner] = (q->vars.reserved[slot_owner]
                        - slot_length) & INT64_C(0xffffffff);
                // dsf.qd:66: credit[slot.owner] += slot.length
                q->vars.credit[slot_owner] = min64(q->vars.credit[slot_owner] + slot_length, 2147483647);
                // dsf.qd:67: current = slot.owner
                q->vars.current = (uint8_t)slot_owner;
                // dsf.qd:68: serving = true
                q->vars.serving = true;
            } else {
                // dsf.qd:70: serving = false
                q->vars.serving = false;
                // dsf.qd:71: rest
                return;
            }
        }
    }
}

// ---- The events

// Runs every serve that is due before now, and returns now as it counts.
static inline int64_t catch_up(dsf_state *q, int64_t now)
{
    q->now = now = clamp(now, q->now, QDC_NEVER);
    while (q->due < now && !q->fault) {
        const int64_t tick = q->due;
        q->due = QDC_NEVER;
        q->sending = false;
        on_serve(q, tick);
    }
    return now;
}

QDC_LINKAGE void dsf_init(dsf_state *q, qdc_decide_fn *on_decision, void *context)
{
    q->params = default_params;
    q->fault = 0;
    q->decide = on_decision;
    q->context = context;
    q->now = 0;
    q->due = QDC_NEVER;
    q->sending = false;
    for (int32_t i = 0; i < 4; i++) q->vars.reserved[i] = 0;
    for (int32_t i = 0; i < 4; i++) q->vars.credit[i] = 0;
    q->vars.serving = false;
    q->vars.current = 0;
    init_segment(&q->queues.segment);
    init_waiting(&q->queues.waiting);
}

QDC_LINKAGE void dsf_arrive(dsf_state *q, int64_t now, const dsf_packet *packet)
{
    dsf_packet p;
    p.tag = packet->tag;
    p.length = clamp(packet->length, 1, 16383);
    p.class_index = clamp(packet->class_index, 0, 3);
    now = catch_up(q, now);
    if (q->fault) return;
    on_arrive(q, now, &p);
    if (!q->sending) q->due = now;
}

QDC_LINKAGE bool dsf_set(dsf_state *q, int64_t now, const dsf_params *params)
{
    if (params->overhead < 0 || params->overhead > 255) return false;
    if (params->mtu < 0 || params->mtu > 16128) return false;
    for (int32_t i = 0; i < 4; i++) if (params->targets[i] < 0 || params->targets[i] > INT64_C(0xffffffff)) return false;
    now = catch_up(q, now);
    q->params = *params;
    if (!q->sending) q->due = now;
    return true;
}

QDC_LINKAGE void dsf_advance(dsf_state *q, int64_t now)
{
    catch_up(q, now);
}

QDC_LINKAGE void dsf_hold(dsf_state *q, int64_t now)
{
    q->now = clamp(now, q->now, QDC_NEVER);
    q->due = max64(q->due, q->now);
}

QDC_LINKAGE int64_t dsf_due(const dsf_state *q)
{
    return q->fault ? QDC_NEVER : min64(q->due, QDC_NEVER);
}

QDC_LINKAGE const char *dsf_outcome_name(int outcome)
{
    static const char *const names[] = {
        "sent",
        "oversize",
        "full",
        "no_slot",
        "displaced",
        "late",
    };
    return outcome >= 0 && outcome < DSF_OUTCOMES ? names[outcome] : 0;
}
