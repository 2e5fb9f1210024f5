// A sorted queue for the promises, which is never synthesised. It gets the same operations as the
// heap that it stands beside, and shows their results at once, so that no step waits for a promise.
// It is a linked list, and a push searches it from the back.

`timescale 1ns / 1ps
`default_nettype none

`ifndef SYNTHESIS
module qdc_sorted_list #(
  parameter integer DEPTH = 2,
  parameter integer WIDTH = 1,  // of an entry
  parameter integer KEY_LOW = 0,  // the key's place in it
  parameter integer KEY_BITS = 1,
  parameter integer KEY_SIGNED = 0
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire             push_i,
  input  wire [WIDTH-1:0] push_entry_i,
  input  wire             pop_i,
  input  wire             take_i,  // removes the last entry

  output wire [WIDTH-1:0] heads_o,
  output wire [WIDTH-1:0] seconds_o,
  output wire [WIDTH-1:0] last_o
);

  // The list is a circle through one more slot, END, which holds no entry.
  localparam integer SLOT_BITS = $clog2(DEPTH + 1);
  localparam [SLOT_BITS-1:0] END = DEPTH[SLOT_BITS-1:0];
  localparam [KEY_BITS:0] BELOW_TOP = {1'b0, {KEY_BITS{1'b1}}} >> 1;
  localparam [KEY_BITS-1:0] ALL = {KEY_BITS{1'b1}}, SIGN = KEY_SIGNED != 0 ? ALL & ~BELOW_TOP[KEY_BITS-1:0] : 0;

  reg [WIDTH-1:0] entries_q [0:DEPTH];
  reg [SLOT_BITS-1:0] next_q [0:DEPTH];
  reg [SLOT_BITS-1:0] previous_q [0:DEPTH];
  // The slots from fresh_q up have never been used. Those given back are a stack, linked by next_q.
  reg [SLOT_BITS-1:0] fresh_q, free_q;

  wire [SLOT_BITS-1:0] first = next_q[END], last = previous_q[END];
  wire [SLOT_BITS-1:0] new_slot = free_q == END ? fresh_q : free_q;
  wire [SLOT_BITS-1:0] leaving = take_i ? last : first;

  assign heads_o = entries_q[first];
  assign seconds_o = entries_q[next_q[first]];
  assign last_o = entries_q[last];

  function automatic goes_before(input [KEY_BITS-1:0] key, input [SLOT_BITS-1:0] slot);
    goes_before = slot != END && (key ^ SIGN) < (entries_q[slot][KEY_LOW +: KEY_BITS] ^ SIGN);
  endfunction

  function automatic [SLOT_BITS-1:0] slot_ahead(input [KEY_BITS-1:0] key);
`ifdef FORMAL
    integer n;
`endif
    begin
      slot_ahead = last;
`ifdef FORMAL
      for (n = 0; n < DEPTH; n = n + 1) if (goes_before(key, slot_ahead)) slot_ahead = previous_q[slot_ahead];
`else
      while (goes_before(key, slot_ahead)) slot_ahead = previous_q[slot_ahead];
`endif
    end
  endfunction

  always @(posedge clk_i) begin : operation
    reg [SLOT_BITS-1:0] ahead;
    if (rst_i) begin
      next_q[END] <= END;
      previous_q[END] <= END;
      fresh_q <= {SLOT_BITS{1'b0}};
      free_q <= END;
    end else if (push_i) begin
      ahead = slot_ahead(push_entry_i[KEY_LOW +: KEY_BITS]);
      entries_q[new_slot] <= push_entry_i;
      next_q[new_slot] <= next_q[ahead];
      previous_q[new_slot] <= ahead;
      next_q[ahead] <= new_slot;
      previous_q[next_q[ahead]] <= new_slot;
      if (free_q == END) fresh_q <= fresh_q + 1'b1;
      else free_q <= next_q[free_q];
    end else if (pop_i || take_i) begin
      next_q[previous_q[leaving]] <= next_q[leaving];
      previous_q[next_q[leaving]] <= previous_q[leaving];
      next_q[leaving] <= free_q;
      free_q <= leaving;
    end
  end

endmodule
`endif

`default_nettype wire
