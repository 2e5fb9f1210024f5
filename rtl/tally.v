// A row of 64-bit counts, of which one can go up in each cycle.

`timescale 1ns / 1ps
`default_nettype none

module qdc_tally #(
  parameter INDEX_BITS = 1
) (
  input  wire                  clk_i,
  input  wire                  clear_i,  // the count at read_index_i
  input  wire                  add_i,
  input  wire [INDEX_BITS-1:0] add_index_i,
  input  wire [INDEX_BITS-1:0] read_index_i,
  output wire [63:0]           count_o
);

  (* ram_style = "distributed" *) reg [63:0] counts_q [0:(1 << INDEX_BITS) - 1];
  reg write_q, clear_q;
  reg [INDEX_BITS-1:0] index_q;

  assign count_o = counts_q[read_index_i];

  always @(posedge clk_i) begin : count
    write_q <= clear_i || add_i;
    clear_q <= clear_i;
    index_q <= clear_i ? read_index_i : add_index_i;
    if (write_q) counts_q[index_q] <= clear_q ? 64'd0 : counts_q[index_q] + 64'd1;
  end

endmodule

`default_nettype wire
