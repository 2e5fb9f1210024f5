// A sorted queue of DEPTH entries, whose least and greatest can both be taken. Its logic grows
// with the logarithm of DEPTH.
//
// It is an interval heap (van Leeuwen and Wood, 1993): each node of a binary tree holds the least
// and the greatest entry of its subtree. Operations only go down the tree, so each level has its own
// RAMs and they follow each other through it (as in Bhagwan and Lin, 2000). The root is here, in
// registers. The user keeps the head, and this loads it.
//
// A push can start three cycles after any operation. A removal can start two cycles after a push,
// and four after a removal, whose holes it must not see. A push avoids those by going to the root's
// other child.
//
// Equal keys keep the order of their stamps, which count the pushes since the queue was last empty.

`timescale 1ns / 1ps
`default_nettype none

module qdc_heap #(
  parameter integer DEPTH = 2,
  parameter integer WIDTH = 1,  // of an entry
  parameter integer KEY_LOW = 0,  // the key's place in it
  parameter integer KEY_BITS = 1,
  parameter integer KEY_SIGNED = 0
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire             push_i,  // not while it is crowded
  input  wire [WIDTH-1:0] push_entry_i,
  input  wire             pop_i,   // not while it is stale

`ifdef QDC_TAKE
  // Removes the greatest entry, but not while the queue is stale. Nothing else may happen while taking_o is high.
  input  wire take_i,
  output wire taking_o,

`endif
  output wire             load_o,
  output wire [WIDTH-1:0] loaded_o,  // the new head, or while the queue is not stale, the greatest entry

  output reg  single_o,  // it has one entry
  output wire stale_o,
  output wire crowded_o,
  output reg  empty_o,
  output reg  full_o
);

  localparam integer STAMP_BITS = 48;
  localparam integer WORD_BITS = STAMP_BITS + WIDTH;
  // Each half of the tree has room for more than half of the entries, so that a push can choose.
  localparam integer LEVELS = $clog2(DEPTH * 9 / 16 + 3) - 1;
  localparam integer HALF_BITS = LEVELS + 1;
  localparam integer COUNT_BITS = HALF_BITS + 1;
  localparam integer ALMOST_FULL = DEPTH - 1;
  localparam [COUNT_BITS-1:0] ONE = 1;
  localparam [HALF_BITS-1:0] HALF_ONE = 1;
  // With its sign bit flipped, a signed key sorts as an unsigned one.
  localparam [WIDTH-1:0] LOWEST_BIT = 1, SIGN = KEY_SIGNED != 0 ? LOWEST_BIT << (KEY_LOW + KEY_BITS - 1) : 0;

`ifndef QDC_TAKE
  wire take_i = 1'b0;
`endif
  wire removes = pop_i || take_i;

  reg [WORD_BITS-1:0] low_q, high_q;
  reg [COUNT_BITS-1:0] count_q;
  reg [HALF_BITS-1:0] left_q, right_q;  // the entries in each half
  reg [STAMP_BITS-1:0] stamp_q;

  // The operation of the cycle before. A deep one goes on down the tree.
  reg pushes_q, removes_q, from_high_q, was_empty_q, deep_q;
  reg [WIDTH-1:0] entry_q;

  // Each bit stands for a cycle to come.
  reg [2:0] stale_q;
  reg [3:0] crowded_q;
  reg [4:0] holes_q;
  reg [1:0] pushing_q;
  reg hole_side_q, tight_q;

  wire has_both = !empty_o && !single_o;
  wire has_more = has_both && count_q != ONE + ONE;
  wire leaves_holes = removes && has_more;
  wire goes_down = push_i && has_both || leaves_holes;

  wire [WORD_BITS-1:0] pushed = {stamp_q, entry_q};
  wire new_low = was_empty_q || entry_q[KEY_LOW +: KEY_BITS] < low_q[KEY_LOW +: KEY_BITS];
  wire new_high = was_empty_q || entry_q[KEY_LOW +: KEY_BITS] >= high_q[KEY_LOW +: KEY_BITS];

  // An end is refilled from below or, if there is nothing there, from the other end.
  wire copies = removes_q && !deep_q;
  wire fills, filled_side;
  wire [WORD_BITS-1:0] filler;
  wire [WORD_BITS-1:0] word = pushes_q ? pushed : fills ? filler : copies && from_high_q ? low_q : high_q;

  assign load_o = pushes_q ? new_low : (fills || copies) && !from_high_q;
  assign loaded_o = word[WIDTH-1:0] ^ SIGN;
  assign stale_o = stale_q[0];
  assign crowded_o = crowded_q[0];
