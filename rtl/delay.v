// Gives its input again, CYCLES later.

`timescale 1ns / 1ps
`default_nettype none

module qdc_delay #(
  parameter WIDTH = 1,
  parameter CYCLES = 1  // 0 or more
) (
  input  wire             clk_i,
  input  wire [WIDTH-1:0] value_i,
  output wire [WIDTH-1:0] value_o
);

  generate
    if (CYCLES == 0) begin : gen_straight
      wire unused_clock = clk_i;
      assign value_o = value_i;
    end else begin : gen_delayed
      (* mem2reg *) reg [WIDTH-1:0] stages_q [0:CYCLES-1];
      assign value_o = stages_q[CYCLES-1];

      always @(posedge clk_i) begin : shift
        integer n;
        stages_q[0] <= value_i;
        for (n = 1; n < CYCLES; n = n + 1) stages_q[n] <= stages_q[n-1];
      end
    end
  endgenerate

endmodule

`default_nettype wire
