// QUEUES queues that share a memory of DEPTH entries, with one operation in a cycle.
//
// Each queue's head is in registers. Every entry has a slot, and the RAM's word at a slot
// holds the entry behind it, so a pop is one read.
`ifdef QDC_LINKED
// That word also holds the next entry's slot: the queues are linked lists.
`else
// A lone queue takes its slots in turn, as a ring.
`endif
//
// An operation shows in empty_o and full_o at once, and is carried out in the next cycle,
// which keeps the late decision to make it away from the wide registers.

`timescale 1ns / 1ps
`default_nettype none

module qdc_queues #(
  parameter QUEUES = 1,
  parameter DEPTH = 2,
  parameter WIDTH = 1,  // of an entry
`ifdef QDC_BYTES
  parameter SIZE_LSB = 0,  // where an entry's length is
  parameter SIZE_BITS = 1,
  parameter SIZE_SIGNED = 0,
  parameter BYTES_BITS = 1,  // of a queue's total length
`endif
`ifdef QDC_EDIT
  parameter EDIT_BITS = 1,  // how many of a head's low bits an edit replaces
`endif
  parameter INDEX_BITS = QUEUES > 1 ? $clog2(QUEUES) : 1,
  parameter COUNT_BITS = $clog2(DEPTH + 1)
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire                  push_i,
  input  wire [INDEX_BITS-1:0] push_index_i,
  input  wire [WIDTH-1:0]      push_entry_i,

  // Not while the queue is stale.
  input  wire                  pop_i,
  input  wire [INDEX_BITS-1:0] pop_index_i,

`ifdef QDC_EDIT
  // Not while any queue is busy.
  input  wire                  edit_i,
  input  wire [INDEX_BITS-1:0] edit_index_i,
  input  wire [EDIT_BITS-1:0]  edit_value_i,

`endif
`ifdef QDC_TAKE
  // Removes the last entry or the n-th. Nothing else may happen until taking_o has fallen.
  input  wire                  take_i,
  input  wire [INDEX_BITS-1:0] take_index_i,
  input  wire                  take_last_i,
  input  wire [COUNT_BITS-1:0] take_nth_i,
  output wire                  taking_o,
  output reg  [WIDTH-1:0]      taken_o,

`endif
`ifdef QDC_TOTAL
  output wire [COUNT_BITS-1:0] counts_o,
`endif
`ifdef QDC_COUNTS
  output wire [QUEUES*COUNT_BITS-1:0] counts_o,  // not while the queue is busy
`endif
`ifdef QDC_BYTES
  output wire [QUEUES*BYTES_BITS-1:0] bytes_o,  // not while the queue is busy
`endif
  output wire [QUEUES*WIDTH-1:0] heads_o,   // not while the queue is stale
  output wire [QUEUES-1:0]       single_o,  // it has one entry; likewise
  output wire [QUEUES-1:0]       stale_o,   // its head is on the way
  output reg  [QUEUES-1:0]       busy_o,    // its last operation is being carried out
  output reg  [QUEUES-1:0]       empty_o,
  output reg                     full_o
);

  localparam SLOTS = DEPTH > 1 ? DEPTH : 2;
  localparam SLOT_BITS = $clog2(SLOTS);
`ifdef QDC_LINKED
  localparam WORD_BITS = SLOT_BITS + WIDTH;
`else
  localparam WORD_BITS = WIDTH;
`endif
  localparam integer ALMOST_FULL = DEPTH - 1;

  // ---- The operation of the cycle before ----

  reg push_q, pop_q;
  reg [INDEX_BITS-1:0] push_index_q;
  reg [WIDTH-1:0] entry_q;
  reg [QUEUES-1:0] was_empty_q;

  // The slots of each queue's head and last entry.
  wire [SLOT_BITS-1:0] firsts [0:QUEUES-1];
  wire [SLOT_BITS-1:0] lasts [0:QUEUES-1];
  wire [SLOT_BITS-1:0] new_slot;
  wire [WORD_BITS-1:0] word;
  wire appends = push_q && !was_empty_q[push_index_q];

