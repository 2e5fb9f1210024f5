// Gives the output stream its beats, and tells when the sink holds the link back.
//
// A sink may stall as much as it likes while it keeps up with the link's rate, as a MAC does between
// frames. So a debt grows by the link's bytes in each cycle that offers a beat, and falls by the bytes
// that the sink takes, overhead included. The link is held while the debt is over a small allowance.

`timescale 1ns / 1ps
`default_nettype none

module qdc_transmitter #(
  parameter DATA_BYTES = 8,
`ifdef QDC_CARRIED
  parameter CARRIED_BITS = 1,
  parameter SENDS = 32,
`endif
  parameter BYTE_BITS = $clog2(DATA_BYTES)
) (
  input  wire clk_i,
  input  wire rst_i,
`ifdef QDC_CARRIED

  // What goes out beside each frame, in the order of the frames.
  input  wire                    send_i,
  input  wire [CARRIED_BITS-1:0] decided_carried_i,
  output wire [CARRIED_BITS-1:0] carried_o,
`endif

  output wire                    out_room_o,
  input  wire                    out_i,
  input  wire                    out_last_i,
  input  wire [BYTE_BITS-1:0]    out_last_byte_i,
  input  wire [DATA_BYTES*8-1:0] out_data_i,
`ifdef QDC_EXTERNAL
  input  wire                    out_failed_i,  // the frame must not be sent
`endif

  output wire [DATA_BYTES*8-1:0] m_axis_tdata,
  output wire [DATA_BYTES-1:0]   m_axis_tkeep,
  output wire                    m_axis_tlast,
  output wire                    m_axis_tvalid,
  input  wire                    m_axis_tready,

  input  wire [7:0]  overhead_i,
  input  wire [16:0] ticks_i,  // in this cycle
  input  wire        crowded_i,
`ifndef QDC_LINK_TIME
  input  wire        backed_up_i,  // the store has enough beats on their way to keep the sink busy
`endif
  output wire        hold_o
);

  // ---- Beats ----

  wire [BYTE_BITS-1:0] last_byte;
  wire [DATA_BYTES-1:0] out_keep = ~({{DATA_BYTES - 1{1'b1}}, 1'b0} << out_last_byte_i);

`ifdef QDC_CARRIED
  localparam BEAT_BITS = 1 + BYTE_BITS + 9 * DATA_BYTES + CARRIED_BITS;
  wire [CARRIED_BITS-1:0] out_carried;
  wire [1:0] unused_flags;

  qdc_relay #(.WIDTH(CARRIED_BITS), .DEPTH(SENDS)) u_carried (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(send_i),
    .data_i(decided_carried_i),
    .room_o(unused_flags[0]),
    .valid_o(unused_flags[1]),
    .ready_i(out_i && out_last_i),
    .data_o(out_carried)
  );
`else
  localparam BEAT_BITS = 1 + BYTE_BITS + 9 * DATA_BYTES;
`endif

  qdc_relay #(.WIDTH(BEAT_BITS), .SLACK(4)) u_beats (
    .clk_i(clk_i),
    .rst_i(rst_i),
`ifdef QDC_EXTERNAL
    .write_i(out_i && !out_failed_i),
`else
    .write_i(out_i),
`endif
`ifdef QDC_CARRIED
    .data_i({out_last_i, out_last_byte_i, out_keep, out_data_i, out_carried}),
    .data_o({m_axis_tlast, last_byte, m_axis_tkeep, m_axis_tdata, carried_o}),
`else
    .data_i({out_last_i, out_last_byte_i, out_keep, out_data_i}),
    .data_o({m_axis_tlast, last_byte, m_axis_tkeep, m_axis_tdata}),
`endif
    .room_o(out_room_o),
    .valid_o(m_axis_tvalid),
    .ready_i(m_axis_tready)
  );

  // ---- The debt ----

  localparam integer TWO_BEATS = 2 * DATA_BYTES;

  reg offered_q, lagging_q;
  reg [8:0] allowance_q, paid_q;
  reg [16:0] charged_q;
  reg [19:0] debt_q;

  wire [8:0] worth = {{9 - BYTE_BITS{1'b0}}, last_byte} + (m_axis_tlast ? {1'b0, overhead_i} : 9'd0) + 9'd1;
  wire [20:0] debt = {1'b0, debt_q} + {4'd0, charged_q} - {12'd0, paid_q};

  always @(posedge clk_i) begin : account
    allowance_q <= {1'b0, overhead_i} + TWO_BEATS[8:0];
    offered_q <= m_axis_tvalid && !rst_i;
    paid_q <= m_axis_tready ? worth : 9'd0;
    // Time for which the link is held has been written off.
    charged_q <= lagging_q ? 17'd0 : ticks_i;
    debt_q <= offered_q && !debt[20] ? debt[19:0] : 20'd0;
    lagging_q <= offered_q && debt_q > {11'd0, allowance_q} && !rst_i;
  end

`ifdef QDC_LINK_TIME
  assign hold_o = lagging_q || crowded_i;
`else
  // A hold delays only a serve that is due. So a sink that has lagged also holds the link until it has
  // nearly taken what it was given.
  reg has_lagged_q;
  always @(posedge clk_i) has_lagged_q <= offered_q && (has_lagged_q || lagging_q) && !rst_i;

  assign hold_o = lagging_q || crowded_i || has_lagged_q && backed_up_i;
`endif

endmodule

`default_nettype wire
