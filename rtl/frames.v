// The frames' side of a port. It stores each frame, offers it to the core, and sends or frees
// it when the core has decided. A frame's tag is its first page.

`timescale 1ns / 1ps
`default_nettype none

module qdc_frames #(
  parameter DATA_BYTES = 8,  // 8, 16, 32 or 64
  parameter PAGES = 2,       // of 64 bytes
  parameter LENGTH_BITS = 14,
  parameter CLASS_BITS = 1,
  parameter OUTCOME_BITS = 2,
  parameter PAGE_BITS = $clog2(PAGES)
) (
  input  wire clk_i,
  input  wire rst_i,
  input  wire open_i,  // frames may come in

  input  wire [DATA_BYTES*8-1:0] s_axis_tdata,
  input  wire [DATA_BYTES-1:0]   s_axis_tkeep,
  input  wire                    s_axis_tlast,
  input  wire                    s_axis_tuser,
  input  wire                    s_axis_tvalid,
  output reg                     s_axis_tready,

  output wire [DATA_BYTES*8-1:0] m_axis_tdata,
  output wire [DATA_BYTES-1:0]   m_axis_tkeep,
  output wire                    m_axis_tlast,
  output wire                    m_axis_tvalid,
  input  wire                    m_axis_tready,

  // A class follows its DSCP by a cycle.
  output wire                  is_ip_o,
  output wire [5:0]            dscp_o,
  input  wire [CLASS_BITS-1:0] class_i,

  output wire                   arrival_valid_o,
  input  wire                   arrival_ready_i,
  output wire [PAGE_BITS-1:0]   arrival_page_o,
  output wire [LENGTH_BITS-1:0] arrival_length_o,
  output wire [CLASS_BITS-1:0]  arrival_class_o,
  output reg                    hold_o,  // the output has fallen behind

  input  wire                    decision_valid_i,
  output reg                     decision_ready_o,
  input  wire [PAGE_BITS-1:0]    decision_page_i,
  input  wire [OUTCOME_BITS-1:0] decision_outcome_i,

  // For the statistics.
  output reg                     lost_o,
  output reg                     bad_o,
  output reg                     decided_o,
  output reg  [OUTCOME_BITS-1:0] decided_outcome_o,
  output reg  [CLASS_BITS-1:0]   decided_class_o,
  output reg  [PAGE_BITS:0]      free_pages_o
);

  localparam BYTE_BITS = $clog2(DATA_BYTES);
  localparam ADDRESS_BITS = PAGE_BITS + 6 - BYTE_BITS;
  localparam integer ALL_PAGES = PAGES;
  // With so many frames decided and not yet out, the link counts as blocked.
  localparam [5:0] BEHIND = 6'd4;

  // ---- Pages ----

  wire take_page;
  wire [PAGE_BITS-1:0] free_page;
  reg give_q;
  reg [PAGE_BITS-1:0] given_q;

  qdc_free_list #(.SLOTS(PAGES)) u_pages (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .take_i(take_page),
    .slot_o(free_page),
    .give_i(give_q),
    .given_i(given_q)
  );

  reg page_free_q;
  wire [PAGE_BITS:0] with_given = free_pages_o + {{PAGE_BITS{1'b0}}, give_q};
  wire [PAGE_BITS:0] with_taken = free_pages_o - {{PAGE_BITS{1'b0}}, !give_q};

  always @(posedge clk_i) begin : free_count
    free_pages_o <= take_page ? with_taken : with_given;
    page_free_q <= give_q || |free_pages_o[PAGE_BITS:1] || free_pages_o[0] && !take_page;
    if (rst_i) free_pages_o <= ALL_PAGES[PAGE_BITS:0];
  end

  // ---- In ----

  wire write, link, received, lost, bad;
  wire [ADDRESS_BITS-1:0] write_address;
  wire [DATA_BYTES*8-1:0] write_data;
  wire [PAGE_BITS-1:0] previous_page, page, first_page;
  wire [LENGTH_BITS-1:0] length;

  qdc_receiver #(.DATA_BYTES(DATA_BYTES), .PAGE_BITS(PAGE_BITS), .LENGTH_BITS(LENGTH_BITS)) u_receiver (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .beat_i(s_axis_tvalid && s_axis_tready),
    .data_i(s_axis_tdata),
    .keep_i(s_axis_tkeep),
    .last_i(s_axis_tlast),
    .bad_i(s_axis_tuser),
    .page_free_i(page_free_q),
    .page_i(free_page),
    .take_page_o(take_page),
    .write_o(write),
    .write_address_o(write_address),
    .write_data_o(write_data),
    .link_o(link),
    .previous_page_o(previous_page),
    .page_o(page),
    .frame_o(received),
    .first_page_o(first_page),
    .length_o(length),
    .lost_o(lost),
    .bad_o(bad),
    .is_ip_o(is_ip_o),
    .dscp_o(dscp_o)
  );

  // The frame whose class has just been looked up.
  reg good_q, refused_q;
  reg [PAGE_BITS-1:0] first_page_q;
  reg [LENGTH_BITS-1:0] length_q;
  wire arrival_room, refusal_room;

  always @(posedge clk_i) begin : classified
    good_q <= received && !lost && !bad;
    refused_q <= received && (lost || bad) && length != {LENGTH_BITS{1'b0}};
    lost_o <= received && lost;
    bad_o <= received && bad;
    first_page_q <= first_page;
    length_q <= length;
    s_axis_tready <= open_i && arrival_room && refusal_room;
    if (rst_i) {good_q, refused_q, lost_o, bad_o, s_axis_tready} <= 5'b0;
  end

  qdc_relay #(.WIDTH(PAGE_BITS + LENGTH_BITS + CLASS_BITS), .SLACK(5'd6)) u_arrivals (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(good_q),
    .data_i({first_page_q, length_q, class_i}),
    .room_o(arrival_room),
    .valid_o(arrival_valid_o),
    .ready_i(arrival_ready_i),
    .data_o({arrival_page_o, arrival_length_o, arrival_class_o})
  );

  // Frames that the core never sees still have pages to give back.
  wire refusal_valid, refusal_ready;
  wire [PAGE_BITS-1:0] refusal_page;
  wire [LENGTH_BITS-1:0] refusal_length;

  qdc_relay #(.WIDTH(PAGE_BITS + LENGTH_BITS), .SLACK(5'd6)) u_refusals (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(refused_q),
    .data_i({first_page_q, length_q}),
    .room_o(refusal_room),
    .valid_o(refusal_valid),
    .ready_i(refusal_ready),
    .data_o({refusal_page, refusal_length})
  );

  // ---- Decisions ----

  wire [LENGTH_BITS+CLASS_BITS-1:0] description;

  qdc_ram #(.WORDS(PAGES), .WIDTH(LENGTH_BITS + CLASS_BITS)) u_descriptions (
    .clk_i(clk_i),
    .write_i(good_q),
    .write_address_i(first_page_q),
    .write_data_i({length_q, class_i}),
    .read_address_i(decision_page_i),
    .read_data_o(description)
  );

  reg fetching_q, send_q, drop_q;
  reg [OUTCOME_BITS-1:0] outcome_q;
  reg [PAGE_BITS-1:0] fetched_page_q, decided_page_q;
  reg [LENGTH_BITS-1:0] decided_length_q;
  wire send_room, drop_room;

  assign refusal_ready = drop_room && !drop_q;

  always @(posedge clk_i) begin : decision
    fetching_q <= decision_valid_i && decision_ready_o;
    outcome_q <= decision_outcome_i;
    fetched_page_q <= decision_page_i;

    decided_o <= fetching_q;
    send_q <= fetching_q && outcome_q == {OUTCOME_BITS{1'b0}};
    drop_q <= fetching_q && outcome_q != {OUTCOME_BITS{1'b0}};
    decided_outcome_o <= outcome_q;
    decided_page_q <= fetched_page_q;
    {decided_length_q, decided_class_o} <= description;

    decision_ready_o <= send_room && drop_room;
    if (rst_i) {fetching_q, decided_o, send_q, drop_q, decision_ready_o} <= 5'b0;
  end

  // ---- Out ----

  wire out_room, reads, reads_last, sender_frees;
  wire [PAGE_BITS-1:0] read_page;
  wire [5:0] read_offset, last_byte;

  qdc_chain #(.PAGES(PAGES), .STEP_BYTES(DATA_BYTES), .LENGTH_BITS(LENGTH_BITS), .SLACK(5'd4)) u_sender (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .link_i(link),
    .previous_page_i(previous_page),
    .page_i(page),
    .frame_i(send_q),
    .first_page_i(decided_page_q),
    .length_i(decided_length_q),
    .room_o(send_room),
    .go_i(out_room),
    .step_o(reads),
    .page_o(read_page),
    .offset_o(read_offset),
    .last_o(reads_last),
    .last_byte_o(last_byte),
    .frees_o(sender_frees)
  );

  // A beat takes three cycles to come out of the memory.
  wire [PAGE_BITS+5:0] read_byte = {read_page, read_offset};
  wire [DATA_BYTES*8-1:0] read_data;
  reg [ADDRESS_BITS-1:0] read_address_q;
  reg [2:0] reading_q, reading_last_q;
  reg [BYTE_BITS-1:0] last_byte_q, later_last_byte_q;
  reg [DATA_BYTES*8-1:0] out_data_q;
  reg [DATA_BYTES-1:0] out_keep_q;

  qdc_ram #(.WORDS(PAGES * 64 / DATA_BYTES), .WIDTH(DATA_BYTES * 8)) u_memory (
    .clk_i(clk_i),
    .write_i(write),
    .write_address_i(write_address),
    .write_data_i(write_data),
    .read_address_i(read_address_q),
    .read_data_o(read_data)
  );

  always @(posedge clk_i) begin : read_out
    read_address_q <= read_byte[PAGE_BITS+5:BYTE_BITS];
    reading_q <= rst_i ? 3'b000 : {reading_q[1:0], reads};
    reading_last_q <= {reading_last_q[1:0], reads_last};
    last_byte_q <= last_byte[BYTE_BITS-1:0] | {BYTE_BITS{!reads_last}};
    later_last_byte_q <= last_byte_q;
    out_data_q <= read_data;
    out_keep_q <= ~({{DATA_BYTES - 1{1'b1}}, 1'b0} << later_last_byte_q);
  end

  qdc_relay #(.WIDTH(DATA_BYTES * 9 + 1), .SLACK(5'd4)) u_out (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(reading_q[2]),
    .data_i({reading_last_q[2], out_keep_q, out_data_q}),
    .room_o(out_room),
    .valid_o(m_axis_tvalid),
    .ready_i(m_axis_tready),
    .data_o({m_axis_tlast, m_axis_tkeep, m_axis_tdata})
  );

  reg [5:0] unsent_q;
  reg left_q;

  always @(posedge clk_i) begin : back_pressure
    left_q <= m_axis_tvalid && m_axis_tready && m_axis_tlast && !rst_i;
    unsent_q <= rst_i ? 6'd0 : unsent_q + {5'd0, send_q} - {5'd0, left_q};
    hold_o <= unsent_q >= BEHIND && !rst_i;
  end

  // ---- Dropped frames have a walker of their own, so a blocked output doesn't stop the input ----

  reg sender_freed_q;
  reg [PAGE_BITS-1:0] sent_page_q;
  wire dropper_frees;
  wire [PAGE_BITS-1:0] dropped_page;
  wire [13:0] unused_by_dropper;
  wire unused_bits = &{1'b0, read_byte[BYTE_BITS-1:0], last_byte};

  qdc_chain #(.PAGES(PAGES), .STEP_BYTES(64), .LENGTH_BITS(LENGTH_BITS), .SLACK(5'd4)) u_dropper (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .link_i(link),
    .previous_page_i(previous_page),
    .page_i(page),
    .frame_i(drop_q || refusal_valid && drop_room),
    .first_page_i(drop_q ? decided_page_q : refusal_page),
    .length_i(drop_q ? decided_length_q : refusal_length),
    .room_o(drop_room),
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
