// Reads frames back from external memory, and gives back the pages of those and of dropped ones.
//
// A frame goes on only once all of it is here. So the output has no gaps, and a frame that met an error
// can be withheld. A burst is asked for only if there is room for it, so a blocked output doesn't hold
// the memory's bus. Every burst has the same ID, so the data come in order.

`timescale 1ns / 1ps
`default_nettype none

module qdc_axi_reader #(
  parameter DATA_BYTES = 8,
  parameter LENGTH_BITS = 14,
  parameter PAGE_BITS = 1,
  parameter PAGE_BYTES = 2048,
  parameter [63:0] BASE = 64'd0,
  parameter SENDS = 32,
`ifndef QDC_LINK_TIME
  parameter integer BUSY_BEATS = 64,  // so many on their way keep the output busy
`endif
  parameter integer BEATS = 1024,     // of the buffer: a power of two, above a page and three bursts
  parameter integer BYTE_BITS = $clog2(DATA_BYTES)
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire                   send_i,
  input  wire [PAGE_BITS-1:0]   decided_page_i,
  input  wire [LENGTH_BITS-1:0] decided_length_i,
  input  wire                   free_i,
  input  wire [PAGE_BITS-1:0]   freed_page_i,
  output wire                   free_room_o,
  output reg                    give_page_o,
  output reg  [PAGE_BITS-1:0]   given_page_o,

  input  wire                    out_room_i,
  output reg                     out_o,
  output reg                     out_last_o,
  output reg  [BYTE_BITS-1:0]    out_last_byte_o,
  output reg  [DATA_BYTES*8-1:0] out_data_o,
  output reg                     out_failed_o,
