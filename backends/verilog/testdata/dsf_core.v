// Made by qdc. Do not edit.
//
// The core of dsf, which schedules descriptors.
//
// Delay Segment FIFO: a delay target per class, at FIFO's throughput shares.
// The line numbers in comments are those of the paper's Algorithms 1 and 2.

`timescale 1ns / 1ps
`default_nettype none

module dsf_core (
  input  wire clk_i,
  input  wire rst_i,  // synchronous; one cycle is enough

  // Events, whose ticks never decrease. Each serve that is due before an event's tick runs first.
  input  wire event_valid_i,
  output wire event_ready_o,
  input  wire [1:0] event_kind_i,  // 0: a packet arrives; 1: a parameter word is set; 2: time passes
  input  wire event_hold_i,  // the link was blocked, so no serve is due before this tick
  input  wire [59:0] event_tick_i,
  input  wire [13:0] event_length_i,  // 1 to 16383 bytes
  input  wire [1:0] event_class_i,  // 0 to 3
  input  wire [15:0] event_tag_i,  // comes back with the packet's decision
  input  wire [2:0] event_word_i,  // words that are set at one tick change together
  input  wire [31:0] event_value_i,

  // Decisions, one for each packet.
  output reg  decision_valid_o,
  input  wire decision_ready_i,
  output reg  [2:0] decision_outcome_o,  // one of OUTCOME_*
  output reg  [15:0] decision_tag_o,
  output reg  [59:0] decision_tick_o,  // of the start of transmission, or of the drop

  // Every event so far has been handled, and every decision taken.
  output wire idle_o
);

  // ---- Outcomes ----

  localparam [2:0] OUTCOME_SENT = 3'd0;
  localparam [2:0] OUTCOME_OVERSIZE = 3'd1;
  localparam [2:0] OUTCOME_FULL = 3'd2;
  localparam [2:0] OUTCOME_NO_SLOT = 3'd3;
  localparam [2:0] OUTCOME_DISPLACED = 3'd4;
  localparam [2:0] OUTCOME_LATE = 3'd5;

  // ---- Parameters ----

  // dsf.qd:8: Words 2 to 5. Each class's delay target.
  (* mem2reg *) reg [31:0] targets_q [0:3];
  // Word 0. Added to each length before the discipline sees it.
  reg [7:0] overhead_q;
  // Word 1. The longest frame that is accepted.
  reg [13:0] mtu_q;

  // ---- State ----

  // dsf.qd:24: The bytes of each class's slots: the paper's buffer[].
  (* ram_style = "distributed" *) reg [31:0] reserved_q [0:3];
  // dsf.qd:26: Each class's credit or debt: the paper's service[].
  (* ram_style = "distributed" *) reg [31:0] credit_q [0:3];
  // dsf.qd:28: The class in service, if there is one.
  reg serving_q;
  // dsf.qd:29
  reg [1:0] current_q;

  // ---- Queues ----

  // dsf.qd:20
  wire [15:0] segment_loaded;
  wire segment_load;
  wire [1:0] segment_load_index;
  wire [3:0] segment_single;
  wire [3:0] segment_stale;
  wire [3:0] segment_empty;
  wire segment_full;
  reg [1:0] segment_changed_q;
  (* mem2reg *) reg [29:0] segment_bytes_q [0:3];
  reg segment_changes_q;
  wire [3:0] segment_busy = {3'd0, segment_changes_q} << segment_changed_q;
  (* mem2reg *) reg [1:0] segment_head_owner_q [0:3];
  (* ram_style = "distributed" *) reg [13:0] segment_head_length_q [0:3];
  reg [13:0] segment_bytes_gain_q;
  reg [13:0] segment_bytes_loss_q;

  // dsf.qd:21
  wire [89:0] waiting_loaded;
  wire waiting_load;
  wire [1:0] waiting_load_index;
  wire [3:0] waiting_single;
  wire [3:0] waiting_stale;
  wire [3:0] waiting_empty;
  wire waiting_full;
  reg [1:0] waiting_changed_q;
  (* ram_style = "distributed" *) reg [29:0] waiting_bytes_q [0:3];
  reg waiting_changes_q;
  wire [3:0] waiting_busy = {3'd0, waiting_changes_q} << waiting_changed_q;
  (* ram_style = "distributed" *) reg [59:0] waiting_head_arrival_q [0:3];
  (* ram_style = "distributed" *) reg [13:0] waiting_head_length_q [0:3];
  (* ram_style = "distributed" *) reg [15:0] waiting_head_tag_q [0:3];
  reg [13:0] waiting_bytes_gain_q;
  reg [13:0] waiting_bytes_loss_q;

  // ---- Values that are kept from one cycle to the next ----

  reg [2:0] set_word_q;
  reg [31:0] set_value_q;
  reg event_class_reaches_1_q;
  reg [32:0] targets1_minus_targets0_q;
  reg event_class_reaches_2_q;
  reg [32:0] targets2_minus_targets1_q;
  reg event_class_reaches_3_q;
  reg [32:0] targets3_minus_targets2_q;
  reg [1:0] event_class_q;
  reg [13:0] p_length_q;
  reg mtu_below_event_length_q;
  reg [15:0] event_tag_q;

  // ---- Control ----

  wire [59:0] arrive_now;
  wire [59:0] serve_now;
  wire [59:0] now;
  wire serve_first;
  wire start_serve;
  wire start_arrive;
  wire setting;
  wire set;
  wire drained;

  // The current step. A handler's first one runs while the core is idle.
  reg idle_q;
  reg idle_d;
  reg at_arrive_2_q;  // dsf.qd:45: while waiting[p.class].bytes + p.length > reserved[p.class] {
  reg at_arrive_2_d;

  // After a reset, the arrays in RAM get their first values.
  reg clearing_q;
  reg [1:0] clear_index_q;

  // ---- Logic ----

  // dsf.qd:37: if let s = first i in 0..=p.class where has_room(i, p.length) {
  wire segment0_bytes_below_targets0 = {2'd0, segment_bytes_q[0]} < targets_q[0];
  wire segment1_bytes_below_targets1_minus_targets0 = $signed({3'd0, segment_bytes_q[1]})
      < $signed(targets1_minus_targets0_q);
  wire segment1_bytes_test = event_class_reaches_1_q && segment1_bytes_below_targets1_minus_targets0;
  wire segment2_bytes_below_targets2_minus_targets1 = $signed({3'd0, segment_bytes_q[2]})
      < $signed(targets2_minus_targets1_q);
  wire segment2_bytes_test = event_class_reaches_2_q && segment2_bytes_below_targets2_minus_targets1;
  wire segment3_bytes_below_targets3_minus_targets2 = $signed({3'd0, segment_bytes_q[3]})
      < $signed(targets3_minus_targets2_q);
  wire should_push_segment = segment0_bytes_below_targets0
      || segment1_bytes_test
      || segment2_bytes_test
      || (event_class_reaches_3_q && segment3_bytes_below_targets3_minus_targets2);

  // dsf.qd:39: reserved[p.class] += p.length
  wire [31:0] reserved_of_class = reserved_q[event_class_q];
  wire [31:0] reserved_of_class_plus_p_length_low = reserved_of_class + {18'd0, p_length_q};

  // dsf.qd:45: while waiting[p.class].bytes + p.length > reserved[p.class] {
  wire [29:0] waiting_bytes_of_class_plus_p_length = waiting_bytes_q[event_class_q] + {16'd0, p_length_q};
  wire reserved_below_waiting_bytes = reserved_of_class_plus_p_length_low
      < {2'd0, waiting_bytes_of_class_plus_p_length};
  wire reserved_below_waiting_bytes_2 = reserved_of_class < {2'd0, waiting_bytes_of_class_plus_p_length};

  // dsf.qd:42: if p.length > reserved[p.class] {
  wire reserved_below_p_length = reserved_of_class_plus_p_length_low < {18'd0, p_length_q};
  wire reserved_of_class_below_p_length = reserved_of_class < {18'd0, p_length_q};
  wire should_drop_no_slot = should_push_segment ? reserved_below_p_length : reserved_of_class_below_p_length;

  wire segment_full_or_waiting_full = segment_full || waiting_full;

  // dsf.qd:35: on arrive(p) {
  wire segment_full_test = !mtu_below_event_length_q && !segment_full_or_waiting_full;
  wire waiting_busy_of_class = waiting_busy[event_class_q];
  wire waiting_stale_of_class = waiting_stale[event_class_q];
  wire arrive_1_stalls = (segment_full_test && segment_busy[0])
      || (!mtu_below_event_length_q && !segment_full_or_waiting_full && event_class_reaches_1_q && segment_busy[1])
      || (!mtu_below_event_length_q && !segment_full_or_waiting_full && event_class_reaches_2_q && segment_busy[2])
      || (!mtu_below_event_length_q && !segment_full_or_waiting_full && event_class_reaches_3_q && segment_busy[3])
      || (segment_full_test && waiting_busy_of_class)
      || (segment_full_test && waiting_stale_of_class);

  // dsf.qd:57: if now - p.arrival < targets[current] {
  wire should_send = $signed({1'b0, serve_now} - {1'b0, waiting_head_arrival_q[current_q]})
      < $signed({29'd0, targets_q[current_q]});

  // dsf.qd:62: } else if let s = first i in 0..classes where !segment[i].empty {
  wire should_pop_segment = !segment_empty[0] || !segment_empty[1] || !segment_empty[2] || !segment_empty[3];

  // dsf.qd:54: if serving && credit[current] >= 0 && !waiting[current].empty {
  wire [31:0] credit_of_current = credit_q[current_q];
  wire credit_of_current_below_0 = credit_of_current[31];
  wire waiting_empty_of_current = waiting_empty[current_q];
  wire should_pop_waiting = serving_q && !credit_of_current_below_0 && !waiting_empty_of_current;

  // dsf.qd:62: } else if let s = first i in 0..classes where !segment[i].empty {
  wire [1:0] pop_segment_choice = segment_empty[0] ? (segment_empty[1] ? (segment_empty[2] ? 2'd3 : 2'd2) : 2'd1)
      : 2'd0;

  // dsf.qd:52: on serve {
  wire serve_1_stalls = (should_pop_waiting && waiting_stale[current_q])
      || (!should_pop_waiting && should_pop_segment && segment_stale[pop_segment_choice]);

  // dsf.qd:64: let slot = segment[s].pop()
  wire [1:0] segment_head_owner_chosen = segment_head_owner_q[pop_segment_choice];

  // dsf.qd:39: reserved[p.class] += p.length
  wire [1:0] reserved_index = serve_first ? segment_head_owner_chosen : event_class_q;

  // dsf.qd:64: let slot = segment[s].pop()
  wire [13:0] segment_head_length_chosen = segment_head_length_q[pop_segment_choice];

  // dsf.qd:39: reserved[p.class] += p.length
  wire [31:0] reserved_d = serve_first ? reserved_q[segment_head_owner_chosen] - {18'd0, segment_head_length_chosen}
      : reserved_of_class_plus_p_length_low;

  // dsf.qd:58: credit[current] -= p.length
  wire [1:0] credit_index = should_pop_waiting ? current_q : segment_head_owner_chosen;

  // dsf.qd:56: let p = waiting[current].pop()
  wire [13:0] waiting_head_length_of_current = waiting_head_length_q[current_q];

  // dsf.qd:66: credit[slot.owner] += slot.length
  wire [31:0] credit_chosen = credit_q[segment_head_owner_chosen];
  wire [32:0] credit_chosen_plus_length_chosen = {credit_chosen[31], credit_chosen}
      + {19'd0, segment_head_length_chosen};
  wire [31:0] credit_clamped = !(credit_chosen_plus_length_chosen[32] || (credit_chosen_plus_length_chosen[32:31] ==
      2'd0)) ? 32'h7fffffff
      : credit_chosen_plus_length_chosen[31:0];

  // dsf.qd:58: credit[current] -= p.length
  wire [31:0] credit_d = should_pop_waiting ? credit_of_current - {18'd0, waiting_head_length_of_current}
      : credit_clamped;

  wire [2:0] decision_outcome_d = at_arrive_2_q ? OUTCOME_DISPLACED
      : serve_first ? (should_send ? OUTCOME_SENT : OUTCOME_LATE)
      : mtu_below_event_length_q ? OUTCOME_OVERSIZE
      : segment_full_or_waiting_full ? OUTCOME_FULL
      : should_drop_no_slot ? OUTCOME_NO_SLOT
      : OUTCOME_DISPLACED;

  // dsf.qd:46: drop waiting[p.class].pop(), displaced
  wire [15:0] waiting_head_tag_of_class = waiting_head_tag_q[event_class_q];

  wire [15:0] decision_tag_d = at_arrive_2_q ? waiting_head_tag_of_class
      : serve_first ? waiting_head_tag_q[current_q]
      : mtu_below_event_length_q ? event_tag_q
      : segment_full_or_waiting_full ? event_tag_q
      : should_drop_no_slot ? event_tag_q
      : waiting_head_tag_of_class;

  // dsf.qd:52: on serve {
  wire serve_only_rests = serving_q ? (!credit_of_current_below_0 ? waiting_empty_of_current && !should_pop_segment
      : !should_pop_segment)
      : !should_pop_segment;

  // dsf.qd:37: if let s = first i in 0..=p.class where has_room(i, p.length) {
  wire [1:0] push_segment_choice = segment0_bytes_below_targets0 ? 2'd0
      : segment1_bytes_test ? 2'd1
      : segment2_bytes_test ? 2'd2
      : 2'd3;

  // dsf.qd:20: queue segment[classes]: Slot
  wire [15:0] segment_entry;
  assign segment_entry[1:0] = event_class_q;  // owner
  assign segment_entry[15:2] = p_length_q;  // length

  wire [14:0] segment_bytes_change = {1'b0, segment_bytes_gain_q} - {1'b0, segment_bytes_loss_q};
  wire [1:0] event_class_or_current_or_event_class = at_arrive_2_q ? event_class_q
      : serve_first ? current_q
      : event_class_q;

  // dsf.qd:21: queue waiting[classes]: packet
  wire [89:0] waiting_entry;
  assign waiting_entry[15:0] = event_tag_q;  // tag
  assign waiting_entry[29:16] = p_length_q;  // length
  assign waiting_entry[89:30] = arrive_now;  // arrival

  wire [14:0] waiting_bytes_change = {1'b0, waiting_bytes_gain_q} - {1'b0, waiting_bytes_loss_q};

  // ---- Steps ----

  wire blocked = (decision_valid_o && !decision_ready_i) || clearing_q;
  // Whether each step runs in this cycle.
  wire arrive_1 = start_arrive && !blocked && !arrive_1_stalls;
  wire arrive_2 = at_arrive_2_q && !blocked && !waiting_busy_of_class;
  wire serve_1 = start_serve && !blocked && !serve_1_stalls;

  reg decides;
  reg arrived;
  reg segment_push;
  reg reserved_store;
  reg waiting_pop;
  reg waiting_push;
  reg credit_store;
  reg sends;
  reg segment_pop;
  reg current_store;
  reg serving_store;
  reg rests;

  always @* begin : steps
    decides = 1'b0;
    arrived = 1'b0;
    segment_push = 1'b0;
    reserved_store = 1'b0;
    waiting_pop = 1'b0;
    waiting_push = 1'b0;
    credit_store = 1'b0;
    sends = 1'b0;
    segment_pop = 1'b0;
    current_store = 1'b0;
    serving_store = 1'b0;
    rests = 1'b0;
    idle_d = idle_q;
    at_arrive_2_d = at_arrive_2_q;

    if (arrive_1) begin  // dsf.qd:35: on arrive(p) {
      if (mtu_below_event_length_q) begin
        decides = 1'b1;  // drop as oversize
        arrived = 1'b1;
      end else if (segment_full_or_waiting_full) begin
        decides = 1'b1;  // drop as full
        arrived = 1'b1;
      end else begin
        if (should_push_segment) begin  // dsf.qd:37
          segment_push = 1'b1;  // dsf.qd:38: segment[s].push(Slot{p.class, p.length})
          reserved_store = 1'b1;  // dsf.qd:39: reserved[p.class] += p.length
        end
        if (should_drop_no_slot) begin  // dsf.qd:42
          decides = 1'b1;  // dsf.qd:43: drop p, no_slot
          arrived = 1'b1;  // dsf.qd:50: }
        // dsf.qd:45
        end else if (should_push_segment ? reserved_below_waiting_bytes : reserved_below_waiting_bytes_2) begin
          waiting_pop = 1'b1;  // dsf.qd:46: drop waiting[p.class].pop(), displaced
          decides = 1'b1;  // dsf.qd:46: drop waiting[p.class].pop(), displaced
          idle_d = 1'b0;
          at_arrive_2_d = 1'b1;
        end else begin
          waiting_push = 1'b1;  // dsf.qd:48: waiting[p.class].push(p)
          arrived = 1'b1;  // dsf.qd:50: }
        end
      end
    end

    if (arrive_2) begin  // dsf.qd:45: while waiting[p.class].bytes + p.length > reserved[p.class] {
      if (reserved_below_waiting_bytes_2) begin  // dsf.qd:45
        if (!waiting_stale_of_class) begin
          waiting_pop = 1'b1;  // dsf.qd:46: drop waiting[p.class].pop(), displaced
          decides = 1'b1;  // dsf.qd:46: drop waiting[p.class].pop(), displaced
        end
      end else begin
        waiting_push = 1'b1;  // dsf.qd:48: waiting[p.class].push(p)
        arrived = 1'b1;  // dsf.qd:50: }
        at_arrive_2_d = 1'b0;
        idle_d = 1'b1;
      end
    end

    if (serve_1) begin  // dsf.qd:52: on serve {
      if (should_pop_waiting) begin  // dsf.qd:54
        waiting_pop = 1'b1;  // dsf.qd:56: let p = waiting[current].pop()
        if (should_send) begin  // dsf.qd:57
          credit_store = 1'b1;  // dsf.qd:58: credit[current] -= p.length
          decides = 1'b1;  // dsf.qd:59: send p
          sends = 1'b1;
        end else begin
          decides = 1'b1;  // dsf.qd:61: drop p, late
        end
      end else if (should_pop_segment) begin  // dsf.qd:62
        segment_pop = 1'b1;  // dsf.qd:64: let slot = segment[s].pop()
        reserved_store = 1'b1;  // dsf.qd:65: reserved[slot.owner] -= slot.length
        credit_store = 1'b1;  // dsf.qd:66: credit[slot.owner] += slot.length
        current_store = 1'b1;  // dsf.qd:67: current = slot.owner
        serving_store = 1'b1;  // dsf.qd:68: serving = true
      end else begin
        serving_store = 1'b1;  // dsf.qd:70: serving = false
        rests = 1'b1;  // dsf.qd:71: rest
      end
    end
  end

  // ---- Registers ----

  always @(posedge clk_i) begin : parameters
    if (set) begin
      if (set_word_q == 3'd2) begin
        targets_q[0] <= set_value_q;
      end
      if (set_word_q == 3'd3) begin
        targets_q[1] <= set_value_q;
      end
      if (set_word_q == 3'd4) begin
        targets_q[2] <= set_value_q;
      end
      if (set_word_q == 3'd5) begin
        targets_q[3] <= set_value_q;
      end
      if (set_word_q == 3'd0) begin
        overhead_q <= set_value_q[7:0];
      end
      if (set_word_q == 3'd1) begin
        mtu_q <= set_value_q[13:0];
      end
    end
    if (rst_i) begin
      targets_q[0] <= 32'd125000;
      targets_q[1] <= 32'd625000;
      targets_q[2] <= 32'd1250000;
      targets_q[3] <= 32'd2500000;
      overhead_q <= 8'd0;
      mtu_q <= 14'd9216;
    end
  end

  always @(posedge clk_i) begin : functions_of_parameters
    targets1_minus_targets0_q <= {1'b0, targets_q[1]} - {1'b0, targets_q[0]};
    targets2_minus_targets1_q <= {1'b0, targets_q[2]} - {1'b0, targets_q[1]};
    targets3_minus_targets2_q <= {1'b0, targets_q[3]} - {1'b0, targets_q[2]};
  end

  always @(posedge clk_i) begin : accepted_event
    if (event_ready_o) begin
      event_class_reaches_1_q <= event_class_i >= 2'd1;
      event_class_reaches_2_q <= event_class_i >= 2'd2;
      event_class_reaches_3_q <= event_class_i >= 2'd3;
      event_class_q <= event_class_i;
      p_length_q <= event_length_i + {6'd0, overhead_q};
      mtu_below_event_length_q <= mtu_q < event_length_i;
      event_tag_q <= event_tag_i;
    end
    if (!setting) begin
      set_word_q <= event_word_i;
      set_value_q <= event_value_i;
    end
  end

  always @(posedge clk_i) begin : state
    if (reserved_store || clearing_q) begin
      reserved_q[clearing_q ? clear_index_q[1:0] : reserved_index] <= clearing_q ? 32'd0 : reserved_d;
    end
    if (credit_store || clearing_q) begin
      credit_q[clearing_q ? clear_index_q[1:0] : credit_index] <= clearing_q ? 32'd0 : credit_d;
    end
    if (serving_store) begin
      serving_q <= should_pop_segment;
    end
    if (current_store) begin
      current_q <= segment_head_owner_chosen;
    end
    if (rst_i) begin
      serving_q <= 1'b0;
      current_q <= 2'd0;
    end
  end

  always @(posedge clk_i) begin : step_registers
    idle_q <= idle_d;
    at_arrive_2_q <= at_arrive_2_d;
    if (rst_i) begin
      idle_q <= 1'b1;
      at_arrive_2_q <= 1'b0;
    end
  end

  always @(posedge clk_i) begin : decision_registers
    if (!decision_valid_o || decision_ready_i) begin
      decision_valid_o <= decides;
      decision_outcome_o <= decision_outcome_d;
      decision_tag_o <= decision_tag_d;
      decision_tick_o <= now;
    end
    if (rst_i) begin
      decision_valid_o <= 1'b0;
    end
  end

  always @(posedge clk_i) begin : segment_totals
    integer n;
    segment_changes_q <= segment_push || segment_pop;
    segment_changed_q <= serve_first ? pop_segment_choice : push_segment_choice;
    segment_bytes_gain_q <= !serve_first ? p_length_q : 14'd0;
    segment_bytes_loss_q <= !serve_first ? 14'd0 : segment_head_length_chosen;
    if (segment_changes_q) begin
      segment_bytes_q[segment_changed_q] <= segment_bytes_q[segment_changed_q]
          + {{15{segment_bytes_change[14]}}, segment_bytes_change};
    end
    if (rst_i) begin
      segment_changes_q <= 1'b0;
      for (n = 0; n < 4; n = n + 1) begin
        segment_bytes_q[n] <= 30'd0;
      end
    end
  end

  always @(posedge clk_i) begin : segment_heads
    if (segment_load) begin
      segment_head_owner_q[segment_load_index] <= segment_loaded[1:0];
      segment_head_length_q[segment_load_index] <= segment_loaded[15:2];
    end
  end

  always @(posedge clk_i) begin : waiting_totals
    waiting_changes_q <= waiting_push || waiting_pop;
    waiting_changed_q <= event_class_or_current_or_event_class;
    waiting_bytes_gain_q <= (at_arrive_2_q ? !reserved_below_waiting_bytes_2 : !serve_first && !(should_push_segment
        ? reserved_below_waiting_bytes : reserved_below_waiting_bytes_2)) ? p_length_q
        : 14'd0;
    waiting_bytes_loss_q <= (at_arrive_2_q ? !reserved_below_waiting_bytes_2 : !serve_first && !(should_push_segment
        ? reserved_below_waiting_bytes : reserved_below_waiting_bytes_2)) ? 14'd0
        : waiting_head_length_q[event_class_or_current_or_event_class];
    if (waiting_changes_q || clearing_q) begin
      waiting_bytes_q[clearing_q ? clear_index_q[1:0] : waiting_changed_q] <= clearing_q ? 30'd0
          : waiting_bytes_q[waiting_changed_q] + {{15{waiting_bytes_change[14]}}, waiting_bytes_change};
    end
    if (rst_i) begin
      waiting_changes_q <= 1'b0;
    end
  end

  always @(posedge clk_i) begin : waiting_heads
    if (waiting_load) begin
      waiting_head_tag_q[waiting_load_index] <= waiting_loaded[15:0];
      waiting_head_length_q[waiting_load_index] <= waiting_loaded[29:16];
      waiting_head_arrival_q[waiting_load_index] <= waiting_loaded[89:30];
    end
  end

  always @(posedge clk_i) begin : clear
    clear_index_q <= clear_index_q + 1'b1;
    if (&clear_index_q) begin
      clearing_q <= 1'b0;
    end
    if (rst_i) begin
      clearing_q <= 1'b1;
      clear_index_q <= 2'd0;
    end
  end

  assign idle_o = drained && !decision_valid_o && !clearing_q;

  // ---- Memories and the sequencer ----

  dsf_sequencer #(
    .SETTLE(1),
    .LENGTH_BITS(14)
  ) u_sequencer (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .event_valid_i(event_valid_i),
    .event_ready_o(event_ready_o),
    .event_kind_i(event_kind_i),
    .event_hold_i(event_hold_i),
    .event_tick_i(event_tick_i),
    .idle_i(idle_q),
    .resting_i(serve_only_rests),
    .serve_waits_i(blocked || serve_1_stalls),
    .serve_first_o(serve_first),
    .start_serve_o(start_serve),
    .start_arrive_o(start_arrive),
    .setting_o(setting),
    .set_o(set),
    .serve_now_o(serve_now),
    .arrive_now_o(arrive_now),
    .now_o(now),
    .drained_o(drained),
    .send_i(sends),
    .send_length_i(waiting_head_length_of_current),
    .rest_i(rests),
    .arrived_i(arrived)
  );

  dsf_segment_queues #(
    .DEPTH(39067),
    .WIDTH(16),
    .QUEUES(4)
  ) u_segment (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .push_i(segment_push),
    .push_index_i(push_segment_choice),
    .pop_i(segment_pop),
    .pop_index_i(pop_segment_choice),
    .push_entry_i(segment_entry),
    .loaded_o(segment_loaded),
    .load_o(segment_load),
    .load_index_o(segment_load_index),
    .single_o(segment_single),
    .stale_o(segment_stale),
    .empty_o(segment_empty),
    .full_o(segment_full)
  );

  dsf_waiting_queues #(
    .DEPTH(39067),
    .WIDTH(90),
    .QUEUES(4)
  ) u_waiting (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .push_i(waiting_push),
    .push_index_i(event_class_q),
    .pop_i(waiting_pop),
    .pop_index_i(event_class_or_current_or_event_class),
    .push_entry_i(waiting_entry),
    .loaded_o(waiting_loaded),
    .load_o(waiting_load),
    .load_index_o(waiting_load_index),
    .single_o(waiting_single),
    .stale_o(waiting_stale),
    .empty_o(waiting_empty),
    .full_o(waiting_full)
  );

  wire unused_bits = &{1'b0, segment_single, waiting_single};

`ifndef SYNTHESIS

  // ---- Promises, for simulation and proof only ----

  wire [1:0] promise_waiting_loaded;
  wire promise_waiting_load;
  wire [1:0] promise_waiting_load_index;
  wire [3:0] promise_waiting_single;
  wire [3:0] promise_waiting_stale;
  wire [3:0] promise_waiting_empty;
  wire promise_waiting_full;
  (* mem2reg *) reg [1:0] waiting_head_class_q [0:3];
  // order.qd:3
  (* mem2reg *) reg [59:0] newest_sent_q [0:3];

  // dsf.qd:56: let p = waiting[current].pop()
  wire [59:0] waiting_head_arrival_of_current = waiting_head_arrival_q[current_q];

  // dsf.qd:57: if now - p.arrival < targets[current] {
  wire [60:0] now_minus_waiting_head_arrival_of_current = {1'b0, serve_now}
      - {1'b0, waiting_head_arrival_of_current};

  // dsf.qd:56: let p = waiting[current].pop()
  wire [1:0] waiting_head_class_of_current = waiting_head_class_q[current_q];

  // dsf.qd:76: ensure sent(p): now - p.arrival < targets[p.class], "a packet waits less than its class's target"
  wire now_below_targets = $signed(now_minus_waiting_head_arrival_of_current)
      < $signed({29'd0, targets_q[waiting_head_class_of_current]});

  // order.qd:7: let ordered = p.arrival >= newest_sent[p.class]
  wire arrival_of_current_below_newest_sent_chosen = waiting_head_arrival_of_current
      < newest_sent_q[waiting_head_class_of_current];

  // dsf.qd:21: queue waiting[classes]: packet
  wire [1:0] promise_waiting_entry;
  assign promise_waiting_entry[1:0] = event_class_q;  // class

  dsf_waiting_queues #(
    .DEPTH(39067),
    .WIDTH(2),
    .QUEUES(4)
  ) u_promise_waiting (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .push_i(waiting_push),
    .push_index_i(event_class_q),
    .pop_i(waiting_pop),
    .pop_index_i(event_class_or_current_or_event_class),
    .push_entry_i(promise_waiting_entry),
    .loaded_o(promise_waiting_loaded),
    .load_o(promise_waiting_load),
    .load_index_o(promise_waiting_load_index),
    .single_o(promise_waiting_single),
    .stale_o(promise_waiting_stale),
    .empty_o(promise_waiting_empty),
    .full_o(promise_waiting_full)
  );

  always @(posedge clk_i) begin : waiting_promise_heads
    if (waiting_load) begin
      waiting_head_class_q[waiting_load_index] <= promise_waiting_loaded[1:0];
    end
  end

  always @(posedge clk_i) begin : promises
    integer n;
    if (!rst_i) begin
      if (serve_1) begin
        if (should_pop_waiting) begin  // dsf.qd:54
          if (should_send) begin  // dsf.qd:57
            // dsf.qd:76: ensure sent(p): now - p.arrival < targets[p.class], "a packet waits less than its class's
            // target"
`ifdef FORMAL
            promise_0_check_1: assert (now_below_targets);
`else
            if (!now_below_targets) begin
              $display("qdc: broken promise 0: dsf.qd:76: a packet waits less than", " its class's target");
            end
`endif
            newest_sent_q[waiting_head_class_of_current] <= waiting_head_arrival_of_current;
            // dsf.qd:77: ensure sent(p): in_order(p), "packets of one class leave in order"
`ifdef FORMAL
            promise_1_check_2: assert (!arrival_of_current_below_newest_sent_chosen);
`else
            if (arrival_of_current_below_newest_sent_chosen) begin
              $display("qdc: broken promise 1: dsf.qd:77: packets of one class lea", "ve in order");
            end
`endif
          end
        end
      end
    end
    if (rst_i) begin
      for (n = 0; n < 4; n = n + 1) begin
        newest_sent_q[n] <= 60'd0;
      end
    end
  end

  wire unused_promise_bits = &{1'b0, promise_waiting_load, promise_waiting_load_index, promise_waiting_single,
      promise_waiting_stale, promise_waiting_empty, promise_waiting_full};
`endif

endmodule

`default_nettype wire
