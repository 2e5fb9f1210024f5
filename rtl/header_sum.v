// The one's complement sum of an IPv4 header, less its checksum and the byte that holds DSCP and ECN.
// With it, the marker can give any new byte a right checksum, even where the old one was wrong.

`timescale 1ns / 1ps
`default_nettype none

module qdc_header_sum #(
  parameter DATA_BYTES = 8,
  parameter CYCLES = 9,  // from the frame's last beat to the sum; at least 9
  parameter BEAT_BITS = 13 + 8 * DATA_BYTES
) (
  input  wire                 clk_i,
  input  wire [BEAT_BITS-1:0] beat_i,
  input  wire [4:0]           start_i,  // the header's position, and the next one's, as the parser counts them
  input  wire [4:0]           end_i,
  output wire [15:0]          sum_o
);

  localparam HALVES = DATA_BYTES / 2, LEVELS = $clog2(HALVES), BITS = 21;

  wire valid, first, summed_first;
  wire [10:0] position;
  wire [DATA_BYTES*8-1:0] data;
  assign {valid, first, position, data} = beat_i;

  // A tree of adders: node n is the sum of nodes 2n and 2n + 1.
  (* mem2reg *) reg [BITS-1:0] nodes_q [1:2*HALVES-1];
  reg [BITS-1:0] total_q;
  reg [16:0] folded_q;
  reg [15:0] sum_q;

  wire early = valid && position[10:5] == 6'd0;
  wire [5:0] first_half = {start_i, 1'b1}, checksum_half = {start_i + 5'd3, 1'b0};

  genvar n;
  generate
    for (n = 0; n < HALVES; n = n + 1) begin : gen_leaves
      localparam integer LANE = n;
      wire [5:0] half = {position[4:0], 1'b0} | LANE[5:0];
      wire counts = early && half >= first_half && half <= {end_i, 1'b0} && half != checksum_half;
      wire [7:0] high = counts ? data[16*n +: 8] : 8'd0;
      wire [7:0] low = counts && half != first_half ? data[16*n+8 +: 8] : 8'd0;

      always @(posedge clk_i) begin : mask
        nodes_q[HALVES+n] <= {5'd0, high, low};
      end
    end
    for (n = 1; n < HALVES; n = n + 1) begin : gen_branches
      always @(posedge clk_i) nodes_q[n] <= nodes_q[2*n] + nodes_q[2*n+1];
    end
  endgenerate

  qdc_delay #(.CYCLES(1 + LEVELS)) u_first (
    .clk_i(clk_i), .value_i(valid && first), .value_o(summed_first)
  );

  always @(posedge clk_i) begin : total
    total_q <= summed_first ? nodes_q[1] : total_q + nodes_q[1];
    folded_q <= {1'b0, total_q[15:0]} + {12'd0, total_q[BITS-1:16]};
    sum_q <= folded_q[15:0] + {15'd0, folded_q[16]};
  end

  qdc_delay #(.WIDTH(16), .CYCLES(CYCLES - LEVELS - 4)) u_sum (
    .clk_i(clk_i), .value_i(sum_q), .value_o(sum_o)
  );

endmodule

`default_nettype wire
