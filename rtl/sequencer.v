// Puts the handlers in order. It holds one event and the tick at which serve is due. A serve that
// is due before the event's tick goes first. That comparison is made a cycle ahead, wherever either
// tick changes, so the choice of a handler comes from registers and takes no cycle.

`timescale 1ns / 1ps
`default_nettype none

module qdc_sequencer #(
  parameter integer SETTLE = 0,  // cycles that the core's functions of parameters take to follow them
  parameter integer LENGTH_BITS = 1
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire        event_valid_i,
  output wire        event_ready_o,
  input  wire [1:0]  event_kind_i,
  input  wire        event_hold_i,
  input  wire [59:0] event_tick_i,

  input  wire        idle_i,         // no handler is past its first step
  input  wire        resting_i,      // a serve would only rest, and can share its cycle with an arrival
  input  wire        serve_waits_i,  // serve's first step can't run in this cycle
  output wire        serve_first_o,  // of the two first steps, serve's is the one that counts
  output wire        start_serve_o,
  output wire        start_arrive_o,
  output wire        setting_o,      // the event in hand has a parameter word, which must be kept
  output reg         set_o,          // store the event's parameter word
  output wire [59:0] serve_now_o,
  output wire [59:0] arrive_now_o,
  output wire [59:0] now_o,          // that of the handler that counts
  output wire        drained_o,      // every event so far has been handled

`ifdef QDC_TIMERS
  output wire        start_timers_o,  // their first step runs in the next cycle
  output reg  [59:0] timers_now_o,
  input  wire        timers_wait_i,
  input  wire [60:0] timers_wait_until_i,

`endif
  // The ways in which a handler ends.
