// Delays events by STAGES cycles, while the core works out slow functions of each arrival, or reads RAMs for it.
// All stages shift together. More than two are too many for ready_i to reach, since it comes late in the
// cycle. They shift only while the last is empty, so at most one event passes in two cycles.
//
// Those functions read the parameters, so an arrival waits outside until each set ahead of it has taken effect.

`timescale 1ns / 1ps
`default_nettype none

module qdc_intake #(
  parameter integer STAGES = 1,
  parameter integer WIDTH = 1  // of what an event has besides its kind
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire             valid_i,
  output wire             ready_o,
  input  wire [1:0]       kind_i,
  input  wire [WIDTH-1:0] event_i,

  output wire             valid_o,
  input  wire             ready_i,
  output wire [1:0]       kind_o,
  output wire [WIDTH-1:0] event_o,

  output wire shift_o,
  input  wire drained_i,  // every event that has left has been handled
  output wire drained_o   // and none is here
);

  localparam [1:0] ARRIVE = 2'd0, SET = 2'd1;
  localparam integer BITS = 2 + WIDTH;

  reg [STAGES-1:0] valid_q;
  reg [STAGES*BITS-1:0] events_q;
  reg set_ahead_q;

  assign valid_o = valid_q[STAGES-1];
  assign shift_o = !valid_o || STAGES <= 2 && ready_i;
  assign ready_o = shift_o && !(set_ahead_q && kind_i == ARRIVE);
  assign drained_o = drained_i && valid_q == 0;
  assign {kind_o, event_o} = events_q[(STAGES-1)*BITS +: BITS];

  wire enters = valid_i && ready_o;
  wire [STAGES:0] all_valid = {valid_q, enters};
  wire [(STAGES+1)*BITS-1:0] all_events = {events_q, kind_i, event_i};
  wire unused_last = &{1'b0, all_valid[STAGES], all_events[STAGES*BITS +: BITS]};

  always @(posedge clk_i) begin : stages
    if (shift_o) begin
      valid_q <= all_valid[STAGES-1:0];
      events_q <= all_events[STAGES*BITS-1:0];
    end else if (ready_i) begin
      valid_q[STAGES-1] <= 1'b0;
    end
    if (drained_o) set_ahead_q <= 1'b0;
    if (enters && kind_i == SET) set_ahead_q <= 1'b1;
    if (rst_i) begin
      valid_q <= {STAGES{1'b0}};
      set_ahead_q <= 1'b0;
    end
  end

endmodule

`default_nettype wire
