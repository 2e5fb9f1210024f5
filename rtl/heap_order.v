// Says in the next cycle whether one of a heap's entries comes before another: by its key, and of
// equal keys by its stamp. The two are compared side by side, since the entries come late from a RAM.

`timescale 1ns / 1ps
`default_nettype none

module qdc_heap_order #(
  parameter integer KEY_BITS = 1,
  parameter integer STAMP_BITS = 1
) (
  input  wire                  clk_i,
  input  wire [KEY_BITS-1:0]   a_key_i,
  input  wire [STAMP_BITS-1:0] a_stamp_i,
  input  wire [KEY_BITS-1:0]   b_key_i,
  input  wire [STAMP_BITS-1:0] b_stamp_i,
  output wire                  a_first_o
);

  reg less_q, equal_q, older_q;

  assign a_first_o = equal_q ? older_q : less_q;

  always @(posedge clk_i) begin : compare
    less_q <= a_key_i < b_key_i;
    equal_q <= a_key_i == b_key_i;
    older_q <= a_stamp_i < b_stamp_i;
  end

endmodule

`default_nettype wire
