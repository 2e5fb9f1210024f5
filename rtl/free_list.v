// Hands out the numbers from 0 to SLOTS - 1, and takes them back, one of each in a cycle.
// The user must not take a slot while all are out.
//
// Returned slots wait in a ring. On its first lap the ring stands for 0, 1, 2 and so on,
// whatever it holds, so a reset takes one cycle.

`timescale 1ns / 1ps
`default_nettype none

module qdc_free_list #(
  parameter integer SLOTS = 2,  // at least 2
  parameter integer SLOT_BITS = $clog2(SLOTS)
) (
  input  wire                 clk_i,
  input  wire                 rst_i,
  input  wire                 take_i,
  output wire [SLOT_BITS-1:0] slot_o,  // what take_i takes
  input  wire                 give_i,
  input  wire [SLOT_BITS-1:0] given_i
);

  localparam integer LAST = SLOTS - 1;
  localparam [0:0] WRAPS_ITSELF = SLOTS == 1 << SLOT_BITS;

  function automatic [SLOT_BITS-1:0] moved(input [SLOT_BITS-1:0] position, input moves);
    moved = !WRAPS_ITSELF && moves && position == LAST[SLOT_BITS-1:0] ? {SLOT_BITS{1'b0}}
        : position + {{SLOT_BITS - 1{1'b0}}, moves};
  endfunction

  reg [SLOT_BITS-1:0] read_q, write_q;
  reg first_lap_q;
  // The slot that was written to the ring too late for the RAM to show it.
  reg [SLOT_BITS-1:0] given_q;
  reg bypass_q;

  wire [SLOT_BITS-1:0] read_d = moved(read_q, take_i);
  wire [SLOT_BITS-1:0] stored;

  qdc_ram #(.WORDS(SLOTS), .WIDTH(SLOT_BITS)) u_ring (
    .clk_i(clk_i),
    .write_i(give_i),
    .write_address_i(write_q),
    .write_data_i(given_i),
    .read_address_i(read_d),
    .read_data_o(stored)
  );

  assign slot_o = first_lap_q ? read_q : bypass_q ? given_q : stored;

  always @(posedge clk_i) begin : positions
    read_q <= read_d;
    given_q <= given_i;
    bypass_q <= give_i && write_q == read_d;
    if (give_i) write_q <= moved(write_q, 1'b1);
    if (take_i && read_q == LAST[SLOT_BITS-1:0]) first_lap_q <= 1'b0;
    if (rst_i) begin
      read_q <= {SLOT_BITS{1'b0}};
      write_q <= {SLOT_BITS{1'b0}};
      first_lap_q <= 1'b1;
    end
  end

endmodule

`default_nettype wire
