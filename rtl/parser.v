// Reads a frame's fields as it streams by, with no pause between frames. A frame that isn't IPv4 or
// IPv6, or ends within that header, has every field 0.
//
// Beats run down a line of registers, and each stage picks the words that the stage before has located.
// A name's number is its stage: the signal is what is known of the frame up to the beat that is there.
// A position counts 32-bit words from the frame's start. Every header begins in the middle of its word.

`timescale 1ns / 1ps
`default_nettype none

module qdc_parser #(
  parameter DATA_BYTES = 8,
  parameter LENGTH_BITS = 14,
`ifdef QDC_PAYLOAD
  parameter PAYLOAD_WORDS = 1,
  parameter [5*PAYLOAD_WORDS-1:0] PAYLOAD_AT = 0,  // the words to pick, from the one in which the payload begins
`endif
  parameter CYCLES = 14  // from length_i to the outputs; 14, or 5 if only the traffic class is read
) (
  input  wire clk_i,

  input  wire                    beat_i,
  input  wire                    beat_first_i,
  input  wire [LENGTH_BITS:0]    beat_offset_i,
  input  wire [DATA_BYTES-1:0]   beat_keep_i,
  input  wire [DATA_BYTES*8-1:0] beat_data_i,
  input  wire [LENGTH_BITS-1:0]  length_i,  // up to the beat of the cycle before

`ifdef QDC_FLOW
  output wire [31:0] flow_o,
`endif
`ifdef QDC_PAYLOAD
  output reg  [32*PAYLOAD_WORDS-1:0] payload_o,
`endif
`ifdef QDC_MARKS
  output wire [19:0] header_o,  // for the marker
`endif
  output wire [7:0]  traffic_class_o  // DSCP and ECN
);

  localparam BEAT_BITS = 13 + 8 * DATA_BYTES;
  localparam TYPE_AT = 3, MOST_TAGS = 2;
`ifdef QDC_FLOW
  localparam HEADER_WORDS = 11;
`else
  localparam HEADER_WORDS = 3;
