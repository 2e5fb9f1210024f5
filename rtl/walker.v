// Takes an entry out of the middle or the end of a linked queue. The n-th entry costs a
// cycle for each one ahead of it. The last costs four, by a second RAM of links back.

`timescale 1ns / 1ps
`default_nettype none

module qdc_walker #(
  parameter integer SLOTS = 2,
  parameter integer INDEX_BITS = 1,
  parameter integer COUNT_BITS = 2,
  parameter integer SLOT_BITS = $clog2(SLOTS)
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire                  take_i,
  input  wire [INDEX_BITS-1:0] index_i,
  input  wire                  last_i,
  input  wire [COUNT_BITS-1:0] nth_i,
  output reg                   busy_o,

  // An entry has been put behind another.
  input  wire                 append_i,
  input  wire [SLOT_BITS-1:0] append_ahead_i,
  input  wire [SLOT_BITS-1:0] append_slot_i,

  // The queue in hand.
  output reg  [INDEX_BITS-1:0] index_o,
  input  wire                  single_i,
  input  wire [SLOT_BITS-1:0]  first_slot_i,
  input  wire [SLOT_BITS-1:0]  last_slot_i,

  // The read port of the entries' RAM.
  output wire                 read_o,
  output wire [SLOT_BITS-1:0] address_o,
  input  wire [SLOT_BITS-1:0] link_i,

  output wire                 pop_o,     // the entry is the head
  output wire                 found_o,   // the entry is the RAM's word
  output reg                  unlink_o,  // the RAM's word belongs in the slot ahead_o, and victim_o is free
  output wire                 unlinks_last_o,
  output reg  [SLOT_BITS-1:0] ahead_o,
  output reg  [SLOT_BITS-1:0] victim_o
);

  localparam [COUNT_BITS-1:0] ONE = 1;

  reg start_q, back_q, walk_q;
  reg last_q;
  reg [COUNT_BITS-1:0] to_go_q;
  wire [SLOT_BITS-1:0] before_last;

  qdc_ram #(.WORDS(SLOTS), .WIDTH(SLOT_BITS)) u_links_back (
    .clk_i(clk_i),
    .write_i(append_i || unlink_o && !unlinks_last_o),
    .write_address_i(unlink_o ? link_i : append_slot_i),
    .write_data_i(unlink_o ? ahead_o : append_ahead_i),
    .read_address_i(last_slot_i),
    .read_data_o(before_last)
  );

  wire is_head = last_q ? single_i : to_go_q == {COUNT_BITS{1'b0}};

  assign read_o = back_q || walk_q;
  assign address_o = back_q ? before_last : link_i;
  assign pop_o = start_q && is_head;
  assign found_o = walk_q && (last_q || to_go_q == ONE);
  assign unlinks_last_o = victim_o == last_slot_i;

  always @(posedge clk_i) begin : walk
    if (!busy_o) begin
      index_o <= index_i;
      last_q <= last_i;
      to_go_q <= nth_i;
    end
    if (start_q) ahead_o <= first_slot_i;
    if (read_o && !found_o) ahead_o <= address_o;
    if (walk_q) to_go_q <= to_go_q - ONE;
    victim_o <= link_i;

    start_q <= take_i;
    back_q <= start_q && !is_head && last_q;
    walk_q <= start_q && !is_head && !last_q || read_o && !found_o;
    unlink_o <= found_o;
    busy_o <= take_i || busy_o && !pop_o && !unlink_o;
    if (rst_i) begin
      start_q <= 1'b0;
      back_q <= 1'b0;
      walk_q <= 1'b0;
      unlink_o <= 1'b0;
      busy_o <= 1'b0;
    end
  end

endmodule

`default_nettype wire
