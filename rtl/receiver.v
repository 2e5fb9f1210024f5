// Takes the beats of the input stream, gives each its place in its frame, and measures the frame.

`timescale 1ns / 1ps
`default_nettype none

module qdc_receiver #(
  parameter DATA_BYTES = 8,  // 8, 16, 32 or 64
`ifdef QDC_SIDEBAND
  parameter SIDEBAND_BITS = 1,
`endif
  parameter LENGTH_BITS = 14
) (
  input  wire clk_i,
  input  wire rst_i,
  input  wire accepts_i,  // s_axis_tready follows it by a cycle

  input  wire [DATA_BYTES*8-1:0] s_axis_tdata,
  input  wire [DATA_BYTES-1:0]   s_axis_tkeep,
  input  wire                    s_axis_tlast,
  input  wire                    s_axis_tvalid,
  output reg                     s_axis_tready,
  input  wire                    discard_i,
`ifdef QDC_SIDEBAND

  // What comes with a frame's first beat. It goes out with length_o.
  input  wire [SIDEBAND_BITS-1:0] offered_sideband_i,
  output reg  [SIDEBAND_BITS-1:0] sideband_o,
`endif

  // The beat that was taken in the cycle before.
  output reg                    beat_o,
  output reg                    beat_first_o,
  output reg                    beat_last_o,
  output reg                    beat_empty_o,
  output reg [LENGTH_BITS:0]    beat_offset_o,  // it stops once its top bit is set
`ifdef QDC_PARSER
  output reg [DATA_BYTES-1:0]   beat_keep_o,
`endif
  output reg [DATA_BYTES*8-1:0] beat_data_o,

  // A cycle later still: the frame up to that beat.
  output reg                   ended_o,
  output reg [LENGTH_BITS-1:0] length_o,  // it stops at its greatest value
  output reg                   flawed_o   // it is to be discarded, has holes, or is empty
);

  localparam BYTE_BITS = $clog2(DATA_BYTES);
  localparam integer FULL_BEAT = DATA_BYTES;

  // ---- The beat ----

  reg inside_q, discard_q, holes_q;
  reg [BYTE_BITS:0] count_q;

  wire taken = s_axis_tvalid && s_axis_tready;
  wire [DATA_BYTES-1:0] highest = s_axis_tkeep & ~(s_axis_tkeep >> 1);
  reg [BYTE_BITS:0] count;

  always @* begin : count_bytes
    integer n;
    count = {BYTE_BITS + 1{1'b0}};
    for (n = 1; n <= DATA_BYTES; n = n + 1) count = count | {BYTE_BITS + 1{highest[n-1]}} & n[BYTE_BITS:0];
  end

  always @(posedge clk_i) begin : beat
    s_axis_tready <= accepts_i;
    beat_o <= taken;
    beat_first_o <= !inside_q;
    beat_last_o <= s_axis_tlast;
    beat_empty_o <= s_axis_tlast && !s_axis_tkeep[0];
`ifdef QDC_PARSER
    beat_keep_o <= s_axis_tkeep;
`endif
    beat_data_o <= s_axis_tdata;
    discard_q <= discard_i;
    holes_q <= s_axis_tlast ? |(s_axis_tkeep >> 1 & ~s_axis_tkeep) : !(&s_axis_tkeep);
    count_q <= count;
    if (taken) inside_q <= !s_axis_tlast;
    if (!inside_q) beat_offset_o <= {LENGTH_BITS + 1{1'b0}};
    else if (taken && !beat_offset_o[LENGTH_BITS]) beat_offset_o <= beat_offset_o + FULL_BEAT[LENGTH_BITS:0];
    if (rst_i) {s_axis_tready, beat_o, inside_q} <= 3'b000;
  end

  // ---- The frame ----

  // The length of a frame with holes matters only in that it must match the pages that it took.
  wire [BYTE_BITS:0] bytes = beat_empty_o ? {BYTE_BITS + 1{1'b0}} : holes_q ? FULL_BEAT[BYTE_BITS:0] : count_q;
  wire [LENGTH_BITS:0] length = beat_offset_o + {{LENGTH_BITS - BYTE_BITS{1'b0}}, bytes};

  always @(posedge clk_i) begin : frame
    ended_o <= beat_o && beat_last_o && !rst_i;
    length_o <= length[LENGTH_BITS-1:0] | {LENGTH_BITS{length[LENGTH_BITS]}};
    if (beat_o) flawed_o <= discard_q || holes_q || (beat_first_o ? beat_empty_o : flawed_o);
  end
`ifdef QDC_SIDEBAND

  reg [SIDEBAND_BITS-1:0] first_sideband_q;

  always @(posedge clk_i) begin : first_beat
    if (!inside_q) first_sideband_q <= offered_sideband_i;
    sideband_o <= first_sideband_q;
  end
`endif

endmodule

`default_nettype wire
