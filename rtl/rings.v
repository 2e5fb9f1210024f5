// QUEUES first-in first-out queues that together hold up to DEPTH entries. Each is a ring with a
// RAM of its own. One push and one pop can be made in every cycle, and all outputs follow at once.
//
// A queue's head is in a register, and its RAM shows the entry behind that. The entry on offer is
// written to the ring's free slot in every cycle, so the late decision to push moves only a pointer.
`ifdef QDC_LATE
//
// While a queue is stale, only empty_o, full_o and counts_o are right for it, and it can't be popped or edited.
`endif

`timescale 1ns / 1ps
`default_nettype none

module qdc_rings #(
  parameter integer QUEUES = 1,
  parameter integer DEPTH = 2,
  parameter integer WIDTH = 1,  // of an entry
`ifdef QDC_EDIT
  parameter [WIDTH-1:0] EDITED = 0,  // the bits that an edit stores
`endif
`ifdef QDC_BYTES
  parameter integer SIZE_LOW = 0,  // the place of an entry's length
  parameter integer SIZE_BITS = 1,
  parameter integer SIZE_SIGNED = 0,
  parameter integer BYTES_BITS = 2,  // more than SIZE_BITS
`endif
  parameter integer INDEX_BITS = QUEUES > 1 ? $clog2(QUEUES) : 1,
  parameter integer COUNT_BITS = $clog2(DEPTH + 1)
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire                  push_i,
  input  wire [INDEX_BITS-1:0] push_index_i,
  input  wire [WIDTH-1:0]      push_entry_i,

  // An empty queue can be popped in the cycle of a push to it.
  input  wire                  pop_i,
  input  wire [INDEX_BITS-1:0] pop_index_i,

`ifdef QDC_LATE
  // A pop that is decided too late in the cycle to move a head. It is made in the next, while the queue is stale.
  input  wire                  late_pop_i,
  input  wire [INDEX_BITS-1:0] late_pop_index_i,

`endif
`ifdef QDC_EDIT
  // Changes a head, before the same cycle's push and pop.
  input  wire                  edit_i,
  input  wire [INDEX_BITS-1:0] edit_index_i,
  input  wire [WIDTH-1:0]      edit_entry_i,

`endif
  // Each of these has a part for each queue, the first lowest.
  output wire [QUEUES*WIDTH-1:0] heads_o,
`ifdef QDC_SECONDS
  output wire [QUEUES*WIDTH-1:0] seconds_o,  // the entries behind the heads, late in the cycle
`endif
`ifdef QDC_COUNT
  output wire [QUEUES*COUNT_BITS-1:0] counts_o,
`endif
`ifdef QDC_BYTES
  output wire [QUEUES*BYTES_BITS-1:0] byte_totals_o,  // right if a cycle has one operation at most
`endif
`ifdef QDC_LATE
  output reg  [QUEUES-1:0] stale_o,
`endif
`ifdef QDC_REFILL
  output reg  [QUEUES-1:0] refilling_o,  // the entry behind the head is on the way, so only a late pop can be made
`endif
  output reg  [QUEUES-1:0] single_o,  // it has one entry
  output reg  [QUEUES-1:0] empty_o,

  output reg  full_o
);

  localparam integer SLOTS = DEPTH > 2 ? DEPTH : 4;
  localparam integer SLOT_BITS = $clog2(SLOTS);
  localparam integer LAST = SLOTS - 1, ALMOST_FULL = DEPTH - 1;
  localparam [0:0] WRAPS_ITSELF = SLOTS == 1 << SLOT_BITS;
  localparam [COUNT_BITS-1:0] ONE = 1;
  localparam [SLOT_BITS-1:0] FIRST_SLOT = 0, SECOND_SLOT = 1;

  function automatic [SLOT_BITS-1:0] after(input [SLOT_BITS-1:0] slot);
    after = !WRAPS_ITSELF && slot == LAST[SLOT_BITS-1:0] ? FIRST_SLOT : slot + 1'b1;
  endfunction

`ifdef QDC_LATE
  wire leaves = pop_i || late_pop_i;
`else
  wire leaves = pop_i;
`endif
  reg [COUNT_BITS-1:0] used_q;
`ifdef QDC_BYPASS
  reg [WIDTH-1:0] offered_q;  // the entry on offer in the cycle before
`endif

  always @(posedge clk_i) begin : all_queues
`ifdef QDC_BYPASS
    offered_q <= push_entry_i;
`endif
    if (push_i != leaves) begin
      used_q <= push_i ? used_q + ONE : used_q - ONE;
      full_o <= push_i && used_q == ALMOST_FULL[COUNT_BITS-1:0];
    end
    if (rst_i) begin
      used_q <= {COUNT_BITS{1'b0}};
      full_o <= 1'b0;
    end
  end

  genvar i;
  generate
    for (i = 0; i < QUEUES; i = i + 1) begin : gen_queue
      wire pushed = push_i && push_index_i == i;
`ifdef QDC_LATE
      wire popped_late = late_pop_i && late_pop_index_i == i;
      wire popped = pop_i && pop_index_i == i || stale_o[i];
`else
      wire popped_late = 1'b0;
      wire popped = pop_i && pop_index_i == i;
`endif

      reg [WIDTH-1:0] head_q;
      reg [SLOT_BITS-1:0] second_slot_q, free_slot_q;
      reg has_none_q;

      wire [SLOT_BITS-1:0] third_slot = after(second_slot_q);
      wire has_two = third_slot == free_slot_q;
      wire has_none_d = pushed == popped ? has_none_q : popped && single_o[i];
      wire empty_d = popped_late ? (pushed ? has_none_q : single_o[i]) : has_none_d;
      // The RAM can't show an entry in the cycle after its push.
      wire pushes_second = pushed && (popped ? has_two : single_o[i]);

