// Writes frames to external memory, each into one page. Bytes past the page are left out: such a
// frame is over the mtu, and is never read.
//
// A burst starts only once all its beats are here, so a slow source doesn't hold the memory's bus.
// Every burst has the same ID, so the responses come in order.

`timescale 1ns / 1ps
`default_nettype none

module qdc_axi_writer #(
  parameter DATA_BYTES = 8,
  parameter LENGTH_BITS = 14,
  parameter PAGE_BITS = 1,
  parameter PAGE_BYTES = 2048,    // a power of two, from 512
  parameter [63:0] BASE = 64'd0,  // a multiple of 512
  parameter ARRIVALS = 32
) (
  input  wire clk_i,
  input  wire rst_i,
  output wire write_room_o,

  input  wire                    beat_i,
  input  wire                    beat_first_i,
  input  wire                    beat_last_i,
  input  wire                    beat_empty_i,
  input  wire [LENGTH_BITS:0]    beat_offset_i,
  input  wire [DATA_BYTES*8-1:0] beat_data_i,

  input  wire                 has_page_i,
  input  wire [PAGE_BITS-1:0] free_page_i,
  output wire                 take_page_o,

  // The frame up to the beat of the cycle before.
  input  wire [LENGTH_BITS-1:0] length_i,
  output reg  [PAGE_BITS-1:0]   first_page_o,
  output wire [LENGTH_BITS-1:0] stored_length_o,
  output wire                   overflowed_o,  // it found no page

  // One for each frame that has a page.
  output wire written_o,
  output wire write_failed_o,
  input  wire written_ready_i,

  output wire [0:0]              m_axi_awid,
  output wire [63:0]             m_axi_awaddr,
  output wire [7:0]              m_axi_awlen,
  output wire [2:0]              m_axi_awsize,
  output wire [1:0]              m_axi_awburst,
  output wire                    m_axi_awlock,
  output wire [3:0]              m_axi_awcache,
  output wire [2:0]              m_axi_awprot,
  output wire                    m_axi_awvalid,
  input  wire                    m_axi_awready,
  output wire [DATA_BYTES*8-1:0] m_axi_wdata,
  output wire [DATA_BYTES-1:0]   m_axi_wstrb,
  output wire                    m_axi_wlast,
  output wire                    m_axi_wvalid,
  input  wire                    m_axi_wready,
  input  wire [0:0]              m_axi_bid,
  input  wire [1:0]              m_axi_bresp,
  input  wire                    m_axi_bvalid,
  output wire                    m_axi_bready
);

  localparam integer BYTE_BITS = $clog2(DATA_BYTES);
  localparam OFFSET_BITS = $clog2(PAGE_BYTES), PLACE_BITS = PAGE_BITS + OFFSET_BITS;
  localparam BEATS = 4 * 512 / DATA_BYTES, BURST_COUNT_BITS = $clog2(BEATS) + 2;

  // ---- Beats into bursts of up to 512 bytes ----

  reg has_page_q, write_q, ends_burst_q, ends_frame_q;
  reg [OFFSET_BITS-1:BYTE_BITS] offset_q;
  reg [DATA_BYTES*8-1:0] data_q;

  wire has_page = beat_first_i ? has_page_i && !beat_empty_i : has_page_q;

  assign take_page_o = beat_i && beat_first_i && !beat_empty_i;
  assign overflowed_o = !has_page_q;
  assign stored_length_o = has_page_q ? length_i : {LENGTH_BITS{1'b0}};

  always @(posedge clk_i) begin : beat
    if (beat_i) has_page_q <= has_page;
    if (beat_first_i) first_page_o <= free_page_i;
    write_q <= beat_i && has_page && ~|beat_offset_i[LENGTH_BITS:OFFSET_BITS] && !rst_i;
    ends_burst_q <= beat_last_i || &beat_offset_i[8:BYTE_BITS];
    ends_frame_q <= beat_last_i || &beat_offset_i[OFFSET_BITS-1:BYTE_BITS];
    offset_q <= beat_offset_i[OFFSET_BITS-1:BYTE_BITS];
    data_q <= beat_data_i;
  end

  wire new_burst = write_q && ends_burst_q;
  wire beat_room, address_room, response_room, has_beat;
  wire [PLACE_BITS-1:BYTE_BITS] last_place;  // of a burst's last beat
  reg [BURST_COUNT_BITS-1:0] whole_bursts_q;

  qdc_relay #(.WIDTH(1 + 8 * DATA_BYTES), .DEPTH(BEATS), .SLACK(5)) u_beats (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(write_q),
    .data_i({ends_burst_q, data_q}),
    .room_o(beat_room),
    .valid_o(has_beat),
    .ready_i(m_axi_wvalid && m_axi_wready),
    .data_o({m_axi_wlast, m_axi_wdata})
  );

  qdc_relay #(.WIDTH(PLACE_BITS - BYTE_BITS), .SLACK(5)) u_addresses (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(new_burst),
    .data_i({first_page_o, offset_q}),
    .room_o(address_room),
    .valid_o(m_axi_awvalid),
    .ready_i(m_axi_awready),
    .data_o(last_place)
  );

  wire burst_left = m_axi_wvalid && m_axi_wready && m_axi_wlast;

  assign write_room_o = beat_room && address_room && response_room;
  assign m_axi_awaddr = BASE + {{64 - PLACE_BITS{1'b0}}, last_place[PLACE_BITS-1:9], 9'd0};
  assign m_axi_awlen = {{BYTE_BITS - 1{1'b0}}, last_place[8:BYTE_BITS]};
  // Incrementing bursts to normal memory. They aren't bufferable, so a response says that a read will find the data.
  assign {m_axi_awid, m_axi_awsize, m_axi_awburst} = {1'b0, BYTE_BITS[2:0], 2'b01};
  assign {m_axi_awlock, m_axi_awcache, m_axi_awprot} = {1'b0, 4'b0010, 3'b010};
  assign m_axi_wstrb = {DATA_BYTES{1'b1}};
  assign m_axi_wvalid = has_beat && whole_bursts_q != {BURST_COUNT_BITS{1'b0}};
  assign m_axi_bready = 1'b1;

  always @(posedge clk_i) begin : count_bursts
    whole_bursts_q <= whole_bursts_q + {{BURST_COUNT_BITS - 1{burst_left && !new_burst}}, burst_left != new_burst};
    if (rst_i) whole_bursts_q <= {BURST_COUNT_BITS{1'b0}};
  end

  // ---- Responses ----

  reg responded_q, error_q, earlier_error_q;
  wire response_ends_frame;
  wire [1:0] unused_flags;
  wire unused_bits = &{1'b0, m_axi_bid, m_axi_bresp[0], beat_offset_i[BYTE_BITS-1:0]};

  qdc_relay #(.DEPTH(ARRIVALS), .SLACK(5)) u_expected (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(new_burst),
    .data_i(ends_frame_q),
    .room_o(response_room),
    .valid_o(unused_flags[0]),
    .ready_i(responded_q),
    .data_o(response_ends_frame)
  );

  qdc_relay #(.DEPTH(ARRIVALS)) u_written (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(responded_q && response_ends_frame),
    .data_i(error_q || earlier_error_q),
    .room_o(unused_flags[1]),
    .valid_o(written_o),
    .ready_i(written_ready_i),
    .data_o(write_failed_o)
  );

  always @(posedge clk_i) begin : response
    {responded_q, error_q} <= {m_axi_bvalid, m_axi_bresp[1]};
    if (responded_q) earlier_error_q <= (error_q || earlier_error_q) && !response_ends_frame;
    if (rst_i) {responded_q, earlier_error_q} <= 2'b00;
  end

endmodule

`default_nettype wire
