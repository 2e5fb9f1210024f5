// The frame store in on-chip RAM: linked pages of 64 bytes. A frame takes exactly the pages that
// its length needs. One that finds no page, or grows past what a length can say, is stored no further.

`timescale 1ns / 1ps
`default_nettype none

module qdc_chip_store #(
  parameter DATA_BYTES = 8,
  parameter LENGTH_BITS = 14,
  parameter PAGES = 2,
  parameter SENDS = 32,  // the most frames that wait to be read
  parameter BYTE_BITS = $clog2(DATA_BYTES),
  parameter PAGE_BITS = $clog2(PAGES)
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire                    beat_i,
  input  wire                    beat_first_i,
  input  wire                    beat_empty_i,
  input  wire [LENGTH_BITS:0]    beat_offset_i,
  input  wire [DATA_BYTES*8-1:0] beat_data_i,

  // The frame up to the beat of the cycle before.
  input  wire [LENGTH_BITS-1:0] length_i,
  output reg  [PAGE_BITS-1:0]   first_page_o,
  output wire [LENGTH_BITS-1:0] stored_length_o,
  output reg                    overflowed_o,  // it found the memory full

  // Frames to read out and then free, and frames only to free.
  input  wire                   send_i,
  input  wire [PAGE_BITS-1:0]   decided_page_i,
  input  wire [LENGTH_BITS-1:0] decided_length_i,
  input  wire                   free_i,
  input  wire [PAGE_BITS-1:0]   freed_page_i,
  input  wire [LENGTH_BITS-1:0] freed_length_i,
  output wire                   free_room_o,
  output wire [PAGE_BITS:0]     free_pages_o,

  input  wire                    out_room_i,
  output reg                     out_o,
  output reg                     out_last_o,
  output reg  [BYTE_BITS-1:0]    out_last_byte_o,
  output reg  [DATA_BYTES*8-1:0] out_data_o
);

  localparam ADDRESS_BITS = PAGE_BITS + 6 - BYTE_BITS;

  // ---- In ----

  reg write_q, link_q, give_q;
  reg [5:0] write_offset_q;
  reg [DATA_BYTES*8-1:0] write_data_q;
  reg [PAGE_BITS-1:0] page_q, previous_page_q, given_q;
  reg [LENGTH_BITS-1:0] overflowed_at_q;

  wire has_page;
  wire [PAGE_BITS-1:0] free_page;
  wire had_overflowed = overflowed_o && !beat_first_i;
  wire has_bytes = beat_i && !beat_empty_i && !beat_offset_i[LENGTH_BITS] && !had_overflowed;
  wire needs_page = has_bytes && beat_offset_i[5:BYTE_BITS-1] == {7 - BYTE_BITS{1'b0}};
  wire [PAGE_BITS+5:0] written_byte = {page_q, write_offset_q};

  assign stored_length_o = overflowed_o ? overflowed_at_q : length_i;

  qdc_pool #(.PAGES(PAGES)) u_pool (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .has_page_o(has_page),
    .page_o(free_page),
    .take_i(needs_page),
    .give_i(give_q),
    .given_i(given_q),
    .free_pages_o(free_pages_o)
  );

  always @(posedge clk_i) begin : write_in
    write_q <= has_bytes && (has_page || !needs_page);
    write_offset_q <= beat_offset_i[5:0];
    write_data_q <= beat_data_i;
    link_q <= needs_page && has_page && !beat_first_i;
    previous_page_q <= page_q;
    if (needs_page) page_q <= free_page;
    if (beat_first_i) first_page_o <= free_page;
    if (beat_i) overflowed_o <= had_overflowed || needs_page && !has_page;
    if (!had_overflowed) overflowed_at_q <= beat_offset_i[LENGTH_BITS-1:0];
  end

  // ---- Out. A beat takes three cycles to come out of the memory ----

  wire reads, reads_last, sender_frees, unused_send_room;
  wire [PAGE_BITS-1:0] read_page;
  wire [5:0] read_offset, last_byte;

  qdc_chain #(.PAGES(PAGES), .STEP_BYTES(DATA_BYTES), .LENGTH_BITS(LENGTH_BITS), .DEPTH(SENDS)) u_sender (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .link_i(link_q),
    .previous_page_i(previous_page_q),
    .page_i(page_q),
    .frame_i(send_i),
    .first_page_i(decided_page_i),
    .length_i(decided_length_i),
    .room_o(unused_send_room),
    .go_i(out_room_i),
    .step_o(reads),
    .page_o(read_page),
    .offset_o(read_offset),
    .last_o(reads_last),
    .last_byte_o(last_byte),
    .frees_o(sender_frees)
  );

  wire [PAGE_BITS+5:0] read_byte = {read_page, read_offset};
  wire [DATA_BYTES*8-1:0] read_data;
  reg [ADDRESS_BITS-1:0] read_address_q;
  reg [1:0] reading_q, reading_last_q;
  reg [BYTE_BITS-1:0] last_byte_q, later_last_byte_q;

  qdc_ram #(.WORDS(PAGES * (64 / DATA_BYTES)), .WIDTH(DATA_BYTES * 8)) u_memory (
    .clk_i(clk_i),
    .write_i(write_q),
    .write_address_i(written_byte[PAGE_BITS+5:BYTE_BITS]),
    .write_data_i(write_data_q),
    .read_address_i(read_address_q),
    .read_data_o(read_data)
  );

  always @(posedge clk_i) begin : read_out
    read_address_q <= read_byte[PAGE_BITS+5:BYTE_BITS];
    {out_o, reading_q} <= rst_i ? 3'b000 : {reading_q, reads};
    {out_last_o, reading_last_q} <= {reading_last_q, reads_last};
    last_byte_q <= last_byte[BYTE_BITS-1:0] | {BYTE_BITS{!reads_last}};
    later_last_byte_q <= last_byte_q;
    out_last_byte_o <= later_last_byte_q;
    out_data_o <= read_data;
  end

  // ---- Dropped frames have a walker of their own, so a blocked output doesn't stop the input ----

  localparam DROP_BYTES = DATA_BYTES > 32 ? 64 : 32;  // in a cycle

  reg sender_freed_q;
  reg [PAGE_BITS-1:0] sent_page_q;
  wire dropper_frees;
  wire [PAGE_BITS-1:0] dropped_page;
  wire [13:0] unused_by_dropper;
  wire unused_bits = &{1'b0, read_byte[BYTE_BITS-1:0], written_byte[BYTE_BITS-1:0], last_byte};

  qdc_chain #(.PAGES(PAGES), .STEP_BYTES(DROP_BYTES), .LENGTH_BITS(LENGTH_BITS), .SLACK(6)) u_dropper (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .link_i(link_q),
    .previous_page_i(previous_page_q),
    .page_i(page_q),
    .frame_i(free_i),
    .first_page_i(freed_page_i),
    .length_i(freed_length_i),
    .room_o(free_room_o),
    .go_i(!sender_freed_q),
    .step_o(unused_by_dropper[0]),
    .page_o(dropped_page),
    .offset_o(unused_by_dropper[6:1]),
    .last_o(unused_by_dropper[7]),
    .last_byte_o(unused_by_dropper[13:8]),
    .frees_o(dropper_frees)
  );

  always @(posedge clk_i) begin : give_back
    sender_freed_q <= sender_frees && !rst_i;
    sent_page_q <= read_page;
    give_q <= (sender_freed_q || dropper_frees) && !rst_i;
    given_q <= sender_freed_q ? sent_page_q : dropped_page;
  end

endmodule

`default_nettype wire