`ifdef QDC_TAKE
  wire walker_pop, walker_reads, found, unlink, unlinks_last;
  wire [INDEX_BITS-1:0] walker_index;
  wire [SLOT_BITS-1:0] walker_address, ahead, victim;

  qdc_walker #(.SLOTS(SLOTS), .INDEX_BITS(INDEX_BITS), .COUNT_BITS(COUNT_BITS)) u_walker (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .take_i(take_i),
    .index_i(take_index_i),
    .last_i(take_last_i),
    .nth_i(take_nth_i),
    .busy_o(taking_o),
    .append_i(appends),
    .append_ahead_i(lasts[push_index_q]),
    .append_slot_i(new_slot),
    .index_o(walker_index),
    .first_slot_i(firsts[walker_index]),
    .last_slot_i(lasts[walker_index]),
    .read_o(walker_reads),
    .address_o(walker_address),
    .link_i(word[WIDTH +: SLOT_BITS]),
    .pop_o(walker_pop),
    .found_o(found),
    .unlink_o(unlink),
    .unlinks_last_o(unlinks_last),
    .ahead_o(ahead),
    .victim_o(victim)
  );

  always @(posedge clk_i) begin : taken
    if (walker_pop) taken_o <= heads_o[walker_index*WIDTH +: WIDTH];
    if (found) taken_o <= word[WIDTH-1:0];
  end

  wire pop = pop_i || walker_pop;
  wire [INDEX_BITS-1:0] pop_index = taking_o ? walker_index : pop_index_i;
  wire [SLOT_BITS-1:0] read_address = walker_reads ? walker_address : firsts[pop_index];
  wire leaves = pop_q || unlink;
`else
  wire pop = pop_i;
  wire [INDEX_BITS-1:0] pop_index = pop_index_i;
  wire [SLOT_BITS-1:0] read_address = firsts[pop_index];
  wire leaves = pop_q;
`endif

  // ---- Slots ----

`ifdef QDC_LINKED
  reg [SLOT_BITS-1:0] popped_slot_q;
  always @(posedge clk_i) popped_slot_q <= read_address;

  qdc_free_list #(.SLOTS(SLOTS)) u_free_list (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .take_i(push_q),
    .slot_o(new_slot),
    .give_i(leaves),
`ifdef QDC_TAKE
    .given_i(unlink ? victim : popped_slot_q)
`else
    .given_i(popped_slot_q)
