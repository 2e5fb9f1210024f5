// A lone queue of DEPTH entries, with one push or pop in a cycle.
//
// The user keeps the head, and this loads it. The RAM's output always shows the entry behind
// the head, so pops can follow each other. A push is carried out in the next cycle, which
// keeps the late decision to make it away from the RAM.

`timescale 1ns / 1ps
`default_nettype none

module qdc_ring #(
  parameter DEPTH = 2,
  parameter WIDTH = 1,  // of an entry
  parameter COUNT_BITS = $clog2(DEPTH + 1)
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire             push_i,
  input  wire [WIDTH-1:0] push_entry_i,
  input  wire             pop_i,  // not while it is stale

  output wire             load_o,
  output wire [WIDTH-1:0] loaded_o,  // the new head

`ifdef QDC_COUNT
  output wire [COUNT_BITS-1:0] counts_o,
`endif
  output reg  single_o,  // it has one entry
  output reg  stale_o,   // its head, or the entry behind that, is on the way
  output reg  empty_o,
  output reg  full_o
);

  localparam SLOTS = DEPTH > 1 ? DEPTH : 2;
  localparam SLOT_BITS = $clog2(SLOTS);
  localparam integer LAST = SLOTS - 1, ALMOST_FULL = DEPTH - 1;
  localparam WRAPS_ITSELF = SLOTS == 1 << SLOT_BITS;
  localparam [COUNT_BITS-1:0] ONE = 1;

  function [SLOT_BITS-1:0] after(input [SLOT_BITS-1:0] slot);
    after = !WRAPS_ITSELF && slot == LAST[SLOT_BITS-1:0] ? {SLOT_BITS{1'b0}} : slot + 1'b1;
  endfunction

  // The push of the cycle before, which goes to the head or to the RAM.
  reg fills_q, appends_q;
  reg [WIDTH-1:0] entry_q;

  reg [SLOT_BITS-1:0] read_q, write_q;
  reg [COUNT_BITS-1:0] count_q;

  wire [SLOT_BITS-1:0] read_d = pop_i && !single_o ? after(read_q) : read_q;
  wire [31:0] count = {{32 - COUNT_BITS{1'b0}}, count_q};
  wire [WIDTH-1:0] second;

  qdc_ram #(.WORDS(SLOTS), .WIDTH(WIDTH)) u_entries (
    .clk_i(clk_i),
    .write_i(appends_q),
    .write_address_i(write_q),
    .write_data_i(entry_q),
    .read_address_i(read_d),
    .read_data_o(second)
  );

  assign load_o = fills_q || pop_i;
  assign loaded_o = fills_q ? entry_q : second;
`ifdef QDC_COUNT
  assign counts_o = count_q;
`endif

  always @(posedge clk_i) begin : operation
    fills_q <= push_i && empty_o;
    appends_q <= push_i && !empty_o;
    entry_q <= push_entry_i;
    read_q <= read_d;
    if (appends_q) write_q <= after(write_q);

    // An entry that will be second is written in one cycle, and read in the next.
    stale_o <= push_i && (empty_o || single_o) || appends_q && (pop_i ? count == 3 : count == 2);
    if (push_i) {count_q, empty_o, single_o, full_o} <= {count_q + ONE, 1'b0, empty_o, count == ALMOST_FULL};
    if (pop_i) {count_q, empty_o, single_o, full_o} <= {count_q - ONE, single_o, count == 2, 1'b0};

    if (rst_i) begin
      {fills_q, appends_q, stale_o, empty_o, single_o, full_o} <= 6'b000100;
      read_q <= {SLOT_BITS{1'b0}};
      write_q <= {SLOT_BITS{1'b0}};
      count_q <= {COUNT_BITS{1'b0}};
    end
  end

`ifndef SYNTHESIS
  // ---- Assertions ----

  wire underflows = pop_i && (empty_o || stale_o);
  wire overflows = push_i && (full_o || pop_i);

`ifdef FORMAL
  (* keep *) wire [31:0] held = count;
`endif

  always @(posedge clk_i) begin : assertions
`ifdef FORMAL
    if (!rst_i) begin
      no_loss: assert (empty_o == (count == 0));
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
