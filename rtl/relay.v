// A queue between two stages. The writer has no handshake: it stops when room_o falls, and up
// to SLACK more words still fit. A word reaches the output two cycles after its write.

`timescale 1ns / 1ps
`default_nettype none

module qdc_relay #(
  parameter WIDTH = 1,
  parameter integer DEPTH = 16,  // a power of two
  parameter integer SLACK = 8    // less than DEPTH - 1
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

  localparam BITS = $clog2(DEPTH);
  localparam integer ENOUGH = DEPTH - 1 - SLACK;

  reg [BITS:0] write_q, read_q;

  wire [BITS:0] stored = write_q - read_q;
  wire waiting = write_q != read_q;
  wire moves = !valid_o || ready_i;

  generate
    if (DEPTH <= 64) begin : gen_in_luts
      (* ram_style = "distributed" *) reg [WIDTH-1:0] words_q [0:DEPTH-1];

      always @(posedge clk_i) begin : ports
        if (write_i) words_q[write_q[BITS-1:0]] <= data_i;
        if (moves) data_o <= words_q[read_q[BITS-1:0]];
      end
    end else begin : gen_in_blocks
      (* no_rw_check *) reg [WIDTH-1:0] words_q [0:DEPTH-1];

      always @(posedge clk_i) begin : ports
        if (write_i) words_q[write_q[BITS-1:0]] <= data_i;
        if (moves) data_o <= words_q[read_q[BITS-1:0]];
      end
    end
  endgenerate

  always @(posedge clk_i) begin : positions
    if (write_i) write_q <= write_q + 1'b1;
    if (moves) valid_o <= waiting;
    if (moves && waiting) read_q <= read_q + 1'b1;
    room_o <= stored < ENOUGH[BITS:0];
    if (rst_i) begin
      {write_q, read_q} <= {2 * BITS + 2{1'b0}};
      {valid_o, room_o} <= 2'b00;
    end
  end

`ifndef SYNTHESIS
  always @(posedge clk_i) begin : assertions
    if (!rst_i && write_i && stored[BITS]) $display("qdc: fault: %m: a write with no room");
  end
`endif

endmodule

`default_nettype wire
