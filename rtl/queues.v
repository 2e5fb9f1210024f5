// QUEUES linked lists that share a memory of DEPTH entries, with one operation in a cycle.
//
// The user keeps each queue's head, and this loads it. Every entry has a slot, and the RAM's
// word at a slot holds the entry behind it and that entry's slot, so a pop is one read.
//
// An operation shows in empty_o and full_o at once, and is carried out in the next cycle,
// which keeps the late decision to make it away from the wide registers.

`timescale 1ns / 1ps
`default_nettype none

module qdc_queues #(
  parameter integer QUEUES = 1,
  parameter integer DEPTH = 2,
  parameter integer WIDTH = 1,  // of an entry
  parameter integer INDEX_BITS = QUEUES > 1 ? $clog2(QUEUES) : 1,
  parameter integer COUNT_BITS = $clog2(DEPTH + 1)
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire                  push_i,
  input  wire [INDEX_BITS-1:0] push_index_i,
  input  wire [WIDTH-1:0]      push_entry_i,

  // Not while the queue is stale.
  input  wire                  pop_i,
  input  wire [INDEX_BITS-1:0] pop_index_i,

`ifdef QDC_TAKE
  // Removes the last entry or the n-th, but not while the queue is stale. Nothing else may
  // happen until taking_o has fallen. Unless the entry is the head, found_o shows it in loaded_o.
  input  wire                  take_i,
  input  wire [INDEX_BITS-1:0] take_index_i,
  input  wire                  take_last_i,
  input  wire [COUNT_BITS-1:0] take_nth_i,
  output wire                  taking_o,
  output wire                  found_o,
  output wire                  took_o,  // the entry is leaving the queue take_index_o
  output wire [INDEX_BITS-1:0] take_index_o,

`endif
  output wire                  load_o,
  output reg  [INDEX_BITS-1:0] load_index_o,
  output wire [WIDTH-1:0]      loaded_o,  // the new head

  output reg  [QUEUES-1:0] single_o,  // it has one entry, unless it is stale or empty
  output reg  [QUEUES-1:0] stale_o,   // its head, or the entry behind that, is on the way
  output reg  [QUEUES-1:0] empty_o,
  output reg               full_o
);

  localparam integer SLOTS = DEPTH > 1 ? DEPTH : 2;
  localparam integer SLOT_BITS = $clog2(SLOTS);
  localparam integer ALMOST_FULL = DEPTH - 1;

  // The operation of the cycle before, on the queue load_index_o.
  reg push_q, fills_q, pop_q;
  reg [WIDTH-1:0] entry_q;
  reg [SLOT_BITS-1:0] popped_slot_q;
  wire appends = push_q && !fills_q;

  // The slots of each queue's head and last entry.
  reg [SLOT_BITS-1:0] firsts_q [0:QUEUES-1];
  reg [SLOT_BITS-1:0] lasts_q [0:QUEUES-1];

  wire [SLOT_BITS-1:0] last = lasts_q[load_index_o];
  wire [SLOT_BITS-1:0] new_slot, next_slot;
  wire [WIDTH-1:0] next_entry;

`ifdef QDC_TAKE
  wire walker_pop, walker_reads, unlink, unlinks_last;
  wire [SLOT_BITS-1:0] walker_address, ahead, victim;

  wire pop = pop_i || walker_pop;
  wire [INDEX_BITS-1:0] pop_index = taking_o ? take_index_o : pop_index_i;
  wire [SLOT_BITS-1:0] first = firsts_q[pop_index];
  wire [SLOT_BITS-1:0] read_address = walker_reads ? walker_address : first;
  wire leaves = pop_q || unlink;
  assign took_o = walker_pop || unlink;

  qdc_walker #(.SLOTS(SLOTS), .INDEX_BITS(INDEX_BITS), .COUNT_BITS(COUNT_BITS)) u_walker (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .take_i(take_i),
    .index_i(take_index_i),
    .last_i(take_last_i),
    .nth_i(take_nth_i),
    .busy_o(taking_o),
    .append_i(appends),
    .append_ahead_i(last),
    .append_slot_i(new_slot),
    .index_o(take_index_o),
    .single_i(single_o[take_index_o]),
    .first_slot_i(first),
    .last_slot_i(lasts_q[take_index_o]),
    .read_o(walker_reads),
    .address_o(walker_address),
    .link_i(next_slot),
    .pop_o(walker_pop),
    .found_o(found_o),
    .unlink_o(unlink),
    .unlinks_last_o(unlinks_last),
    .ahead_o(ahead),
    .victim_o(victim)
  );
`else
  wire pop = pop_i;
  wire [INDEX_BITS-1:0] pop_index = pop_index_i;
  wire [SLOT_BITS-1:0] read_address = firsts_q[pop_index];
  wire leaves = pop_q;