`ifdef QDC_TAKE
  assign taking_o = removes_q && from_high_q;
`endif

  always @(posedge clk_i) begin : operation
    pushes_q <= push_i;
    removes_q <= removes;
    was_empty_q <= empty_o;
    deep_q <= push_i ? has_both : has_more;
    if (removes) from_high_q <= take_i;
    entry_q <= push_entry_i ^ SIGN;

    if (push_i) begin
      count_q <= count_q + ONE;
      empty_o <= 1'b0;
      single_o <= empty_o;
      full_o <= count_q == ALMOST_FULL[COUNT_BITS-1:0];
    end
    if (removes) begin
      count_q <= count_q - ONE;
      empty_o <= single_o;
      single_o <= has_both && !has_more;
      full_o <= 1'b0;
    end

    stale_q <= stale_q >> 1 | {{2{leaves_holes}}, push_i || removes};
    crowded_q <= crowded_q >> 1 | {{2{leaves_holes && tight_q}}, {2{goes_down}}};
    holes_q <= holes_q >> 1 | {5{leaves_holes}};
    // A half is tight while it might have no room for the pushes that are under way, and one more.
    tight_q <= &(left_q >> 2 | ~({HALF_BITS{1'b1}} >> 2)) || &(right_q >> 2 | ~({HALF_BITS{1'b1}} >> 2));

    if (load_o) low_q <= word;
    if (pushes_q ? new_high : (fills || copies) && from_high_q) high_q <= word;
    if (pushes_q) stamp_q <= stamp_q + 1'b1;
    if (empty_o) stamp_q <= {STAMP_BITS{1'b0}};

    pushing_q <= {pushes_q && deep_q, pushing_q[1]};
    if (fills) hole_side_q <= filled_side;
    if ((fills || pushing_q[0]) && !filled_side) left_q <= fills ? left_q - HALF_ONE : left_q + HALF_ONE;
    if ((fills || pushing_q[0]) && filled_side) right_q <= fills ? right_q - HALF_ONE : right_q + HALF_ONE;

    if (rst_i) begin
      pushes_q <= 1'b0;
      removes_q <= 1'b0;
      empty_o <= 1'b1;
      single_o <= 1'b0;
      full_o <= 1'b0;
      stale_q <= 3'd0;
      crowded_q <= 4'd0;
      holes_q <= 5'd0;
      pushing_q <= 2'd0;
      count_q <= {COUNT_BITS{1'b0}};
      left_q <= {HALF_BITS{1'b0}};
      right_q <= {HALF_BITS{1'b0}};
    end
  end

  // Block i has the wires between the levels i and i + 1. The root is level 0.
  genvar i;
  generate
    for (i = 0; i <= LEVELS; i = i + 1) begin : gen_below
      wire start, push, high, carry, fills_hole, side;
      wire [i:0] node;
      wire [WORD_BITS-1:0] carried, chosen;
      wire [HALF_BITS-i-1:0] left_total, right_total, left_remains;
    end

    for (i = 1; i <= LEVELS; i = i + 1) begin : gen_level
      assign gen_below[i].carried = gen_below[i-1].chosen;
      wire unused_side = gen_below[i].side;

      qdc_heap_level #(
        .LEVEL(i), .TOTAL_BITS(HALF_BITS - i + 1), .WIDTH(WORD_BITS),
        .KEY_LOW(KEY_LOW), .KEY_BITS(KEY_BITS), .STAMP_BITS(STAMP_BITS)
      ) u_level (
        .clk_i(clk_i),
        .rst_i(rst_i),
        .start_i(gen_below[i-1].start),
        .push_i(gen_below[i-1].push),
        .high_i(gen_below[i-1].high),
        .node_i(gen_below[i-1].node),
        .carry_i(gen_below[i-1].carry),
        .carried_i(gen_below[i-1].carried),
        .left_total_i(gen_below[i-1].left_total),
        .right_total_i(gen_below[i-1].right_total),
        .fills_o(gen_below[i-1].fills_hole),
        .side_o(gen_below[i-1].side),
        .chosen_o(gen_below[i-1].chosen),
        .left_remains_o(gen_below[i-1].left_remains),
        .start_o(gen_below[i].start),
        .push_o(gen_below[i].push),
        .high_o(gen_below[i].high),
        .node_o(gen_below[i].node),
        .carry_o(gen_below[i].carry),
        .left_total_o(gen_below[i].left_total),
        .right_total_o(gen_below[i].right_total),
        .fills_i(gen_below[i].fills_hole),
        .chosen_i(gen_below[i].chosen),
        .left_remains_i(gen_below[i].left_remains)
      );
    end
  endgenerate

  assign gen_below[0].start = (pushes_q || removes_q) && deep_q;
  assign gen_below[0].push = pushes_q;
  assign gen_below[0].high = from_high_q;
  assign gen_below[0].node = pushes_q && (holes_q[0] ? !hole_side_q : right_q < left_q);
  assign gen_below[0].carry = pushes_q;
  assign gen_below[0].carried = new_low ? low_q : new_high ? high_q : pushed;
  assign gen_below[0].left_total = left_q;
  assign gen_below[0].right_total = right_q;
  assign {fills, filled_side, filler} = {gen_below[0].fills_hole, gen_below[0].side, gen_below[0].chosen};

  // Nothing is stored under the last level. What comes down is handed back up.
  reg [1:0] returns_q;
  reg [WORD_BITS-1:0] returned_q;

  assign gen_below[LEVELS].fills_hole = returns_q[0];
  assign gen_below[LEVELS].side = 1'b0;
  assign gen_below[LEVELS].chosen = returned_q;
  assign gen_below[LEVELS].left_remains = 1'b0;

  always @(posedge clk_i) begin : bottom
    returns_q <= rst_i ? 2'b00 : {gen_below[LEVELS].start, returns_q[1]};
    returned_q <= gen_below[LEVELS].carried;
  end

  wire unused_ends = &{1'b0, gen_below[0].left_remains, gen_below[LEVELS].push, gen_below[LEVELS].high,
      gen_below[LEVELS].node, gen_below[LEVELS].carry, gen_below[LEVELS].left_total, gen_below[LEVELS].right_total};

`ifndef SYNTHESIS
  // ---- Assertions ----

  wire underflows = removes && (empty_o || stale_o);
  wire overflows = push_i && (full_o || crowded_o || removes);

`ifdef FORMAL
  (* keep *) wire [31:0] held = count_q;
`endif

  always @(posedge clk_i) begin : assertions
`ifdef FORMAL
    if (!rst_i) begin
      no_loss: assert (empty_o == (count_q == 0));
      no_underflow: assert (!underflows);
      no_overflow: assert (!overflows);
    end
`else
    if (!rst_i && underflows) $display("qdc: fault: %m: a pop of a queue with no head");
    if (!rst_i && overflows) $display("qdc: fault: %m: a push with no room");
`endif
  end
`endif

endmodule

`default_nettype wire