`ifdef QDC_WAIT
  input  wire                   wait_i,
  input  wire [63:0]            wait_until_i,  // signed
`endif
  input  wire                   send_i,
  input  wire [LENGTH_BITS-1:0] send_length_i,
  input  wire                   rest_i,
  input  wire                   arrived_i
);

  localparam [1:0] ARRIVE = 2'd0, SET = 2'd1;

  // The event in hand.
  reg valid_q, arrive_q, set_q, hold_q;
  reg [59:0] tick_q;
  reg [SETTLE:0] settling_q;  // a bit for each cycle to come
  wire [SETTLE+1:0] settling = {1'b0, settling_q};

  // The next serve.
  reg [59:0] due_q;
  reg never_due_q;
  reg sending_q;  // it is due when the link falls free, so no event brings it forward
  reg overdue_q;  // it is due before the event's tick
  reg serving_q;

  wire serve_is_next = overdue_q && !hold_q;
  wire serving = idle_i ? serve_first_o : serving_q;

`ifdef QDC_WAIT
  // A wait is stored as it is. One that was not later than its serve is moved to the tick after, in
  // the next cycle.
  reg too_soon_q, overdue_a_tick_later_q;
  reg [59:0] served_q;
  wire may_start = idle_i && valid_q && !too_soon_q;
`else
  wire may_start = idle_i && valid_q;
`endif

`ifdef QDC_TIMERS
  // The timers catch up first: to the tick of a serve or an arrival, and to the tick before
  // any other event but the last. They always do so for a set, and again after it.
  reg [60:0] timers_due_q;
  reg caught_up_q, at_start_q, at_end_q;
  wire timers_before_serve = timers_due_q <= {1'b0, due_q};
  wire timers_before_event = set_q ? !caught_up_q && !at_start_q
      : {timers_due_q, !arrive_q} <= {1'b0, tick_q, 1'b0} && (arrive_q || !at_end_q);
  wire timers_first = serve_is_next ? timers_before_serve : timers_before_event;

  wire free = may_start && !timers_first;
  wire shares = resting_i && arrive_q;
  wire may_share = !serve_waits_i && !timers_before_event;
  assign start_timers_o = may_start && timers_first;

  always @(posedge clk_i) begin : timers
    if (idle_i) timers_now_o <= serve_is_next ? due_q : tick_q - {59'd0, !arrive_q};
    if (start_timers_o && !serve_is_next) caught_up_q <= 1'b1;
    if (event_ready_o) begin
      caught_up_q <= 1'b0;
      at_start_q <= ~|event_tick_i;
      at_end_q <= &event_tick_i;
    end
    if (timers_wait_i) timers_due_q <= timers_wait_until_i;
    if (set_o || rst_i) timers_due_q <= 61'd0;
  end
`else
  wire free = may_start;
  wire shares = resting_i && arrive_q;
  wire may_share = !serve_waits_i;
`endif

  wire event_runs = free && (!serve_is_next || shares && may_share);

  assign serve_first_o = serve_is_next && !shares;
  assign start_serve_o = free && serve_is_next;
  assign start_arrive_o = event_runs && arrive_q;
  assign setting_o = valid_q && set_q;
  assign serve_now_o = due_q;
  assign arrive_now_o = tick_q;
  assign now_o = serving ? due_q : tick_q;
  assign drained_o = !valid_q && !settling[0];
  assign event_ready_o = drained_o || arrived_i || event_runs && !arrive_q && !set_q;

  always @(posedge clk_i) begin : event_in_hand
    set_o <= event_runs && set_q;
    serving_q <= serving;
    settling_q <= settling[SETTLE+1:1];
    if (event_ready_o) begin
      valid_q <= event_valid_i;
      arrive_q <= event_kind_i == ARRIVE;
      set_q <= event_kind_i == SET;
      hold_q <= event_hold_i;
      tick_q <= event_tick_i;
    end
    if (event_runs && set_q || rst_i) begin
      valid_q <= 1'b0;
      settling_q <= {SETTLE + 1{1'b1}};
    end
    if (rst_i) set_o <= 1'b0;
  end

  // An event makes serve due at its own tick if it wakes the link, or held it. That can be repeated
  // while the event's first step stalls.
  wire moves_serve = event_runs && (overdue_q || (arrive_q || set_q) && !sending_q);

`ifdef QDC_LATE_LENGTH
  // The length comes late in the cycle, so the high bits have their carry added beforehand.
  wire [LENGTH_BITS:0] low_sum = {1'b0, due_q[LENGTH_BITS-1:0]} + {1'b0, send_length_i};
  wire [60:LENGTH_BITS] high = {1'b0, due_q[59:LENGTH_BITS]}, high_and_carry = high + 1'b1;
  wire [60:0] link_free = {low_sum[LENGTH_BITS] ? high_and_carry : high, low_sum[LENGTH_BITS-1:0]};
`else
  wire [60:0] link_free = {1'b0, due_q} + {{61 - LENGTH_BITS{1'b0}}, send_length_i};
`endif
  wire [60:0] lead = {1'b0, tick_q - due_q};  // of the event over an overdue serve
  wire ends_before_event = |lead[60:LENGTH_BITS] || send_length_i < lead[LENGTH_BITS-1:0];
`ifdef QDC_WAIT
  wire waits_forever = wait_until_i[63:60] != 4'd0;
`endif

  always @(posedge clk_i) begin : next_serve
    if (send_i) begin
      due_q <= link_free[59:0];
      never_due_q <= link_free[60];
      sending_q <= 1'b1;
      overdue_q <= ends_before_event;
    end
    if (rest_i) begin
      never_due_q <= 1'b1;
      sending_q <= 1'b0;
      overdue_q <= 1'b0;
    end
`ifdef QDC_WAIT
    too_soon_q <= wait_i && (wait_until_i[63] || !waits_forever && wait_until_i[59:0] <= due_q);
    overdue_a_tick_later_q <= |lead[60:1];
    served_q <= due_q;
    if (wait_i) begin
      due_q <= wait_until_i[59:0];
      never_due_q <= waits_forever;
      sending_q <= 1'b0;
      overdue_q <= !waits_forever && wait_until_i[59:0] < tick_q;
    end
    if (too_soon_q) begin
      due_q <= served_q + 60'd1;
      never_due_q <= 1'b0;
      overdue_q <= overdue_a_tick_later_q;
    end
    if (rst_i) too_soon_q <= 1'b0;
`endif
    if (moves_serve) begin
      due_q <= tick_q;
      never_due_q <= 1'b0;
      overdue_q <= 1'b0;
    end
    if (event_ready_o) overdue_q <= moves_serve ? tick_q < event_tick_i : !never_due_q && due_q < event_tick_i;
    if (rst_i) begin
      never_due_q <= 1'b1;
      sending_q <= 1'b0;
    end
  end

`ifdef FORMAL
  // ---- Assertions ----

  // Each serve is at a later tick than the last, so only so many can come before an event.
`ifdef QDC_WAIT
  reg waited_q;
  always @(posedge clk_i) waited_q <= wait_i && !rst_i;
  wire ends_handler = event_ready_o || send_i || rest_i || wait_i;
  wire repeats = send_i && send_length_i == 0 || start_serve_o && waited_q && due_q <= served_q;
`else
  wire ends_handler = event_ready_o || send_i || rest_i;
  wire repeats = send_i && send_length_i == 0;
`endif
`ifdef QDC_TIMERS
  (* keep *) wire progresses = ends_handler || timers_wait_i;
`else
  (* keep *) wire progresses = ends_handler;
`endif

  always @(posedge clk_i) begin : assertions
    if (!rst_i) time_passes: assert (!repeats);
  end
`endif

endmodule

`default_nettype wire
