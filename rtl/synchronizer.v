// Brings a level into the domain of clk_i.

`timescale 1ns / 1ps
`default_nettype none

module qdc_synchronizer (
  input  wire clk_i,
  input  wire level_i,
  output wire level_o
);

  (* async_reg = "true" *) reg [1:0] level_q;

  assign level_o = level_q[1];

  always @(posedge clk_i) level_q <= {level_q[0], level_i};

endmodule

`default_nettype wire
