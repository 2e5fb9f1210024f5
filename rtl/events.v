// Chooses the core's next event: a word of a commit, a frame that waits, or else the time.
//
// The clock runs on while the core is busy, and the core then makes up the serves that it has missed.
// After a long wait that would send a burst that the link has no time for, so the link counts as held.
// After a very long one the clock stops, so that a core that is slower than its timers still catches up.

`timescale 1ns / 1ps
`default_nettype none

module qdc_events #(
  parameter PACKET_BITS = 1,
  parameter WORD_BITS = 1,
  parameter VALUE_BITS = 32
) (
  input  wire clk_i,
  input  wire rst_i,
  input  wire open_i,  // the core has its first parameters

  input  wire [63:0] step_i,
  input  wire        hold_i,
  output wire [16:0] ticks_o,
  output wire [59:0] now_o,

  input  wire                   arrival_valid_i,
  output wire                   arrival_ready_o,
  input  wire [PACKET_BITS-1:0] arrival_packet_i,

  input  wire                  set_valid_i,
  output wire                  set_ready_o,
  input  wire                  set_more_i,  // the next event must be the next word, at the same tick
  input  wire [WORD_BITS-1:0]  set_word_i,
  input  wire [VALUE_BITS-1:0] set_value_i,

  output reg                    event_valid_o,
  input  wire                   event_ready_i,
  output reg  [1:0]             event_kind_o,
  output wire                   event_hold_o,
  output reg  [59:0]            event_tick_o,
  output reg  [PACKET_BITS-1:0] event_packet_o,
  output reg  [WORD_BITS-1:0]   event_word_o,
  output reg  [VALUE_BITS-1:0]  event_value_o,
  output wire                   setting_o  // a word is on offer
);

  localparam [1:0] ARRIVE = 2'd0, SET = 2'd1, ADVANCE = 2'd2;

  // ---- Events ----

  reg frozen_q;  // between two words that change together
  reg [3:0] arrivals_q;  // in a row; a word that can wait lets eight go first

  wire moves = !event_valid_o || event_ready_i;
  wire sets_first = frozen_q || set_valid_i && (!arrival_valid_i || arrivals_q[3]);
  wire new_tick = moves && !frozen_q;

  assign set_ready_o = moves && sets_first;
  assign arrival_ready_o = moves && !sets_first;
  assign setting_o = event_valid_o && event_kind_o == SET;

  always @(posedge clk_i) begin : choice
    if (moves) begin
      event_valid_o <= sets_first ? set_valid_i : open_i;
      event_kind_o <= sets_first ? SET : arrival_valid_i ? ARRIVE : ADVANCE;
      {event_packet_o, event_word_o, event_value_o} <= {arrival_packet_i, set_word_i, set_value_i};
      if (sets_first && set_valid_i) frozen_q <= set_more_i;
      arrivals_q <= sets_first || !set_valid_i ? 4'd0 : arrivals_q + 4'd1;
    end
    if (new_tick) event_tick_o <= now_o;
    if (rst_i) {event_valid_o, frozen_q, arrivals_q} <= 6'd0;
  end

  // ---- Time ----

  reg ticked_q;
  always @(posedge clk_i) ticked_q <= new_tick || rst_i;

`ifdef QDC_LINK_TIME
  // This discipline's clock stands still while the link is held.
  reg [7:0] waited_q;  // cycles since an event took the time
  wire stop = hold_i || waited_q[7];

  assign event_hold_o = 1'b0;

  always @(posedge clk_i) waited_q <= ticked_q ? 8'd0 : waited_q + {7'd0, !waited_q[7]};
`else
  reg [12:0] waited_q;  // cycles since an event took the time
  reg waited_long_q, held_for_wait_q, hold_q;
  wire stop = waited_q[12];
  // If every event held the link, a slow core would never serve.
  wire holds_for_wait = waited_long_q && !held_for_wait_q;

  assign event_hold_o = hold_q;

  always @(posedge clk_i) begin : waiting
    waited_q <= ticked_q ? 13'd0 : waited_q + {12'd0, !stop};
    waited_long_q <= !ticked_q && |waited_q[12:7];
    if (new_tick) {held_for_wait_q, hold_q} <= {holds_for_wait, hold_i || holds_for_wait};
    if (rst_i) {waited_long_q, held_for_wait_q} <= 2'b00;
  end
`endif

  qdc_ticker u_ticker (
    .clk_i(clk_i), .rst_i(rst_i), .step_i(step_i), .stop_i(stop), .ticks_o(ticks_o), .now_o(now_o)
  );

endmodule

`default_nettype wire
