// One read port of a long array, with its own copy of the array. It is given the index for the next
// cycle, and in that cycle shows the entry, with every earlier write in it.
`ifdef QDC_KEEP
//
// On keep_i, that entry and its index go into registers, where the entry follows later writes. So
// the port can read for one event while the one before it is handled.
`endif

`timescale 1ns / 1ps
`default_nettype none

module qdc_array_port #(
  parameter integer ENTRIES = 2,
  parameter integer WIDTH = 1,
  parameter integer INDEX_BITS = $clog2(ENTRIES)
) (
  input  wire clk_i,

  input  wire                  write_i,
  input  wire [INDEX_BITS-1:0] write_index_i,
  input  wire [WIDTH-1:0]      write_entry_i,

  input  wire [INDEX_BITS-1:0] next_index_i,
`ifdef QDC_KEEP
  input  wire                  keep_i,
  output reg  [WIDTH-1:0]      entry_o  // the one that was kept
`else
  output wire [WIDTH-1:0]      entry_o
`endif
);

  // A write is decided too late to reach the RAM, which takes it a cycle after. Nor does the RAM show
  // a write that it made as it read. So the last two writes are kept here.
  reg wrote_q, wrote_before_q;
  reg [INDEX_BITS-1:0] written_index_q, index_before_q, index_q;
  reg [WIDTH-1:0] written_q, written_before_q;
  wire is_written = wrote_q && written_index_q == index_q;
  wire is_new = is_written || wrote_before_q && index_before_q == index_q;
  wire [WIDTH-1:0] stored;
  wire [WIDTH-1:0] entry = is_new ? (is_written ? written_q : written_before_q) : stored;

  qdc_ram #(.WORDS(ENTRIES), .WIDTH(WIDTH)) u_entries (
    .clk_i(clk_i),
    .write_i(wrote_q),
    .write_address_i(written_index_q),
    .write_data_i(written_q),
    .read_address_i(next_index_i),
    .read_data_o(stored)
  );

  always @(posedge clk_i) begin : last_cycles
    wrote_q <= write_i;
    written_index_q <= write_index_i;
    written_q <= write_entry_i;
    wrote_before_q <= wrote_q;
    index_before_q <= written_index_q;
    written_before_q <= written_q;
    index_q <= next_index_i;
  end

`ifdef QDC_KEEP
  reg [INDEX_BITS-1:0] kept_index_q;
  wire overwritten = write_i && (keep_i ? write_index_i == index_q : write_index_i == kept_index_q);

  always @(posedge clk_i) begin : kept
    if (keep_i) kept_index_q <= index_q;
    if (keep_i || overwritten) entry_o <= overwritten ? write_entry_i : entry;
  end
`else
  assign entry_o = entry;
`endif

endmodule

`default_nettype wire
