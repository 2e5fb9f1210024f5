// Writes the core's marks into the frames that leave, and gives IPv4 headers that change a new checksum.
// Any other frame passes as it is. The beats are changed on their way, in no cycle of their own.

`timescale 1ns / 1ps
`default_nettype none

module qdc_marker #(
  parameter DATA_BYTES = 8,
  parameter SENDS = 32
) (
  input  wire clk_i,
  input  wire rst_i,

  // Two cycles before send_i.
`ifdef QDC_DSCP
  input  wire [5:0] decision_dscp_i,
`endif
`ifdef QDC_ECN
  input  wire [1:0] decision_ecn_i,
`endif

  input  wire        send_i,
  input  wire [27:0] decided_header_i,  // the parser's header_o and traffic_class_o

  input  wire                    out_i,
  input  wire                    out_last_i,
  input  wire [DATA_BYTES*8-1:0] out_data_i,
  output reg  [DATA_BYTES*8-1:0] marked_data_o
);

  localparam TYPE_AT = 12, MOST_TAGS = 2;

  // ---- What to write ----

  wire ipv4, ipv6;
  wire [1:0] tags;
  wire [15:0] sum;
  wire [7:0] old_class, new_class;
  assign {ipv4, ipv6, tags, sum, old_class} = decided_header_i;

`ifdef QDC_DSCP
  qdc_delay #(.WIDTH(6), .CYCLES(2)) u_dscp (
    .clk_i(clk_i), .value_i(decision_dscp_i), .value_o(new_class[7:2])
  );
`else
  assign new_class[7:2] = old_class[7:2];
`endif
`ifdef QDC_ECN
  qdc_delay #(.WIDTH(2), .CYCLES(2)) u_ecn (
    .clk_i(clk_i), .value_i(decision_ecn_i), .value_o(new_class[1:0])
  );
`else
  assign new_class[1:0] = old_class[1:0];
`endif

  reg send_q;
  reg [MOST_TAGS:0] ipv4_at_q, ipv6_at_q;  // by the number of tags; all clear if nothing changes
  reg [7:0] class_q;
  reg [16:0] sum_q;

  always @(posedge clk_i) begin : prepare
    send_q <= send_i && !rst_i;
    ipv4_at_q <= {2'd0, ipv4 && new_class != old_class} << tags;
    ipv6_at_q <= {2'd0, ipv6 && new_class != old_class} << tags;
    class_q <= new_class;
    sum_q <= {1'b0, sum} + {9'd0, new_class};
  end

  wire [MOST_TAGS:0] ipv4_at, ipv6_at;
  wire [7:0] out_class;
  wire [15:0] checksum;
  wire [1:0] unused_flags;

  qdc_relay #(.WIDTH(30), .DEPTH(SENDS)) u_marks (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(send_q),
    .data_i({ipv4_at_q, ipv6_at_q, class_q, ~(sum_q[15:0] + {15'd0, sum_q[16]})}),
    .room_o(unused_flags[0]),
    .valid_o(unused_flags[1]),
    .ready_i(out_i && out_last_i),
    .data_o({ipv4_at, ipv6_at, out_class, checksum})
  );

  // ---- Where to write it ----

  localparam BEATS = (TYPE_AT + 4 * MOST_TAGS + 12) / DATA_BYTES + 1;
  localparam [BEATS-1:0] FIRST_BEAT = 1;

  reg [BEATS-1:0] beat_q;  // one bit for each beat that can hold a mark
  wire [BEATS:0] next_beat = {beat_q, 1'b0};
  wire unused_beat = next_beat[BEATS];

  always @(posedge clk_i) begin : place
    if (out_i) beat_q <= next_beat[BEATS-1:0];
    if (out_i && out_last_i || rst_i) beat_q <= FIRST_BEAT;
  end

  always @* begin : mark
    integer n;
    marked_data_o = out_data_i;
    for (n = 0; n <= MOST_TAGS; n = n + 1) begin
      if (beat_q[(TYPE_AT+4*n)/DATA_BYTES] && ipv4_at[n]) marked_data_o[(TYPE_AT+4*n+3)%DATA_BYTES*8 +: 8] = out_class;
      if (beat_q[(TYPE_AT+4*n)/DATA_BYTES] && ipv6_at[n]) begin
        marked_data_o[(TYPE_AT+4*n+2)%DATA_BYTES*8 +: 4] = out_class[7:4];
        marked_data_o[(TYPE_AT+4*n+3)%DATA_BYTES*8+4 +: 4] = out_class[3:0];
      end
      if (beat_q[(TYPE_AT+4*n+12)/DATA_BYTES] && ipv4_at[n]) begin
        marked_data_o[(TYPE_AT+4*n+12)%DATA_BYTES*8 +: 16] = {checksum[7:0], checksum[15:8]};
      end
    end
  end

endmodule

`default_nettype wire
