// A short queue between two stages. The writer has no handshake: it stops when room_o falls,
// and up to SLACK more words still fit.

`timescale 1ns / 1ps
`default_nettype none

module qdc_relay #(
  parameter WIDTH = 1,
  parameter [4:0] SLACK = 5'd8  // 1 to 14
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire             write_i,
  input  wire [WIDTH-1:0] data_i,
  output reg              room_o,

  output reg              valid_o,
  input  wire             ready_i,
  output reg  [WIDTH-1:0] data_o
);

  (* ram_style = "distributed" *) reg [WIDTH-1:0] words_q [0:15];
  reg [4:0] write_q, read_q;

  wire [4:0] stored = write_q - read_q;
  wire moves = !valid_o || ready_i;

  always @(posedge clk_i) begin : ring
    if (write_i) begin
      words_q[write_q[3:0]] <= data_i;
      write_q <= write_q + 5'd1;
    end
    if (moves) begin
      valid_o <= write_q != read_q;
      data_o <= words_q[read_q[3:0]];
      if (write_q != read_q) read_q <= read_q + 5'd1;
    end
    room_o <= stored < 5'd15 - SLACK;
    if (rst_i) begin
      {write_q, read_q} <= 10'd0;
      {valid_o, room_o} <= 2'b00;
    end
  end

`ifndef SYNTHESIS
  always @(posedge clk_i) begin : assertions
    if (!rst_i && write_i && stored[4]) $display("qdc: fault: %m: a write with no room");
  end
`endif

endmodule

`default_nettype wire
