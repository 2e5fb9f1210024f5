// Walks the pages of one frame after another, STEP_BYTES in a cycle, with no pause between
// frames. It has its own copy of the links.

`timescale 1ns / 1ps
`default_nettype none

module qdc_chain #(
  parameter PAGES = 2,
  parameter integer STEP_BYTES = 64,  // a power of two, up to a page
  parameter LENGTH_BITS = 14,
  parameter DEPTH = 16,  // of the queue of frames
  parameter SLACK = 8,
  parameter PAGE_BITS = $clog2(PAGES)
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire                 link_i,
  input  wire [PAGE_BITS-1:0] previous_page_i,
  input  wire [PAGE_BITS-1:0] page_i,

  // The frames to walk, which have at least one byte. SLACK more fit after room_o falls.
  input  wire                   frame_i,
  input  wire [PAGE_BITS-1:0]   first_page_i,
  input  wire [LENGTH_BITS-1:0] length_i,
  output wire                   room_o,

  input  wire                 go_i,
  output wire                 step_o,
  output reg  [PAGE_BITS-1:0] page_o,
  output reg  [5:0]           offset_o,  // in the page
  output reg                  last_o,
  output wire [5:0]           last_byte_o,  // of a last step, counted from offset_o
  output wire                 frees_o       // this step is the page's last
);

  localparam [LENGTH_BITS-1:0] STEP = STEP_BYTES[LENGTH_BITS-1:0];
  localparam STEP_BITS = $clog2(STEP_BYTES);

  reg busy_q;
  reg [LENGTH_BITS-1:0] left_q;  // the bytes still to walk, less one

  wire waiting;
  wire [PAGE_BITS-1:0] first_page, next_page;
  wire [LENGTH_BITS-1:0] first_left;
  wire starts = !busy_q || go_i && last_o;

  qdc_relay #(.WIDTH(PAGE_BITS + LENGTH_BITS), .DEPTH(DEPTH), .SLACK(SLACK)) u_frames (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(frame_i),
    .data_i({first_page_i, length_i - 1'b1}),
    .room_o(room_o),
    .valid_o(waiting),
    .ready_i(starts),
    .data_o({first_page, first_left})
  );

  wire page_ends = (offset_o | STEP[5:0] - 6'd1) == 6'd63;
  wire [PAGE_BITS-1:0] page_d = starts ? first_page : go_i && page_ends ? next_page : page_o;

  // A page that takes several steps leaves time to read its link from a register.
  qdc_ram #(.WORDS(PAGES), .WIDTH(PAGE_BITS)) u_links (
    .clk_i(clk_i),
    .write_i(link_i),
    .write_address_i(previous_page_i),
    .write_data_i(page_i),
    .read_address_i(STEP_BYTES < 64 ? page_o : page_d),
    .read_data_o(next_page)
  );

  assign step_o = busy_q && go_i;
  assign frees_o = step_o && (last_o || page_ends);
  assign last_byte_o = left_q[5:0];

  always @(posedge clk_i) begin : walk
    page_o <= page_d;
    if (starts) begin
      busy_q <= waiting;
      offset_o <= 6'd0;
      left_q <= first_left;
      last_o <= ~|first_left[LENGTH_BITS-1:STEP_BITS];
    end else if (go_i) begin
      offset_o <= offset_o + STEP[5:0];
      left_q <= left_q - STEP;
      last_o <= ~|left_q[LENGTH_BITS-1:STEP_BITS+1];
    end
    if (rst_i) busy_q <= 1'b0;
  end

endmodule

`default_nettype wire