`endif

  // ---- The beats. Bytes past the end are zeros, and no field lies past the first 8 KiB ----

  reg [BEAT_BITS-1:0] beat0_q, beat1_q;
  // A header at a position has 4 bytes there for each word by which this is greater.
  reg [10:0] reach1_q;
  wire [10:0] reach4;
  wire [LENGTH_BITS:0] past_type = {1'b0, length_i} - {{LENGTH_BITS - 1{1'b0}}, 2'd2};

  always @(posedge clk_i) begin : beats
    integer n;
    beat0_q[BEAT_BITS-1 -: 13] <= {beat_i && ~|beat_offset_i[LENGTH_BITS:13], beat_first_i, beat_offset_i[12:2]};
    for (n = 0; n < DATA_BYTES; n = n + 1) beat0_q[8*n +: 8] <= beat_keep_i[n] ? beat_data_i[8*n +: 8] : 8'd0;
    beat1_q <= beat0_q;
    reach1_q <= past_type[LENGTH_BITS] ? 11'd0 : past_type[12:2] | {11{|past_type[LENGTH_BITS-1:13]}};
  end

  qdc_delay #(.WIDTH(11), .CYCLES(3)) u_reach4 (
    .clk_i(clk_i), .value_i(reach1_q), .value_o(reach4)
  );

  // ---- VLAN tags ----

  wire [MOST_TAGS-1:0] is_tag1;
  wire [32*(HEADER_WORDS+MOST_TAGS)-1:0] words2;  // from the outermost type on, with the first word highest

  genvar i;
  generate
    for (i = 0; i < MOST_TAGS; i = i + 1) begin : gen_tags
      localparam integer AT = TYPE_AT + i;
      wire [15:0] kind, unused_half;
      qdc_picker #(.DATA_BYTES(DATA_BYTES)) u_type (
        .clk_i(clk_i), .beat_i(beat0_q), .at_i(AT[10:0]), .word_o({kind, unused_half})
      );
      assign is_tag1[i] = kind == 16'h8100 || kind == 16'h88a8 || kind == 16'h9100;
    end
    for (i = 0; i < HEADER_WORDS + MOST_TAGS; i = i + 1) begin : gen_header
      localparam integer AT = TYPE_AT + HEADER_WORDS + MOST_TAGS - 1 - i;
      qdc_picker #(.DATA_BYTES(DATA_BYTES)) u_word (
        .clk_i(clk_i), .beat_i(beat1_q), .at_i(AT[10:0]), .word_o(words2[32*i +: 32])
      );
    end
  endgenerate

  // ---- The IP header ----

  localparam TOP = 32 * HEADER_WORDS - 17;  // the highest bit of the header's first byte

  reg [1:0] tags2_q, tags3_q;
  reg [32*HEADER_WORDS-1:0] header3_q;
  reg ipv4_4_q, ipv6_4_q, ipv4_5_q, ipv6_5_q;
  reg [4:0] end4_q;
  reg [7:0] class4_q, class5_q;

  wire [15:0] kind3 = header3_q[TOP+16 -: 16];
  wire [3:0] version3 = header3_q[TOP -: 4], header_words3 = header3_q[TOP-4 -: 4];
  wire six3 = version3[1];
  wire whole4 = {6'd0, end4_q} <= reach4;
  wire unused_bits = &{1'b0, header3_q, beat_offset_i[1:0], past_type[1:0]};

  always @(posedge clk_i) begin : ip
    tags2_q <= !is_tag1[0] ? 2'd0 : !is_tag1[1] ? 2'd1 : 2'd2;

    tags3_q <= tags2_q;
    header3_q <= tags2_q[1] ? words2[0 +: 32*HEADER_WORDS]
        : tags2_q[0] ? words2[32 +: 32*HEADER_WORDS] : words2[64 +: 32*HEADER_WORDS];

    ipv4_4_q <= kind3 == 16'h0800 && version3 == 4'd4 && header_words3 >= 4'd5;
    ipv6_4_q <= kind3 == 16'h86dd && version3 == 4'd6;
    end4_q <= 5'd3 + {3'd0, tags3_q} + (six3 ? 5'd10 : {1'b0, header_words3});
    class4_q <= six3 ? header3_q[TOP-4 -: 8] : header3_q[TOP-8 -: 8];

    {ipv4_5_q, ipv6_5_q} <= {ipv4_4_q && whole4, ipv6_4_q && whole4};
    class5_q <= class4_q;
  end

  wire ip5 = ipv4_5_q || ipv6_5_q;

  qdc_delay #(.WIDTH(8), .CYCLES(CYCLES - 5)) u_class (
    .clk_i(clk_i), .value_i(ip5 ? class5_q : 8'd0), .value_o(traffic_class_o)
  );
`ifdef QDC_DEEP

  wire [BEAT_BITS-1:0] beat4;
  qdc_delay #(.WIDTH(BEAT_BITS), .CYCLES(3)) u_beat4 (
    .clk_i(clk_i), .value_i(beat1_q), .value_o(beat4)
  );
`endif
`ifdef QDC_MARKS

  // ---- What the marker needs: the version, the tags, and the header's sum ----

  reg [1:0] tags4_q, tags5_q;
  always @(posedge clk_i) {tags5_q, tags4_q} <= {tags4_q, tags3_q};

  qdc_delay #(.WIDTH(4), .CYCLES(CYCLES - 5)) u_place (
    .clk_i(clk_i), .value_i({ipv4_5_q, ipv6_5_q, tags5_q}), .value_o(header_o[19:16])
  );

  qdc_header_sum #(.DATA_BYTES(DATA_BYTES), .CYCLES(CYCLES - 4)) u_sum (
    .clk_i(clk_i), .beat_i(beat4), .start_i(5'd3 + {3'd0, tags4_q}), .end_i(end4_q), .sum_o(header_o[15:0])
  );