`ifndef QDC_LINK_TIME
  output reg                     backed_up_o,
`endif
  output wire                    read_error_o,

  output wire [0:0]              m_axi_arid,
  output reg  [63:0]             m_axi_araddr,
  output reg  [7:0]              m_axi_arlen,
  output wire [2:0]              m_axi_arsize,
  output wire [1:0]              m_axi_arburst,
  output wire                    m_axi_arlock,
  output wire [3:0]              m_axi_arcache,
  output wire [2:0]              m_axi_arprot,
  output reg                     m_axi_arvalid,
  input  wire                    m_axi_arready,
  input  wire [0:0]              m_axi_rid,
  input  wire [DATA_BYTES*8-1:0] m_axi_rdata,
  input  wire [1:0]              m_axi_rresp,
  input  wire                    m_axi_rlast,
  input  wire                    m_axi_rvalid,
  output wire                    m_axi_rready
);

  localparam OFFSET_BITS = $clog2(PAGE_BYTES), COUNT_BITS = $clog2(BEATS) + 1;
  localparam integer BURST_BYTES = 512, ENOUGH = BEATS - 3 * BURST_BYTES / DATA_BYTES;

  // ---- Requests ----

  reg busy_q, last_q, has_room_q;
  reg [PAGE_BITS-1:0] page_q;
  reg [LENGTH_BITS-1:0] offset_q, left_q;  // left_q is the bytes still to ask for, less one
  reg [COUNT_BITS-1:0] asked_q, reserved_q;

  wire waiting, burst_room;
  wire [PAGE_BITS-1:0] next_page;
  wire [LENGTH_BITS-1:0] next_left;
  wire [4:0] unused_flags;

  wire asks = busy_q && has_room_q && burst_room && (!m_axi_arvalid || m_axi_arready);
  wire starts = !busy_q || asks && last_q;
  wire [8:BYTE_BITS] more_beats = left_q[8:BYTE_BITS] | {9 - BYTE_BITS{!last_q}};

  qdc_relay #(.WIDTH(PAGE_BITS + LENGTH_BITS), .DEPTH(SENDS)) u_sends (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(send_i),
    .data_i({decided_page_i, decided_length_i - 1'b1}),
    .room_o(unused_flags[0]),
    .valid_o(waiting),
    .ready_i(starts),
    .data_o({next_page, next_left})
  );

  assign {m_axi_arid, m_axi_arsize, m_axi_arburst} = {1'b0, BYTE_BITS[2:0], 2'b01};
  assign {m_axi_arlock, m_axi_arcache, m_axi_arprot} = {1'b0, 4'b0010, 3'b010};
  assign m_axi_rready = 1'b1;

  always @(posedge clk_i) begin : request
    if (m_axi_arready) m_axi_arvalid <= 1'b0;
    if (asks) begin
      m_axi_arvalid <= 1'b1;
      m_axi_araddr <= BASE + {{64 - PAGE_BITS - OFFSET_BITS{1'b0}}, page_q, offset_q[OFFSET_BITS-1:0]};
      m_axi_arlen <= {{BYTE_BITS - 1{1'b0}}, more_beats};
      offset_q <= offset_q + BURST_BYTES[LENGTH_BITS-1:0];
      left_q <= left_q - BURST_BYTES[LENGTH_BITS-1:0];
      last_q <= ~|left_q[LENGTH_BITS-1:10];
    end
    if (starts) begin
      {busy_q, page_q, offset_q, left_q} <= {waiting, next_page, {LENGTH_BITS{1'b0}}, next_left};
      last_q <= ~|next_left[LENGTH_BITS-1:9];
    end

    asked_q <= asks ? {{COUNT_BITS - 9 + BYTE_BITS{1'b0}}, more_beats} + 1'b1 : {COUNT_BITS{1'b0}};
    reserved_q <= reserved_q + asked_q - {{COUNT_BITS - 1{1'b0}}, out_o};
    has_room_q <= reserved_q <= ENOUGH[COUNT_BITS-1:0];
`ifndef QDC_LINK_TIME
    backed_up_o <= reserved_q > BUSY_BEATS[COUNT_BITS-1:0];
`endif
    if (rst_i) {busy_q, m_axi_arvalid, asked_q, reserved_q} <= {2 + 2 * COUNT_BITS{1'b0}};
  end

  // ---- Data ----

  reg beat_q, ends_burst_q, error_q, earlier_error_q;
  reg [DATA_BYTES*8-1:0] data_q;

  wire burst_ends_frame;
  wire [PAGE_BITS-1:0] burst_page;
  wire [BYTE_BITS-1:0] burst_last_byte;
  wire ends_frame = beat_q && ends_burst_q && burst_ends_frame;
  wire unused_bits = &{1'b0, m_axi_rid, m_axi_rresp[0]};

  qdc_relay #(.WIDTH(1 + PAGE_BITS + BYTE_BITS), .DEPTH(SENDS), .SLACK(2)) u_bursts (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(asks),
    .data_i({last_q, page_q, left_q[BYTE_BITS-1:0]}),
    .room_o(burst_room),
    .valid_o(unused_flags[1]),
    .ready_i(beat_q && ends_burst_q),
    .data_o({burst_ends_frame, burst_page, burst_last_byte})
  );

  always @(posedge clk_i) begin : receive
    {beat_q, ends_burst_q, error_q, data_q} <= {m_axi_rvalid, m_axi_rlast, m_axi_rresp[1], m_axi_rdata};
    if (beat_q) earlier_error_q <= (error_q || earlier_error_q) && !ends_frame;
    if (rst_i) {beat_q, earlier_error_q} <= 2'b00;
  end

  // ---- Out ----

  wire whole, failed, last;
  wire [BYTE_BITS-1:0] last_byte;
  wire [DATA_BYTES*8-1:0] data;
  wire gives = whole && out_room_i;

  qdc_relay #(.WIDTH(1 + 8 * DATA_BYTES), .DEPTH(BEATS)) u_beats (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(beat_q),
    .data_i({ends_frame, data_q}),
    .room_o(unused_flags[2]),
    .valid_o(unused_flags[3]),
    .ready_i(gives),
    .data_o({last, data})
  );

  qdc_relay #(.WIDTH(1 + BYTE_BITS), .DEPTH(SENDS)) u_whole_frames (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(ends_frame),
    .data_i({error_q || earlier_error_q, burst_last_byte}),
    .room_o(unused_flags[4]),
    .valid_o(whole),
    .ready_i(gives && last),
    .data_o({failed, last_byte})
  );

  assign read_error_o = out_o && out_last_o && out_failed_o;

  always @(posedge clk_i) begin : give
    out_o <= gives && !rst_i;
    {out_last_o, out_data_o, out_failed_o} <= {last, data, failed};
    out_last_byte_o <= last_byte | {BYTE_BITS{!last}};
  end

  // ---- Pages ----

  wire dropped;
  wire [PAGE_BITS-1:0] dropped_page;

  qdc_relay #(.WIDTH(PAGE_BITS), .SLACK(6)) u_dropped (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(free_i),
    .data_i(freed_page_i),
    .room_o(free_room_o),
    .valid_o(dropped),
    .ready_i(!ends_frame),
    .data_o(dropped_page)
  );

  always @(posedge clk_i) begin : give_back
    give_page_o <= (ends_frame || dropped) && !rst_i;
    given_page_o <= ends_frame ? burst_page : dropped_page;
  end

endmodule

`default_nettype wire
