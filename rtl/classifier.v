// Finds the DSCP of an IPv4 or IPv6 frame, under up to four VLAN tags. Its outputs are
// those of the frame whose last beat came two cycles before.

`timescale 1ns / 1ps
`default_nettype none

module qdc_classifier #(
  parameter DATA_BYTES = 8,
  parameter LENGTH_BITS = 14
) (
  input  wire                    clk_i,
  input  wire                    beat_i,
  input  wire [DATA_BYTES*8-1:0] beat_data_i,
  input  wire [LENGTH_BITS:0]    beat_offset_i,
  input  wire [LENGTH_BITS-1:0]  length_i,  // of the frame, in the cycle after its last beat
  output reg                     is_ip_o,
  output reg  [5:0]              code_point_o
);

  localparam TAGS = 4;
  localparam FIRST = 12;  // the offset of the outermost type

  // Each place at which a type can stand, with the two bytes after it.
  wire [TAGS:0] is_tag, is_ip;
  wire [5:0] dscps [0:TAGS];

  genvar i;
  generate
    for (i = 0; i <= TAGS; i = i + 1) begin : gen_place
      localparam integer AT = FIRST + 4 * i;
      localparam integer BEAT = AT - AT % DATA_BYTES;
      localparam integer END = AT + 4;

      wire [31:0] bytes = beat_data_i[AT % DATA_BYTES * 8 +: 32];
      wire [15:0] kind = {bytes[7:0], bytes[15:8]};
      wire unused_bits = &{1'b0, bytes[25:20]};
      reg tag_q, ip_q;
      reg [5:0] dscp_q;

      always @(posedge clk_i) begin : capture
        if (beat_i && beat_offset_i == BEAT[LENGTH_BITS:0]) begin
          tag_q <= kind == 16'h8100 || kind == 16'h88a8 || kind == 16'h9100;
          ip_q <= kind == 16'h0800 || kind == 16'h86dd;
          dscp_q <= kind[15] ? {bytes[19:16], bytes[31:30]} : bytes[31:26];
        end
      end

      // A runt ends before it has written here.
      wire present = length_i >= END[LENGTH_BITS-1:0];
      assign is_tag[i] = present && tag_q;
      assign is_ip[i] = present && ip_q;
      assign dscps[i] = dscp_q;
    end
  endgenerate

  wire [2:0] tags = !is_tag[0] ? 3'd0 : !is_tag[1] ? 3'd1 : !is_tag[2] ? 3'd2 : !is_tag[3] ? 3'd3 : 3'd4;
  wire unused_payload = &{1'b0, is_tag[TAGS], beat_data_i};

  always @(posedge clk_i) begin : result
    is_ip_o <= is_ip[tags];
    code_point_o <= dscps[tags];
  end

endmodule

`default_nettype wire
