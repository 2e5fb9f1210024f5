// Puts the handlers in order. It holds one event and the tick at which serve is due. A serve
// that is due before the event's tick goes first. The choice takes no cycle of its own: it
// is made while the first steps of both handlers work out what they would do.

`timescale 1ns / 1ps
`default_nettype none

module qdc_sequencer #(
  parameter SETTLE = 0,  // cycles that the core's functions of parameters take to follow them
  parameter LENGTH_BITS = 1
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire        event_valid_i,
  output wire        event_ready_o,
  input  wire [1:0]  event_kind_i,
  input  wire        event_hold_i,
  input  wire [59:0] event_tick_i,

  input  wire        idle_i,         // no handler is past its first step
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

  reg valid_q, arrive_q, set_q, hold_q;
  reg [59:0] tick_q;

  reg [59:0] due_q;
  reg resting_q;  // no serve is due; as the top bit of due_q, it is after every tick
  reg sending_q;  // it is due when the link falls free, so no event brings it forward
  reg serving_q;
  reg [SETTLE:0] settling_q;

  wire overdue = {resting_q, due_q} < {1'b0, tick_q};
  wire serving = idle_i ? serve_first_o : serving_q;

`ifdef QDC_WAIT
  // A wait is stored as it is. One that turns out not to be later than its serve is moved
  // to the tick after, in the next cycle.
  reg waited_q, negative_q;
  reg [59:0] served_q;
  wire too_soon = waited_q && (negative_q || !resting_q && !(served_q < due_q));
`endif
`ifdef QDC_TIMERS
  // The timers catch up first: to the tick of a serve or an arrival, and to the tick before
  // any other event but the last. They always do so for a set, and again after it.
  reg [60:0] timers_due_q;
  reg caught_up_q, at_start_q, at_end_q;
  wire timers_before_serve = timers_due_q <= {1'b0, due_q};
  wire timers_before_event = set_q ? !caught_up_q && !at_start_q
      : {timers_due_q, !arrive_q} <= {1'b0, tick_q, 1'b0} && (arrive_q || !at_end_q);
  wire timers_first = serve_first_o ? timers_before_serve : timers_before_event;

`ifdef QDC_WAIT
  wire may_start = idle_i && valid_q && !too_soon;
`else
  wire may_start = idle_i && valid_q;
`endif
  wire free = may_start && !timers_first;
  assign start_timers_o = may_start && timers_first;

  always @(posedge clk_i) begin : timers
    if (idle_i) timers_now_o <= serve_first_o ? due_q : tick_q - {59'd0, !arrive_q};
    if (start_timers_o && !serve_first_o) caught_up_q <= 1'b1;
    if (event_ready_o) {caught_up_q, at_start_q, at_end_q} <= {1'b0, ~|event_tick_i, &event_tick_i};
    if (timers_wait_i) timers_due_q <= timers_wait_until_i;
    if (set_o || rst_i) timers_due_q <= 61'd0;
  end
`else
`ifdef QDC_WAIT
  wire free = idle_i && valid_q && !too_soon;
`else
  wire free = idle_i && valid_q;
`endif
`endif

  assign serve_first_o = overdue && !hold_q;
  wire event_first = free && !serve_first_o;

  assign start_serve_o = free && serve_first_o;
  assign start_arrive_o = event_first && arrive_q;
  assign setting_o = valid_q && set_q;
  assign serve_now_o = due_q;
  assign arrive_now_o = tick_q;
  assign now_o = serving ? due_q : tick_q;
  assign drained_o = !valid_q && !settling_q[0];
  assign event_ready_o = drained_o || arrived_i || event_first && !arrive_q && !set_q;

  // Both of these can be repeated while the event's first step stalls.
  wire wakes = event_first && (arrive_q || set_q) && !sending_q;
  wire postpones = free && overdue && hold_q;

  always @(posedge clk_i) begin : event_in_hand
    set_o <= event_first && set_q;
    serving_q <= serving;
    settling_q <= settling_q >> 1;
    if (event_ready_o) begin
      valid_q <= event_valid_i;
      arrive_q <= event_kind_i == ARRIVE;
      set_q <= event_kind_i == SET;
      hold_q <= event_hold_i;
      tick_q <= event_tick_i;
    end
    if (event_first && set_q || rst_i) begin
      valid_q <= 1'b0;
      settling_q <= {SETTLE + 1{1'b1}};
    end
    if (rst_i) set_o <= 1'b0;
  end

`ifdef QDC_OWN_ADDER
  wire [60:0] link_free = {1'b0, due_q} + {{61 - LENGTH_BITS{1'b0}}, send_length_i};
  wire [60:0] due_d = serving ? link_free : {1'b0, tick_q};
`else
  // Sharing the choice of now_o saves a multiplexer, and puts the adder after the comparison.
  wire [60:0] due_d = {1'b0, now_o} + {{61 - LENGTH_BITS{1'b0}}, send_length_i & {LENGTH_BITS{serving}}};
`endif

  always @(posedge clk_i) begin : next_serve
    if (wakes || postpones || send_i) {resting_q, due_q} <= due_d;
    if (send_i) sending_q <= 1'b1;
    if (rest_i) {sending_q, resting_q} <= 2'b01;
`ifdef QDC_WAIT
    waited_q <= wait_i;
    negative_q <= wait_until_i[63];
    served_q <= due_q;
    if (wait_i) {sending_q, resting_q, due_q} <= {1'b0, wait_until_i[63:60] != 4'd0, wait_until_i[59:0]};
    if (too_soon) {resting_q, due_q} <= {1'b0, served_q + 60'd1};
    if (rst_i) waited_q <= 1'b0;
`endif
    if (rst_i) {sending_q, resting_q, due_q} <= {2'b01, 60'd0};
  end

`ifdef FORMAL
  // ---- Assertions ----

  // Each serve is at a later tick than the last, so only so many can come before an event.
`ifdef QDC_WAIT
  (* keep *) wire progresses = event_ready_o || send_i || rest_i || wait_i;
  wire repeats = send_i && send_length_i == 0 || start_serve_o && waited_q && due_q <= served_q;
`else
  (* keep *) wire progresses = event_ready_o || send_i || rest_i;
  wire repeats = send_i && send_length_i == 0;
`endif

  always @(posedge clk_i) begin : assertions
    if (!rst_i) time_passes: assert (!repeats);
  end
`endif

endmodule

`default_nettype wire