`endif
`ifdef QDC_TRANSPORT

  // ---- IPv6's extension headers ----

  reg [7:0] protocol4_q;
  reg fragment4_q;

  always @(posedge clk_i) begin : next_header
    protocol4_q <= six3 ? header3_q[TOP-48 -: 8] : header3_q[TOP-72 -: 8];
    fragment4_q <= !six3 && header3_q[TOP-50 -: 14] != 14'd0;
  end

  wire [BEAT_BITS-1:0] beat6, beat9;
  wire [10:0] reach6, reach8, at6, at8;
  wire [7:0] protocol6, protocol8;
  wire ipv6_6, fragment6, fragment8, ip9;

  qdc_delay #(.WIDTH(BEAT_BITS + 12), .CYCLES(2)) u_beat6 (
    .clk_i(clk_i), .value_i({beat4, reach4, ipv6_4_q}), .value_o({beat6, reach6, ipv6_6})
  );
  qdc_delay #(.WIDTH(11), .CYCLES(2)) u_reach8 (.clk_i(clk_i), .value_i(reach6), .value_o(reach8));
  qdc_delay #(.WIDTH(BEAT_BITS), .CYCLES(3)) u_beat9 (
    .clk_i(clk_i), .value_i(beat6), .value_o(beat9)
  );
  qdc_delay #(.CYCLES(4)) u_ip9 (.clk_i(clk_i), .value_i(ip5), .value_o(ip9));

  qdc_extension #(.DATA_BYTES(DATA_BYTES)) u_first_extension (
    .clk_i(clk_i), .beat_i(beat4), .reach_i(reach4), .ipv6_i(ipv6_4_q),
    .at_i({6'd0, end4_q}), .protocol_i(protocol4_q), .fragment_i(fragment4_q),
    .at_o(at6), .protocol_o(protocol6), .fragment_o(fragment6)
  );

  qdc_extension #(.DATA_BYTES(DATA_BYTES)) u_second_extension (
    .clk_i(clk_i), .beat_i(beat6), .reach_i(reach6), .ipv6_i(ipv6_6),
    .at_i(at6), .protocol_i(protocol6), .fragment_i(fragment6),
    .at_o(at8), .protocol_o(protocol8), .fragment_o(fragment8)
  );

  // ---- TCP and UDP ----

  localparam [7:0] TCP = 8'd6, UDP = 8'd17;

  reg [10:0] at9_q;
  reg [7:0] protocol9_q;
  reg ports_there9_q, has_ports10_q;

  always @(posedge clk_i) begin : transport
    {at9_q, protocol9_q} <= {at8, protocol8};
    ports_there9_q <= at8 < reach8 && !fragment8;
    has_ports10_q <= ip9 && ports_there9_q && (protocol9_q == TCP || protocol9_q == UDP);
  end