`ifdef QDC_REFILL
`ifdef QDC_LATE
      wire reads_third = stale_o[i];
`else
      wire reads_third = 1'b0;
`endif
      wire reads_late = popped && !reads_third && !has_none_q && !single_o[i] && !has_two;
`else
      wire reads_third = popped;
`endif

      wire [WIDTH-1:0] stored;
`ifdef QDC_BYPASS
      reg second_is_new_q;
      wire [WIDTH-1:0] second = second_is_new_q ? offered_q : stored;
`else
      wire [WIDTH-1:0] second = stored;
`endif
      wire [WIDTH-1:0] successor = has_none_q || single_o[i] ? push_entry_i : second;
      wire advances = has_none_q || popped;
`ifdef QDC_EDIT
      wire edited = edit_i && edit_index_i == i;
      wire [WIDTH-1:0] head_d = advances ? successor : edited ? edit_entry_i & EDITED | head_q & ~EDITED : head_q;
`else
      wire [WIDTH-1:0] head_d = advances ? successor : head_q;
`endif

      qdc_ram #(.WORDS(SLOTS), .WIDTH(WIDTH)) u_entries (
        .clk_i(clk_i),
        .write_i(1'b1),
        .write_address_i(free_slot_q),
        .write_data_i(push_entry_i),
        .read_address_i(reads_third ? third_slot : second_slot_q),
        .read_data_o(stored)
      );

      always @(posedge clk_i) begin : ring
        head_q <= head_d;
        has_none_q <= has_none_d;
        empty_o[i] <= empty_d;
        if (pushed != popped) single_o[i] <= pushed ? has_none_q : has_two;
        if (pushed) free_slot_q <= after(free_slot_q);
        if (popped) second_slot_q <= third_slot;
`ifdef QDC_LATE
        stale_o[i] <= popped_late && !rst_i;
`endif
`ifdef QDC_BYPASS
        second_is_new_q <= pushes_second;
`ifdef QDC_REFILL
        refilling_o[i] <= reads_late && !rst_i;
`endif
`else
        refilling_o[i] <= (reads_late || pushes_second) && !rst_i;
`endif
        if (rst_i) begin
          has_none_q <= 1'b1;
          empty_o[i] <= 1'b1;
          single_o[i] <= 1'b0;
          free_slot_q <= FIRST_SLOT;
          second_slot_q <= SECOND_SLOT;
        end
      end

      assign heads_o[i*WIDTH +: WIDTH] = head_q;
`ifdef QDC_SECONDS
      assign seconds_o[i*WIDTH +: WIDTH] = second;
`endif
`ifdef QDC_COUNT

      reg [COUNT_BITS-1:0] count_q;
      assign counts_o[i*COUNT_BITS +: COUNT_BITS] = QUEUES == 1 ? used_q : count_q;

      always @(posedge clk_i) begin : count
        if (pushed != (pop_i && pop_index_i == i || popped_late)) count_q <= pushed ? count_q + ONE : count_q - ONE;
        if (rst_i) count_q <= {COUNT_BITS{1'b0}};
      end
`endif
`ifdef QDC_BYTES

      reg [BYTES_BITS-1:0] bytes_q;
      assign byte_totals_o[i*BYTES_BITS +: BYTES_BITS] = bytes_q;
      wire [BYTES_BITS-1:0] head_bytes = widened(head_q[SIZE_LOW +: SIZE_BITS]);
`ifdef QDC_PUSH_WHILE_STALE
      wire [BYTES_BITS-1:0] kept = bytes_q - (head_bytes & {BYTES_BITS{popped}});
`else
      // One adder serves both: subtracting is adding the complement, and one.
      wire [BYTES_BITS-1:0] change = popped ? ~head_bytes : widened(push_entry_i[SIZE_LOW +: SIZE_BITS]);
`endif

      always @(posedge clk_i) begin : bytes
`ifdef QDC_PUSH_WHILE_STALE
        bytes_q <= pushed ? kept + widened(push_entry_i[SIZE_LOW +: SIZE_BITS]) : kept;
`else
        if (pushed || popped) bytes_q <= bytes_q + change + {{BYTES_BITS - 1{1'b0}}, popped};
`endif
`ifdef QDC_EDIT
        if (edited && EDITED[SIZE_LOW]) bytes_q <= bytes_q - head_bytes + widened(edit_entry_i[SIZE_LOW +: SIZE_BITS]);
`endif
        if (rst_i) bytes_q <= {BYTES_BITS{1'b0}};
      end
`endif
    end
  endgenerate
`ifdef QDC_BYTES

  function automatic [BYTES_BITS-1:0] widened(input [SIZE_BITS-1:0] size);
    widened = {{BYTES_BITS - SIZE_BITS{SIZE_SIGNED != 0 && size[SIZE_BITS-1]}}, size};
  endfunction
`endif

`ifndef SYNTHESIS
  // ---- Assertions ----

`ifdef QDC_LATE
  wire [INDEX_BITS-1:0] left = pop_i ? pop_index_i : late_pop_index_i;
`else
  wire [INDEX_BITS-1:0] left = pop_index_i;
`endif
  wire passes_through = push_i && push_index_i == left;
  wire underflows = leaves && (
`ifdef QDC_LATE
      stale_o[left] ||
`endif
`ifdef QDC_REFILL
      pop_i && refilling_o[left] ||
`endif
      empty_o[left] && !passes_through);
  wire overflows = push_i && full_o && !leaves;

`ifdef FORMAL
  (* keep *) wire [31:0] held = used_q;
`endif

  always @(posedge clk_i) begin : assertions
`ifdef FORMAL
    if (!rst_i) begin
      no_loss: assert (&empty_o == (used_q == 0));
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
