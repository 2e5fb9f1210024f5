// Writes frames into linked pages of 64 bytes, and describes each one once it has ended.
// A frame takes exactly the pages that its length needs, whatever becomes of it: one that
// finds no page, or grows past what a length can say, is simply stored no further.

`timescale 1ns / 1ps
`default_nettype none

module qdc_receiver #(
  parameter DATA_BYTES = 8,
  parameter PAGE_BITS = 1,
  parameter LENGTH_BITS = 14,
  parameter BYTE_BITS = $clog2(DATA_BYTES)
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire                    beat_i,
  input  wire [DATA_BYTES*8-1:0] data_i,
  input  wire [DATA_BYTES-1:0]   keep_i,
  input  wire                    last_i,
  input  wire                    bad_i,

  input  wire                 page_free_i,
  input  wire [PAGE_BITS-1:0] page_i,
  output wire                 take_page_o,

  output reg                            write_o,
  output reg  [PAGE_BITS+5-BYTE_BITS:0] write_address_o,
  output reg  [DATA_BYTES*8-1:0]        write_data_o,
  output reg                            link_o,  // page_o comes after previous_page_o
  output reg  [PAGE_BITS-1:0]           previous_page_o,
  output reg  [PAGE_BITS-1:0]           page_o,

  output reg                    frame_o,
  output reg  [PAGE_BITS-1:0]   first_page_o,
  output reg  [LENGTH_BITS-1:0] length_o,
  output reg                    lost_o,  // the memory was full
  output reg                    bad_o,   // it was marked bad, has holes, or is empty
  output wire                   is_ip_o,
  output wire [5:0]             dscp_o
);

  localparam integer FULL_BEAT = DATA_BYTES;

  // ---- The beat ----

  reg beat_q, last_q, bad_q, empty_q;
  reg [DATA_BYTES*8-1:0] data_q;
  reg [BYTE_BITS:0] count_q;

  wire has_holes = last_i ? |(keep_i >> 1 & ~keep_i) : !(&keep_i);
  wire [DATA_BYTES-1:0] highest = keep_i & ~(keep_i >> 1);
  reg [BYTE_BITS:0] count;

  always @* begin : count_bytes
    integer n;
    count = {BYTE_BITS + 1{1'b0}};
    for (n = 1; n <= DATA_BYTES; n = n + 1) count = count | {BYTE_BITS + 1{highest[n-1]}} & n[BYTE_BITS:0];
  end

  always @(posedge clk_i) begin : beat
    beat_q <= beat_i && !rst_i;
    last_q <= last_i;
    bad_q <= bad_i || has_holes;
    empty_q <= last_i && !keep_i[0];
    count_q <= last_i && !has_holes ? count : FULL_BEAT[BYTE_BITS:0];
    data_q <= data_i;
  end

  // ---- The frame so far ----

  reg inside_q, ended_q, lost_q, spoiled_q;
  reg [LENGTH_BITS:0] length_q;
  reg [PAGE_BITS-1:0] first_page_q;

  wire [LENGTH_BITS:0] offset = inside_q ? length_q : {LENGTH_BITS + 1{1'b0}};
  wire was_lost = inside_q && lost_q;
  wire has_bytes = beat_q && !empty_q && !offset[LENGTH_BITS] && !was_lost;
  wire needs_page = has_bytes && offset[5:0] == 6'd0;
  wire stores = has_bytes && (page_free_i || !needs_page);
  wire [PAGE_BITS-1:0] page = needs_page ? page_i : page_o;
  wire [PAGE_BITS+5:0] byte_address = {page, offset[5:0]};
  wire unused_bits = &{1'b0, byte_address[BYTE_BITS-1:0]};

  assign take_page_o = needs_page && page_free_i;

  always @(posedge clk_i) begin : frame
    write_o <= stores;
    write_address_o <= byte_address[PAGE_BITS+5:BYTE_BITS];
    write_data_o <= data_q;
    link_o <= take_page_o && inside_q;
    previous_page_o <= page_o;
    page_o <= page;
    ended_q <= beat_q && last_q;
    if (beat_q) begin
      inside_q <= !last_q;
      length_q <= stores ? offset + {{LENGTH_BITS - BYTE_BITS{1'b0}}, count_q} : offset;
      lost_q <= was_lost || needs_page && !page_free_i;
      spoiled_q <= inside_q && spoiled_q || bad_q;
      if (!inside_q) first_page_q <= page_i;
    end
    if (rst_i) {inside_q, ended_q} <= 2'b00;
  end

  // ---- The frame that has ended ----

  wire [LENGTH_BITS-1:0] length = length_q[LENGTH_BITS-1:0] | {LENGTH_BITS{length_q[LENGTH_BITS]}};

  qdc_classifier #(.DATA_BYTES(DATA_BYTES), .LENGTH_BITS(LENGTH_BITS)) u_classifier (
    .clk_i(clk_i),
    .beat_i(has_bytes),
    .data_i(data_q),
    .offset_i(offset[LENGTH_BITS-1:0]),
    .length_i(length),
    .is_ip_o(is_ip_o),
    .dscp_o(dscp_o)
  );

  always @(posedge clk_i) begin : description
    frame_o <= ended_q && !rst_i;
    first_page_o <= first_page_q;
    length_o <= length;
    lost_o <= lost_q && !spoiled_q;
    bad_o <= spoiled_q || !lost_q && length == {LENGTH_BITS{1'b0}};
  end

endmodule

`default_nettype wire
