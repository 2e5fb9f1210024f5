// A long array of 48-bit counters, with one addition and one read in a cycle.
//
// An addition takes four cycles: it is registered, reads its counter, takes the newest value
// of it, and writes the sum. The reader has its own copy of the RAM.

`timescale 1ns / 1ps
`default_nettype none

module qdc_counter_ram #(
  parameter integer COUNTERS = 2,
  parameter integer INDEX_BITS = $clog2(COUNTERS)
) (
  input  wire clk_i,
  input  wire rst_i,

  // Zeroes a counter. Not while an addition is under way.
  input  wire                  clear_i,
  input  wire [INDEX_BITS-1:0] clear_index_i,

  input  wire                  add_i,
  input  wire [INDEX_BITS-1:0] add_index_i,
  input  wire [47:0]           add_amount_i,

  input  wire [INDEX_BITS-1:0] read_index_i,
  output wire [47:0]           read_value_o  // a cycle after its index
);

  reg reads_q, takes_q, sums_q, wrote_q;
  reg [INDEX_BITS-1:0] read_index_q, take_index_q, sum_index_q, wrote_index_q;
  reg [47:0] read_amount_q, take_amount_q, sum_amount_q, old_q, wrote_value_q;
  reg reader_missed_q;  // the reader's counter was being written

  wire writes = sums_q || clear_i;
  wire [INDEX_BITS-1:0] write_index = clear_i ? clear_index_i : sum_index_q;
  wire [47:0] sum = clear_i ? 48'd0 : old_q + sum_amount_q;
  wire [47:0] stored, shown;

  qdc_ram #(.WORDS(COUNTERS), .WIDTH(48)) u_for_sums (
    .clk_i(clk_i),
    .write_i(writes),
    .write_address_i(write_index),
    .write_data_i(sum),
    .read_address_i(read_index_q),
    .read_data_o(stored)
  );

  qdc_ram #(.WORDS(COUNTERS), .WIDTH(48)) u_for_reads (
    .clk_i(clk_i),
    .write_i(writes),
    .write_address_i(write_index),
    .write_data_i(sum),
    .read_address_i(read_index_i),
    .read_data_o(shown)
  );

  assign read_value_o = reader_missed_q ? wrote_value_q : shown;

  always @(posedge clk_i) begin : stages
    reads_q <= add_i;
    read_index_q <= add_index_i;
    read_amount_q <= add_amount_i;
    takes_q <= reads_q;
    take_index_q <= read_index_q;
    take_amount_q <= read_amount_q;
    sums_q <= takes_q;
    sum_index_q <= take_index_q;
    sum_amount_q <= take_amount_q;
    wrote_q <= writes;
    wrote_index_q <= write_index;
    wrote_value_q <= sum;
    reader_missed_q <= writes && write_index == read_index_i;

    // The two additions ahead have not reached the RAM's output yet.
    if (sums_q && sum_index_q == take_index_q) old_q <= sum;
    else if (wrote_q && wrote_index_q == take_index_q) old_q <= wrote_value_q;
    else old_q <= stored;

    if (rst_i) begin
      reads_q <= 1'b0;
      takes_q <= 1'b0;
      sums_q <= 1'b0;
    end
  end

endmodule

`default_nettype wire
