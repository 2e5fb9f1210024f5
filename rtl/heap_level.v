// One level of qdc_heap's tree. An operation spends three cycles here, and reaches the next level
// in the third:
//
//   0  It reads two entries: for a push, both of one node; for a refill, one end of two siblings.
//   1  It compares them, with each other and with the entry that is carried.
//   2  A push stores what it carries if that is a new end, and carries the loser on down.
//      A refill hands the better entry up, which leaves a hole here.
//   4  The level below fills that hole.
//
// A node's low end is in the bank of its side, and its high end in the other, so each read takes
// one entry from each bank. A node with one entry has it at both ends. So when a refill leaves
// one, it is read again in cycle 2, and goes down and comes back up to fill the hole.

`timescale 1ns / 1ps
`default_nettype none

module qdc_heap_level #(
  parameter integer LEVEL = 1,  // it has 2^LEVEL nodes
  parameter integer TOTAL_BITS = 2,  // a node's subtree holds up to 2^TOTAL_BITS - 2 entries
  parameter integer WIDTH = 2,  // of an entry, whose top bits are its stamp
  parameter integer KEY_LOW = 0,
  parameter integer KEY_BITS = 1,
  parameter integer STAMP_BITS = 1
) (
  input  wire clk_i,
  input  wire rst_i,

  // Cycle 0. A refill reads both node_i and its sibling.
  input  wire             start_i,
  input  wire             push_i,
  input  wire             high_i,  // the end that a refill is for
  input  wire [LEVEL-1:0] node_i,
  // The entry to carry. A push brings it in cycle 0, and a refill in cycle 1.
  input  wire             carry_i,
  input  wire [WIDTH-1:0] carried_i,
  // Cycle 1: the entries under the two siblings, their own included.
  input  wire [TOTAL_BITS-1:0] left_total_i,
  input  wire [TOTAL_BITS-1:0] right_total_i,

  // Cycle 2 of a refill: chosen_o fills the hole above, and comes from the side side_o.
  output wire                  fills_o,
  output wire                  side_o,
  output wire [WIDTH-1:0]      chosen_o,
  output wire [TOTAL_BITS-1:0] left_remains_o,

  // The same, to and from the level below.
  output wire                  start_o,
  output reg                   push_o,
  output reg                   high_o,
  output wire [LEVEL:0]        node_o,
  output wire                  carry_o,
  output wire [TOTAL_BITS-2:0] left_total_o,
  output wire [TOTAL_BITS-2:0] right_total_o,
  input  wire                  fills_i,
  input  wire [WIDTH-1:0]      chosen_i,
  input  wire [TOTAL_BITS-2:0] left_remains_i
);

  localparam integer CHILD_BITS = TOTAL_BITS - 1;
  localparam [CHILD_BITS-1:0] ONE = 1, CHILD_CAPACITY = ~ONE;
  localparam [LEVEL-1:0] SIDE = 1;

  reg compares_q, decides_q, copies_q;  // cycles 1, 2 and 3
  reg [LEVEL-1:0] node_q, hole_q;
  reg hole_high_q, left_full_q;
  reg [WIDTH-1:0] carried_q;
  reg [TOTAL_BITS-1:0] left_q, right_q;
  reg [CHILD_BITS:0] under_q;  // the entries below the node

  wire [WIDTH-1:0] words [0:1];
  wire [1:0] carried_first;  // than the word of each bank
  wire first_bank_first;

  wire pushes = decides_q && push_o;
  assign fills_o = decides_q && !push_o;

  // The high ends are in the opposite banks to the low ones, so one comparison serves both kinds of refill.
  assign side_o = push_o ? node_q[0] : left_q == 0 || right_q != 0 && !first_bank_first;
  wire [LEVEL-1:0] node = node_q & ~SIDE | {LEVEL{side_o}} & SIDE;
  wire [TOTAL_BITS-1:0] total = side_o ? right_q : left_q;
  wire has_both = side_o ? |right_q[TOTAL_BITS-1:1] : |left_q[TOTAL_BITS-1:1];
  wire is_empty = push_o ? (node_q[0] ? right_q : left_q) == 0 : left_q == 0 && right_q == 0;

  wire new_low = carried_first[node_q[0]];
  wire new_high = !carried_first[!node_q[0]];
  wire passes_carried = !copies_q && (push_o ? !new_low && !new_high : is_empty);
  wire bank = copies_q ? hole_q[0] ^ !hole_high_q : push_o ? node_q[0] ^ !new_low : side_o ^ high_o;
  assign chosen_o = passes_carried ? carried_q : words[bank];
  assign left_remains_o = left_q - {{CHILD_BITS{1'b0}}, !side_o && left_q != 0};

  assign start_o = decides_q && has_both;
  assign node_o = {node, left_full_q};
  assign carry_o = pushes || copies_q;
  assign right_total_o = under_q[CHILD_BITS-1:0] - left_total_o;
  wire unused_carry = under_q[CHILD_BITS];

  genvar b;
  generate
    for (b = 0; b < 2; b = b + 1) begin : gen_banks
      wire holds_low = node_q[0] == b;
      wire read_side = push_i ? node_i[0] : high_i ^ (b == 1);

      qdc_heap_bank #(.ADDRESS_BITS(LEVEL), .WIDTH(WIDTH)) u_entries (
        .clk_i(clk_i),
        .write_i(pushes && (is_empty || (holds_low ? new_low : new_high)) || fills_i && (hole_q[0] ^ hole_high_q) == b),
        .write_address_i(fills_i ? hole_q : node_q),
        .write_data_i(fills_i ? chosen_i : carried_q),
        .read_i(start_i || fills_o),
        .read_address_i(fills_o ? node : node_i & ~SIDE | {LEVEL{read_side}} & SIDE),
        .read_data_o(words[b])
      );

      qdc_heap_order #(.KEY_BITS(KEY_BITS), .STAMP_BITS(STAMP_BITS)) u_carried (
        .clk_i(clk_i),
        .a_key_i(carried_q[KEY_LOW +: KEY_BITS]),
        .a_stamp_i(carried_q[WIDTH-1 -: STAMP_BITS]),
        .b_key_i(words[b][KEY_LOW +: KEY_BITS]),
        .b_stamp_i(words[b][WIDTH-1 -: STAMP_BITS]),
        .a_first_o(carried_first[b])
      );
    end
  endgenerate

  qdc_heap_order #(.KEY_BITS(KEY_BITS), .STAMP_BITS(STAMP_BITS)) u_siblings (
    .clk_i(clk_i),
    .a_key_i(words[0][KEY_LOW +: KEY_BITS]),
    .a_stamp_i(words[0][WIDTH-1 -: STAMP_BITS]),
    .b_key_i(words[1][KEY_LOW +: KEY_BITS]),
    .b_stamp_i(words[1][WIDTH-1 -: STAMP_BITS]),
    .a_first_o(first_bank_first)
  );

  // The entries under each node's left child. A push goes left while there is room.
  qdc_heap_bank #(.ADDRESS_BITS(LEVEL), .WIDTH(CHILD_BITS)) u_left_totals (
    .clk_i(clk_i),
    .write_i(pushes || fills_i),
    .write_address_i(fills_i ? hole_q : node_q),
    .write_data_i(fills_i ? left_remains_i
        : !has_both ? {CHILD_BITS{1'b0}} : left_full_q ? left_total_o : left_total_o + ONE),
    .read_i(start_i && push_i || fills_o),
    .read_address_i(fills_o ? node : node_i),
    .read_data_o(left_total_o)
  );

  always @(posedge clk_i) begin : stages
    compares_q <= start_i;
    decides_q <= compares_q;
    copies_q <= fills_o;
    if (start_i) begin
      push_o <= push_i;
      high_o <= high_i;
      node_q <= node_i;
    end
    if (carry_i) carried_q <= carried_i;
    if (compares_q) begin
      left_q <= left_total_i;
      right_q <= right_total_i;
      left_full_q <= push_o && left_total_o == CHILD_CAPACITY;
    end
    under_q <= total - {ONE, 1'b0};
    if (fills_o) begin
      hole_q <= node;
      hole_high_q <= high_o;
    end
    if (rst_i) begin
      compares_q <= 1'b0;
      decides_q <= 1'b0;
      copies_q <= 1'b0;
    end
  end

endmodule

`default_nettype wire