`endif
  );

  wire [WORD_BITS-1:0] new_word = {new_slot, entry_q};
  wire [SLOT_BITS-1:0] next_slot = word[WIDTH +: SLOT_BITS];
`else
  localparam integer LAST = SLOTS - 1;
  localparam WRAPS_ITSELF = SLOTS == 1 << SLOT_BITS;

  function [SLOT_BITS-1:0] after(input [SLOT_BITS-1:0] slot);
    after = !WRAPS_ITSELF && slot == LAST[SLOT_BITS-1:0] ? {SLOT_BITS{1'b0}} : slot + 1'b1;
  endfunction

  assign new_slot = after(lasts[0]);
  wire [WORD_BITS-1:0] new_word = entry_q;
  wire [SLOT_BITS-1:0] next_slot = after(firsts[0]);
`endif

  qdc_ram #(.WORDS(SLOTS), .WIDTH(WORD_BITS)) u_entries (
    .clk_i(clk_i),
`ifdef QDC_TAKE
    .write_i(appends || unlink),
    .write_address_i(unlink ? ahead : lasts[push_index_q]),
    .write_data_i(unlink ? word : new_word),
`else
    .write_i(appends),
    .write_address_i(lasts[push_index_q]),
    .write_data_i(new_word),
`endif
    .read_address_i(read_address),
    .read_data_o(word)
  );

  reg [COUNT_BITS-1:0] used_q;
  wire [COUNT_BITS-1:0] change = {COUNT_BITS{leaves}} | {{COUNT_BITS - 1{1'b0}}, push_q};
  wire [COUNT_BITS-1:0] used_d = used_q + change;
`ifdef QDC_TOTAL
  assign counts_o = used_d;
`endif

  always @(posedge clk_i) begin : operation
    push_q <= push_i;
    pop_q <= pop;
    push_index_q <= push_index_i;
    entry_q <= push_entry_i;
    was_empty_q <= empty_o;
    used_q <= used_d;
    if (push_i) full_o <= used_d == ALMOST_FULL[COUNT_BITS-1:0];
`ifdef QDC_TAKE
    if (pop || unlink) full_o <= 1'b0;
`else
    if (pop) full_o <= 1'b0;
`endif
    if (rst_i) begin
      push_q <= 1'b0;
      pop_q <= 1'b0;
      used_q <= {COUNT_BITS{1'b0}};
      full_o <= 1'b0;
    end
  end

`ifdef QDC_TOTALS
  // ---- Totals, with one adder for all the queues ----

  reg [INDEX_BITS-1:0] changed_index_q;
  always @(posedge clk_i) begin : changed_index
    changed_index_q <= push_i ? push_index_i : pop_index;
`ifdef QDC_EDIT
    if (edit_i) changed_index_q <= edit_index_i;
`endif
  end

`endif
`ifdef QDC_COUNTS
  wire [COUNT_BITS-1:0] counts [0:QUEUES-1];
  wire [COUNT_BITS-1:0] count_d = counts[changed_index_q] + change;

`endif
`ifdef QDC_BYTES
  function [BYTES_BITS-1:0] widened(input [SIZE_BITS-1:0] size);
    widened = {{BYTES_BITS - SIZE_BITS{SIZE_SIGNED != 0 && size[SIZE_BITS-1]}}, size};
  endfunction

  wire [BYTES_BITS-1:0] bytes [0:QUEUES-1];
  wire [SIZE_BITS-1:0] head_sizes [0:QUEUES-1];
  wire [SIZE_BITS-1:0] moved_size = push_q ? entry_q[SIZE_LSB +: SIZE_BITS]
`ifdef QDC_TAKE
      : unlink ? taken_o[SIZE_LSB +: SIZE_BITS]
`endif
      : head_sizes[changed_index_q];
  // Subtracting is adding the complement, and one.
  wire [BYTES_BITS-1:0] bytes_moved = bytes[changed_index_q] + (widened(moved_size) ^ {BYTES_BITS{leaves}})
      + {{BYTES_BITS - 1{1'b0}}, leaves};
`ifdef QDC_EDIT
  // An edit adds the new length and takes off the old.
  reg [SIZE_BITS-1:0] replaced_size_q;
  always @(posedge clk_i) replaced_size_q <= edit_i ? head_sizes[edit_index_i] : {SIZE_BITS{1'b0}};
  wire [BYTES_BITS-1:0] bytes_d = bytes_moved - widened(replaced_size_q);
`else
  wire [BYTES_BITS-1:0] bytes_d = bytes_moved;
`endif

`endif
  // ---- The queues ----

  wire [SLOT_BITS-1:0] first_d = push_q ? new_slot : next_slot;
  wire [WIDTH-1:0] loaded = push_q ? entry_q : word[WIDTH-1:0];
`ifdef QDC_EDIT
  wire [EDIT_BITS-1:0] edited = push_q || pop_q ? loaded[EDIT_BITS-1:0] : edit_value_i;
`endif

  genvar i;
  generate
    for (i = 0; i < QUEUES; i = i + 1) begin : queue
      reg [WIDTH-1:0] head_q;
      reg [SLOT_BITS-1:0] first_q, last_q;

      wire pushed = push_i && push_index_i == i;
      wire popped = pop && pop_index == i;
      wire loads = busy_o[i] && (pop_q || was_empty_q[i]);
`ifdef QDC_EDIT
      wire edits = edit_i && edit_index_i == i;
`endif
`ifdef QDC_TAKE
      wire shrinks = unlink && walker_index == i;
`endif

      assign heads_o[i*WIDTH +: WIDTH] = head_q;
      assign firsts[i] = first_q;
      assign lasts[i] = last_q;
      assign single_o[i] = first_q == last_q;
      // After a push behind a lone head, the RAM doesn't yet have what a pop would read.
      assign stale_o[i] = busy_o[i] && !empty_o[i] && (pop_q || was_empty_q[i] || single_o[i]);

      always @(posedge clk_i) begin : ends
        if (loads) begin
          head_q <= loaded;
          first_q <= first_d;
        end
        if (busy_o[i] && push_q) last_q <= new_slot;
`ifdef QDC_TAKE
        if (shrinks && unlinks_last) last_q <= ahead;
`endif
`ifdef QDC_EDIT
        if (loads || edits) head_q[EDIT_BITS-1:0] <= edited;
        busy_o[i] <= pushed || popped || edits;
`else
        busy_o[i] <= pushed || popped;
`endif
        if (pushed) empty_o[i] <= 1'b0;
        if (popped) empty_o[i] <= single_o[i];
        if (rst_i) begin
          busy_o[i] <= 1'b0;
          empty_o[i] <= 1'b1;
`ifndef QDC_LINKED
          last_q <= {SLOT_BITS{1'b0}};
`endif
        end
      end

`ifdef QDC_TOTALS
`ifdef QDC_TAKE
      wire changes = busy_o[i] || shrinks;
`else
      wire changes = busy_o[i];
`endif
`endif
`ifdef QDC_COUNTS
      reg [COUNT_BITS-1:0] count_q;
      assign counts[i] = count_q;
      assign counts_o[i*COUNT_BITS +: COUNT_BITS] = count_q;
      always @(posedge clk_i) begin : count
        if (changes) count_q <= count_d;
        if (rst_i) count_q <= {COUNT_BITS{1'b0}};
      end

`endif
`ifdef QDC_BYTES
      reg [BYTES_BITS-1:0] bytes_q;
      assign bytes[i] = bytes_q;
      assign bytes_o[i*BYTES_BITS +: BYTES_BITS] = bytes_q;
      assign head_sizes[i] = head_q[SIZE_LSB +: SIZE_BITS];
      always @(posedge clk_i) begin : total
        if (changes) bytes_q <= bytes_d;
        if (rst_i) bytes_q <= {BYTES_BITS{1'b0}};
      end
`endif
    end
  endgenerate

`ifndef SYNTHESIS
  // ---- Assertions ----

  wire underflows = pop && (empty_o[pop_index] || stale_o[pop_index]);
  wire overflows = push_i && (full_o || pop);

  always @(posedge clk_i) begin : assertions
`ifdef FORMAL
    if (!rst_i) begin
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
