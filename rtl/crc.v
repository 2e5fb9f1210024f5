// The share that some bytes of a message have in its CRC-32, a cycle later. The CRC is linear, so
// it is the exclusive or of the shares, with the message's first four bytes and the result inverted.

`timescale 1ns / 1ps
`default_nettype none

module qdc_crc #(
  parameter BYTES = 8,
  parameter AFTER = 0  // the bytes of the message that follow these
) (
  input  wire               clk_i,
  input  wire [8*BYTES-1:0] bytes_i,  // the first is in the highest bits
  output reg  [31:0]        share_o
);

  localparam BITS = 8 * BYTES;

  // For each bit of the share, the bits of the message that reach it. Bytes go in lowest bit first.
  function automatic [32*BITS-1:0] taps_of(input [31:0] polynomial);
    integer distance, n;
    reg [31:0] share;
    begin
      taps_of = {32 * BITS{1'b0}};
      share = polynomial;
      for (distance = -8 * AFTER; distance < BITS; distance = distance + 1) begin
        if (distance >= 0) for (n = 0; n < 32; n = n + 1) taps_of[n*BITS+(distance^7)] = share[n];
        share = share >> 1 ^ {32{share[0]}} & polynomial;
      end
    end
  endfunction

  localparam [32*BITS-1:0] TAPS = taps_of(32'hedb88320);

  always @(posedge clk_i) begin : parities
    integer n;
    for (n = 0; n < 32; n = n + 1) share_o[n] <= ^(bytes_i & TAPS[n*BITS +: BITS]);
  end

endmodule

`default_nettype wire