`endif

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

  qdc_ram #(.WORDS(SLOTS), .WIDTH(SLOT_BITS + WIDTH)) u_entries (
    .clk_i(clk_i),
`ifdef QDC_TAKE
    .write_i(appends || unlink),
    .write_address_i(unlink ? ahead : last),
    .write_data_i(unlink ? {next_slot, next_entry} : {new_slot, entry_q}),
`else
    .write_i(appends),
    .write_address_i(last),
    .write_data_i({new_slot, entry_q}),
`endif
    .read_address_i(read_address),
    .read_data_o({next_slot, next_entry})
  );

  assign load_o = fills_q || pop_q;
  assign loaded_o = push_q ? entry_q : next_entry;

  reg [COUNT_BITS-1:0] used_q;
  wire [COUNT_BITS-1:0] used_d = used_q + ({COUNT_BITS{leaves}} | {{COUNT_BITS - 1{1'b0}}, push_q});

  always @(posedge clk_i) begin : operation
    push_q <= push_i;
    fills_q <= empty_o[push_index_i] && push_i;
    pop_q <= pop;
    load_index_o <= push_i ? push_index_i : pop_index;
    entry_q <= push_entry_i;
    popped_slot_q <= read_address;
    used_q <= used_d;

    if (load_o) firsts_q[load_index_o] <= push_q ? new_slot : next_slot;
`ifdef QDC_TAKE
    if (push_q || unlink && unlinks_last) lasts_q[load_index_o] <= push_q ? new_slot : ahead;
`else
    if (push_q) lasts_q[load_index_o] <= new_slot;
`endif

    if (push_i) full_o <= used_d == ALMOST_FULL[COUNT_BITS-1:0];
`ifdef QDC_TAKE
    if (pop || unlink) full_o <= 1'b0;
`else
    if (pop) full_o <= 1'b0;
`endif
    if (rst_i) begin
      push_q <= 1'b0;
      fills_q <= 1'b0;
      pop_q <= 1'b0;
      full_o <= 1'b0;
      used_q <= {COUNT_BITS{1'b0}};
    end
  end

  // Whether the queue load_index_o has one entry once its operation is carried out.
`ifdef QDC_TAKE
  wire settles = push_q || leaves;
  wire becomes_single = pop_q ? next_slot == last : unlink ? unlinks_last && ahead == first : fills_q;
`else
  wire settles = push_q || pop_q;
  wire becomes_single = pop_q ? next_slot == last : fills_q;
`endif

  genvar i;
  generate
    for (i = 0; i < QUEUES; i = i + 1) begin : gen_queue
      wire pushed = push_i && push_index_i == i;
      wire popped = pop && pop_index == i;
      wire settling = settles && load_index_o == i;

      always @(posedge clk_i) begin : flags
        if (settling) single_o[i] <= becomes_single;
        // After a push behind a lone head, the RAM doesn't yet have what a pop would read.
        // A pop that is under way may leave a lone head.
        stale_o[i] <= pushed && (empty_o[i] || (settling ? !appends : single_o[i])) || popped && !single_o[i];
        if (pushed) empty_o[i] <= 1'b0;
        if (popped) empty_o[i] <= single_o[i];
        if (rst_i) begin
          stale_o[i] <= 1'b0;
          empty_o[i] <= 1'b1;
        end
      end
    end
  endgenerate

`ifndef SYNTHESIS
  // ---- Assertions ----

`ifdef QDC_TAKE
  wire underflows = pop && (empty_o[pop_index] || stale_o[pop_index]) || take_i && empty_o[take_index_i];
`else
  wire underflows = pop && (empty_o[pop_index] || stale_o[pop_index]);
`endif
  wire overflows = push_i && (full_o || pop);

`ifdef FORMAL
  (* keep *) wire [31:0] held = used_d;
`endif

  always @(posedge clk_i) begin : assertions
`ifdef FORMAL
    if (!rst_i) begin
      no_loss: assert (&empty_o == (used_d == 0));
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
