// Follows each stored frame: it offers the frame to the core, and has the store send or free it
// when the core has decided. A frame's tag is its first page.

`timescale 1ns / 1ps
`default_nettype none

module qdc_frames #(
  parameter LENGTH_BITS = 14,
  parameter CLASS_BITS = 1,
  parameter OUTCOME_BITS = 2,
`ifdef QDC_FIELDS
  parameter FIELD_BITS = 1,
`endif
`ifdef QDC_NOTE
  parameter NOTE_BITS = 1,
`endif
  parameter PAGES = 2,
  parameter DESCRIBE_CYCLES = 2,  // from ended_i to the frame's class, at least 2
  parameter ARRIVALS = 32,        // the most frames that wait for the core
  parameter integer SENDS = 32,   // the most frames that are decided and not yet out
  parameter PAGE_BITS = $clog2(PAGES)
) (
  input  wire clk_i,
  input  wire rst_i,

  output wire                   arrival_room_o,
  input  wire                   ended_i,
  input  wire                   flawed_i,
  input  wire                   overflowed_i,
  input  wire [PAGE_BITS-1:0]   first_page_i,
  input  wire [LENGTH_BITS-1:0] stored_length_i,  // 0 if it has no page

  // DESCRIBE_CYCLES later.
`ifdef QDC_FIELDS
  input  wire [FIELD_BITS-1:0] frame_fields_i,  // for the core
`endif
`ifdef QDC_NOTE
  input  wire [NOTE_BITS-1:0]  frame_note_i,    // for the way out
`endif
  input  wire [CLASS_BITS-1:0] frame_class_i,
`ifdef QDC_EXTERNAL

  // The memory has answered every write of the next frame that has a page.
  input  wire written_i,
  input  wire write_failed_i,
  output wire written_ready_o,
  output reg  write_error_o,
`endif

  output wire                   arrival_valid_o,
  input  wire                   arrival_ready_i,
  output wire [PAGE_BITS-1:0]   arrival_page_o,
  output wire [LENGTH_BITS-1:0] arrival_length_o,
`ifdef QDC_FIELDS
  output wire [FIELD_BITS-1:0]  arrival_fields_o,
`endif
  output wire [CLASS_BITS-1:0]  arrival_class_o,

  input  wire                    decision_valid_i,
  output reg                     decision_ready_o,
  input  wire [PAGE_BITS-1:0]    decision_page_i,
  input  wire [OUTCOME_BITS-1:0] decision_outcome_i,

  // Two cycles after a decision is taken.
  output reg                    decided_o,
  output reg                    send_o,
  output reg [OUTCOME_BITS-1:0] decided_outcome_o,
  output reg [PAGE_BITS-1:0]    decided_page_o,
  output reg [LENGTH_BITS-1:0]  decided_length_o,
`ifdef QDC_NOTE
  output reg [NOTE_BITS-1:0]    decided_note_o,
`endif
  output reg [CLASS_BITS-1:0]   decided_class_o,

  input  wire                   free_room_i,
  output reg                    free_o,
  output reg  [PAGE_BITS-1:0]   freed_page_o,
  output reg  [LENGTH_BITS-1:0] freed_length_o,

  input  wire out_i,  // the store gives a beat
  input  wire out_last_i,
  output reg  crowded_o,  // the store has fallen behind the decisions

  // For the statistics.
  output reg lost_o,
  output reg bad_o
);

  // ---- A frame that has ended waits for its description ----

  reg [DESCRIBE_CYCLES-1:0] ended_q;
  wire flawed, overflowed;
  wire [PAGE_BITS-1:0] page;
  wire [LENGTH_BITS-1:0] length;
  wire described = ended_q[DESCRIBE_CYCLES-1];

  qdc_delay #(.WIDTH(2 + PAGE_BITS + LENGTH_BITS), .CYCLES(DESCRIBE_CYCLES)) u_ended (
    .clk_i(clk_i),
    .value_i({flawed_i, overflowed_i, first_page_i, stored_length_i}),
    .value_o({flawed, overflowed, page, length})
  );

  reg has_pages_q, refused_q;
  reg [PAGE_BITS-1:0] page_q;
  reg [LENGTH_BITS-1:0] length_q;
  reg [CLASS_BITS-1:0] class_q;

  always @(posedge clk_i) begin : description
    ended_q <= {ended_q[DESCRIBE_CYCLES-2:0], ended_i};
    has_pages_q <= described && length != {LENGTH_BITS{1'b0}};
    refused_q <= flawed || overflowed;
    lost_o <= described && overflowed && !flawed;
    bad_o <= described && flawed;
    {page_q, length_q, class_q} <= {page, length, frame_class_i};
    if (rst_i) {ended_q, has_pages_q, lost_o, bad_o} <= {DESCRIBE_CYCLES + 3{1'b0}};
  end

  // ---- Arrivals. A frame that the core must not see comes this way too, to give back its pages ----

  wire head_valid, head_refused, head_ready;

`ifdef QDC_FIELDS
  reg [FIELD_BITS-1:0] fields_q;
  always @(posedge clk_i) fields_q <= frame_fields_i;

  localparam ARRIVAL_BITS = 1 + PAGE_BITS + LENGTH_BITS + CLASS_BITS + FIELD_BITS;
`else
  localparam ARRIVAL_BITS = 1 + PAGE_BITS + LENGTH_BITS + CLASS_BITS;
`endif

  qdc_relay #(.WIDTH(ARRIVAL_BITS), .DEPTH(ARRIVALS), .SLACK(DESCRIBE_CYCLES + 5)) u_arrivals (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(has_pages_q),
`ifdef QDC_FIELDS
    .data_i({refused_q, page_q, length_q, class_q, fields_q}),
    .data_o({head_refused, arrival_page_o, arrival_length_o, arrival_class_o, arrival_fields_o}),
`else
    .data_i({refused_q, page_q, length_q, class_q}),
    .data_o({head_refused, arrival_page_o, arrival_length_o, arrival_class_o}),
`endif
    .room_o(arrival_room_o),
    .valid_o(head_valid),
    .ready_i(head_ready)
  );

  reg drop_q;
`ifdef QDC_EXTERNAL
  wire whole = head_valid && written_i;
  wire refused = head_refused || write_failed_i;
`else
  wire whole = head_valid;
  wire refused = head_refused;
`endif
  wire frees_refused = whole && refused && free_room_i && !drop_q;

  assign arrival_valid_o = whole && !refused;
  assign head_ready = arrival_valid_o && arrival_ready_i || frees_refused;
`ifdef QDC_EXTERNAL
  assign written_ready_o = head_ready;

  always @(posedge clk_i) write_error_o <= frees_refused && !head_refused && !rst_i;
`endif

  // ---- Decisions ----

`ifdef QDC_NOTE
  reg [NOTE_BITS-1:0] note_q;
  always @(posedge clk_i) note_q <= frame_note_i;

  localparam KEPT_BITS = LENGTH_BITS + CLASS_BITS + NOTE_BITS;
  wire [KEPT_BITS-1:0] to_keep = {length_q, class_q, note_q};
`else
  localparam KEPT_BITS = LENGTH_BITS + CLASS_BITS;
  wire [KEPT_BITS-1:0] to_keep = {length_q, class_q};
`endif
  wire [KEPT_BITS-1:0] kept;

  qdc_ram #(.WORDS(PAGES), .WIDTH(KEPT_BITS)) u_descriptions (
    .clk_i(clk_i),
    .write_i(has_pages_q),
    .write_address_i(page_q),
    .write_data_i(to_keep),
    .read_address_i(decision_page_i),
    .read_data_o(kept)
  );

  localparam UNSENT_BITS = $clog2(SENDS) + 1;
  // Four decisions can be on their way to the count when decision_ready_o falls.
  localparam integer CROWD = SENDS / 2, FULL = SENDS - 5;

  reg fetching_q, left_q;
  reg [OUTCOME_BITS-1:0] outcome_q;
  reg [PAGE_BITS-1:0] fetched_page_q;
  reg [UNSENT_BITS-1:0] unsent_q;

  always @(posedge clk_i) begin : decision
    fetching_q <= decision_valid_i && decision_ready_o;
    outcome_q <= decision_outcome_i;
    fetched_page_q <= decision_page_i;

    decided_o <= fetching_q;
    send_o <= fetching_q && outcome_q == {OUTCOME_BITS{1'b0}};
    drop_q <= fetching_q && outcome_q != {OUTCOME_BITS{1'b0}};
    decided_outcome_o <= outcome_q;
    decided_page_o <= fetched_page_q;
`ifdef QDC_NOTE
    {decided_length_o, decided_class_o, decided_note_o} <= kept;
`else
    {decided_length_o, decided_class_o} <= kept;
`endif

    free_o <= drop_q || frees_refused;
    {freed_page_o, freed_length_o} <= drop_q ? {decided_page_o, decided_length_o} : {arrival_page_o, arrival_length_o};

    left_q <= out_i && out_last_i;
    unsent_q <= unsent_q + {{UNSENT_BITS - 1{left_q && !send_o}}, left_q != send_o};
    crowded_o <= unsent_q >= CROWD[UNSENT_BITS-1:0];
    decision_ready_o <= free_room_i && unsent_q < FULL[UNSENT_BITS-1:0];
    if (rst_i) begin
      {fetching_q, decided_o, send_o, drop_q, free_o, left_q, crowded_o, decision_ready_o} <= 8'd0;
      unsent_q <= {UNSENT_BITS{1'b0}};
    end
  end

endmodule

`default_nettype wire
