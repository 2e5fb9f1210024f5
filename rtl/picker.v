// Picks one 32-bit word out of each frame, big-endian. Until the word has come, it gives zeros.

`timescale 1ns / 1ps
`default_nettype none

module qdc_picker #(
  parameter DATA_BYTES = 8,
  parameter BEAT_BITS = 13 + 8 * DATA_BYTES
) (
  input  wire                 clk_i,
  input  wire [BEAT_BITS-1:0] beat_i,  // as the parser packs it
  input  wire [10:0]          at_i,    // in words from the start of the frame
  output reg  [31:0]          word_o   // a cycle after the beat
);

  localparam LANE_BITS = $clog2(DATA_BYTES / 4);

  wire valid, first;
  wire [10:0] position;
  wire [DATA_BYTES*8-1:0] data;
  assign {valid, first, position, data} = beat_i;

  wire [31:0] bytes = data[{at_i[LANE_BITS-1:0], 5'd0} +: 32];
  wire here = at_i >> LANE_BITS == position >> LANE_BITS;

  always @(posedge clk_i) begin : pick
    if (valid && here) word_o <= {bytes[7:0], bytes[15:8], bytes[23:16], bytes[31:24]};
    else if (valid && first) word_o <= 32'd0;
  end

endmodule

`default_nettype wire