`endif
`ifdef QDC_FLOW

  // ---- The flow. Zeros in front don't change a share, so IPv4's addresses stand at the end of IPv6's place ----

  reg [255:0] addresses4_q;
  reg [31:0] addresses_share6_q, flow12_q;
  reg [10:0] after_ports9_q;
  reg [7:0] protocol10_q;
  wire [127:0] shares5;
  wire [31:0] addresses_share11, ports10, tail_share11, unused_halves;
  wire ip11;

  generate
    for (i = 0; i < 4; i = i + 1) begin : gen_addresses
      qdc_crc #(.BYTES(8), .AFTER(5 + 8 * i)) u_share (
        .clk_i(clk_i), .bytes_i(addresses4_q[64*i +: 64]), .share_o(shares5[32*i +: 32])
      );
    end
  endgenerate

  qdc_picker #(.DATA_BYTES(DATA_BYTES)) u_source_port (
    .clk_i(clk_i), .beat_i(beat9), .at_i(at9_q), .word_o({unused_halves[31:16], ports10[31:16]})
  );
  qdc_picker #(.DATA_BYTES(DATA_BYTES)) u_destination_port (
    .clk_i(clk_i), .beat_i(beat9), .at_i(after_ports9_q), .word_o({ports10[15:0], unused_halves[15:0]})
  );
  qdc_crc #(.BYTES(5)) u_tail (
    .clk_i(clk_i), .bytes_i({protocol10_q, has_ports10_q ? ports10 : 32'd0}), .share_o(tail_share11)
  );

  always @(posedge clk_i) begin : flow
    addresses4_q <= six3 ? {~header3_q[TOP-64 -: 32], header3_q[TOP-96 -: 224]}
        : {192'd0, ~header3_q[TOP-96 -: 32], header3_q[TOP-128 -: 32]};
    addresses_share6_q <= shares5[127:96] ^ shares5[95:64] ^ shares5[63:32] ^ shares5[31:0];
    after_ports9_q <= at8 + 11'd1;
    protocol10_q <= protocol9_q;
    flow12_q <= ip11 ? ~(addresses_share11 ^ tail_share11) : 32'd0;
  end

  qdc_delay #(.WIDTH(32), .CYCLES(5)) u_share11 (
    .clk_i(clk_i), .value_i(addresses_share6_q), .value_o(addresses_share11)
  );
  qdc_delay #(.CYCLES(2)) u_ip11 (.clk_i(clk_i), .value_i(ip9), .value_o(ip11));
  qdc_delay #(.WIDTH(32), .CYCLES(CYCLES - 12)) u_flow (
    .clk_i(clk_i), .value_i(flow12_q), .value_o(flow_o)
  );
`endif
`ifdef QDC_PAYLOAD

  // ---- The payload ----

  reg [10:0] offset_at9_q, at10_q, payload_at11_q;
  reg udp10_q;
  wire [3:0] tcp_words10;
  wire [27:0] unused_tcp_bits;
  wire [BEAT_BITS-1:0] beat12;
  wire [32*PAYLOAD_WORDS-1:0] payload13;
  wire long_enough10 = udp10_q || tcp_words10 >= 4'd5;
  wire has_payload13;

  qdc_picker #(.DATA_BYTES(DATA_BYTES)) u_data_offset (
    .clk_i(clk_i), .beat_i(beat9), .at_i(offset_at9_q),
    .word_o({unused_tcp_bits[27:12], tcp_words10, unused_tcp_bits[11:0]})
  );
  qdc_delay #(.WIDTH(BEAT_BITS), .CYCLES(3)) u_beat12 (
    .clk_i(clk_i), .value_i(beat9), .value_o(beat12)
  );
  qdc_delay #(.CYCLES(3)) u_has_payload (
    .clk_i(clk_i), .value_i(has_ports10_q && long_enough10), .value_o(has_payload13)
  );

  generate
    for (i = 0; i < PAYLOAD_WORDS; i = i + 1) begin : gen_payload
      reg [10:0] at12_q;
      always @(posedge clk_i) at12_q <= payload_at11_q + {6'd0, PAYLOAD_AT[5*i +: 5]};
      qdc_picker #(.DATA_BYTES(DATA_BYTES)) u_word (
        .clk_i(clk_i), .beat_i(beat12), .at_i(at12_q), .word_o(payload13[32*i +: 32])
      );
    end
  endgenerate

  always @(posedge clk_i) begin : locate_payload
    offset_at9_q <= at8 + 11'd3;
    {at10_q, udp10_q} <= {at9_q, protocol9_q == UDP};
    // Until TCP's data offset has come, it counts as the least, so that no word is taken too soon.
    payload_at11_q <= at10_q + (udp10_q ? 11'd2 : long_enough10 ? {7'd0, tcp_words10} : 11'd5);
    payload_o <= has_payload13 ? payload13 : {32 * PAYLOAD_WORDS{1'b0}};
  end
`endif

endmodule

`default_nettype wire
