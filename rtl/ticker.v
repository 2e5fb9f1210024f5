// The link's clock: a count of the bytes that it could have sent. The step is ticks per
// cycle, with 48 bits after the point. Its carries are pipelined, which delays the count
// by three cycles and loses nothing.

`timescale 1ns / 1ps
`default_nettype none

module qdc_ticker (
  input  wire        clk_i,
  input  wire        rst_i,
  input  wire [63:0] step_i,
  input  wire        stop_i,
  output reg  [16:0] ticks_o,  // what this cycle adds, unless the clock is stopped
  output reg  [59:0] now_o
);

  reg [47:0] fraction_q;
  reg carry_q;
  reg [16:0] added_q;

  always @(posedge clk_i) begin : count
    {carry_q, fraction_q} <= {1'b0, fraction_q} + {1'b0, step_i[47:0]};
    ticks_o <= {1'b0, step_i[63:48]} + {16'd0, carry_q};
    added_q <= stop_i ? 17'd0 : ticks_o;
    now_o <= now_o + {43'd0, added_q};
    if (rst_i) {carry_q, fraction_q, ticks_o, added_q, now_o} <= 143'd0;
  end

endmodule

`default_nettype wire
