// Follows one extension header of IPv6, if there is one, in two cycles. Positions are the parser's.

`timescale 1ns / 1ps
`default_nettype none

module qdc_extension #(
  parameter DATA_BYTES = 8,
  parameter BEAT_BITS = 13 + 8 * DATA_BYTES
) (
  input  wire                 clk_i,
  input  wire [BEAT_BITS-1:0] beat_i,
  input  wire [10:0]          reach_i,
  input  wire                 ipv6_i,

  input  wire [10:0] at_i,
  input  wire [7:0]  protocol_i,
  input  wire        fragment_i,

  output reg  [10:0] at_o,
  output reg  [7:0]  protocol_o,
  output reg         fragment_o
);

  localparam [7:0] HOP_BY_HOP = 8'd0, ROUTING = 8'd43, FRAGMENT = 8'd44, DESTINATION = 8'd60;

  wire [7:0] next_protocol, more_units;
  wire [15:0] unused_half;

  qdc_picker #(.DATA_BYTES(DATA_BYTES)) u_start (
    .clk_i(clk_i), .beat_i(beat_i), .at_i(at_i), .word_o({unused_half, next_protocol, more_units})
  );

  reg is_extension_q, is_there_q, fragment_q;
  reg [10:0] at_q;
  reg [7:0] protocol_q;

  // Its first 8 bytes must be there.
  wire [10:0] after_first_unit = at_i + 11'd2;
  wire follows = is_extension_q && is_there_q;

  always @(posedge clk_i) begin : follow
    is_extension_q <= ipv6_i && !fragment_i
        && (protocol_i == HOP_BY_HOP || protocol_i == ROUTING || protocol_i == FRAGMENT || protocol_i == DESTINATION);
    is_there_q <= after_first_unit <= reach_i;
    {at_q, protocol_q, fragment_q} <= {at_i, protocol_i, fragment_i};

    // The position moves on before the header is known to be there, so that later pickers never take a word too soon.
    at_o <= is_extension_q ? at_q + {2'd0, more_units, 1'b0} + 11'd2 : at_q;
    protocol_o <= follows ? next_protocol : protocol_q;
    fragment_o <= fragment_q || follows && protocol_q == FRAGMENT;
  end

endmodule

`default_nettype wire
