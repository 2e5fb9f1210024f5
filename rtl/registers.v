// The port's registers, on AXI4-Lite, one access at a time. Parameter words are staged in
// a RAM, and a commit hands them all to the core at one tick.
//
// After a reset it sweeps its memories to their first values, and commits. Only then does
// it answer the bus, and let frames in.

`timescale 1ns / 1ps
`default_nettype none

module qdc_registers #(
  parameter [63:0] TICK_STEP = 64'd0,
  parameter integer CLASSES = 1,
  parameter integer OUTCOMES = 3,
  parameter integer WORDS = 2,
`ifdef QDC_COUNTERS
  parameter integer COUNTERS = 1,
  parameter COUNTER_INDEX_BITS = 1,
`endif
  parameter REGION_BITS = 12,  // of an address within each of the four regions
  parameter CLASS_BITS = 1,
  parameter VALUE_BITS = 32,
  parameter PAGE_BITS = 1,
  parameter [64*CLASS_BITS-1:0] DSCP_MAP = 0,
  parameter OUTCOME_BITS = $clog2(OUTCOMES),
  parameter WORD_BITS = $clog2(WORDS)
) (
  input  wire clk_i,
  input  wire rst_i,
  output reg  open_o,

  input  wire [REGION_BITS+1:0] s_axil_awaddr,
  input  wire                   s_axil_awvalid,
  output wire                   s_axil_awready,
  input  wire [31:0]            s_axil_wdata,
  input  wire [3:0]             s_axil_wstrb,
  input  wire                   s_axil_wvalid,
  output wire                   s_axil_wready,
  output wire [1:0]             s_axil_bresp,
  output reg                    s_axil_bvalid,
  input  wire                   s_axil_bready,
  input  wire [REGION_BITS+1:0] s_axil_araddr,
  input  wire                   s_axil_arvalid,
  output reg                    s_axil_arready,
  output reg  [31:0]            s_axil_rdata,
  output wire [1:0]             s_axil_rresp,
  output reg                    s_axil_rvalid,
  input  wire                   s_axil_rready,

  input  wire                  is_ip_i,
  input  wire [5:0]            dscp_i,
  output reg  [CLASS_BITS-1:0] class_o,

  input  wire                    lost_i,
  input  wire                    bad_i,
  input  wire                    decided_i,
  input  wire [OUTCOME_BITS-1:0] decided_outcome_i,
  input  wire [CLASS_BITS-1:0]   decided_class_i,
  input  wire [PAGE_BITS:0]      free_pages_i,
`ifdef QDC_COUNTERS

  output wire [COUNTER_INDEX_BITS-1:0] counter_index_o,
  input  wire [47:0]                   counter_value_i,
`endif

  output wire [WORD_BITS-1:0]  word_o,
  input  wire [VALUE_BITS-1:0] first_value_i,  // of word_o, after a reset
  output reg                   committing_o,   // the core must get no event but these
  output reg                   set_valid_o,
  input  wire                  set_ready_i,
  output reg  [VALUE_BITS-1:0] set_value_o,
  output reg  [59:0]           tick_o          // of every event
);

  localparam [31:0] IDENTITY = 32'h71646301;
  localparam [1:0] PORT = 2'd0, STATISTICS = 2'd1, PARAMETERS = 2'd2;
  localparam [5:0] ID = 6'd0, COMMIT = 6'd1, STEP_LOW = 6'd2, STEP_HIGH = 6'd3, NOW_LOW = 6'd4, NOW_HIGH = 6'd5,
      DEFAULT_CLASS = 6'd6, FREE_PAGES = 6'd7, LOST = 6'd8, BAD = 6'd9;
  localparam PLACE_BITS = REGION_BITS - 2;
  localparam integer LAST_CLASS = CLASSES - 1, LAST_WORD = WORDS - 1;

  // ---- The access in hand ----

  reg idle_q, sweeping_q, writing_q, write_ready_q, refused_q;
  reg [2:0] stage_q;  // an access takes three cycles, for the RAMs
  reg [1:0] region_q;
  reg [PLACE_BITS-1:0] place_q;  // in 32-bit registers
  reg [31:0] data_q;
  reg whole_q;

  wire [31:0] place = {{32 - PLACE_BITS{1'b0}}, place_q};
  wire high = place_q[0];
  wire unused_bits = &{1'b0, s_axil_awaddr[1:0], s_axil_araddr[1:0]};

  assign {s_axil_awready, s_axil_wready} = {2{write_ready_q}};
  assign {s_axil_bresp, s_axil_rresp} = {2{refused_q, 1'b0}};
  assign word_o = place_q[1 +: WORD_BITS];

  reg is_port_q, is_dscp_q, is_outcome_q, is_class_q, is_word_q, fits_class_q;
`ifdef QDC_COUNTERS
  reg is_counter_q;
  assign counter_index_o = place_q[1 +: COUNTER_INDEX_BITS];
`endif

  always @(posedge clk_i) begin : decode
    is_port_q <= region_q == PORT && place <= {26'd0, BAD};
    is_dscp_q <= region_q == PORT && place >> 6 == 1;
    is_outcome_q <= region_q == STATISTICS && place < OUTCOMES;
    is_class_q <= region_q == STATISTICS && place >> 8 == 1 && (place & 255) >> 1 < CLASSES;
    is_word_q <= region_q == PARAMETERS && place >> 1 < WORDS;
`ifdef QDC_COUNTERS
    is_counter_q <= region_q == 2'd3 && place >> 1 < COUNTERS;
`endif
    fits_class_q <= data_q < CLASSES;
  end

  wire [5:0] name = place_q[5:0];
  wire writable = whole_q && (is_word_q || is_dscp_q && fits_class_q
      || is_port_q && (name == COMMIT || name == STEP_LOW || name == STEP_HIGH || name == DEFAULT_CLASS && fits_class_q));
  wire readable = is_port_q || is_dscp_q || is_outcome_q || is_class_q
`ifdef QDC_COUNTERS
      || is_counter_q
`endif
      || is_word_q;
  wire writes = stage_q[2] && writing_q && !refused_q;
  wire commits = writes && is_port_q && name == COMMIT && data_q[0];

  // ---- Time ----

  reg [63:0] staged_step_q, step_q;
  wire [59:0] now;

  qdc_ticker u_ticker (.clk_i(clk_i), .rst_i(rst_i), .step_i(step_q), .now_o(now));

  always @(posedge clk_i) begin : clock
    if (writes && is_port_q && name == STEP_LOW) staged_step_q[31:0] <= data_q;
    if (writes && is_port_q && name == STEP_HIGH) staged_step_q[63:32] <= data_q;
    if (committing_o) step_q <= staged_step_q;
    if (!committing_o) tick_o <= now;
    if (rst_i) {staged_step_q, step_q, tick_o} <= {TICK_STEP, 64'd0, 60'd0};
  end

  // ---- Classes ----

  (* ram_style = "distributed" *) reg [CLASS_BITS-1:0] classes_q [0:63];
  reg [CLASS_BITS-1:0] default_class_q;

  always @(posedge clk_i) begin : classes
    if (sweeping_q || writes && is_dscp_q) begin
      classes_q[name] <= sweeping_q ? DSCP_MAP[name*CLASS_BITS +: CLASS_BITS] : data_q[CLASS_BITS-1:0];
    end
    if (writes && is_port_q && name == DEFAULT_CLASS) default_class_q <= data_q[CLASS_BITS-1:0];
    if (rst_i) default_class_q <= LAST_CLASS[CLASS_BITS-1:0];
    class_o <= is_ip_i ? classes_q[dscp_i] : default_class_q;
  end

  // ---- Statistics ----

  reg [31:0] lost_q, bad_q;
  wire [31:0] outcome_count, class_count;

  always @(posedge clk_i) begin : refusals
    if (lost_i) lost_q <= lost_q + 32'd1;
    if (bad_i) bad_q <= bad_q + 32'd1;
    if (rst_i) {lost_q, bad_q} <= 64'd0;
  end

  qdc_tally #(.INDEX_BITS(OUTCOME_BITS)) u_outcomes (
    .clk_i(clk_i),
    .clear_i(sweeping_q),
    .add_i(decided_i),
    .add_index_i(decided_outcome_i),
    .read_index_i(place_q[OUTCOME_BITS-1:0]),
    .count_o(outcome_count)
  );

  qdc_tally #(.INDEX_BITS(CLASS_BITS + 1)) u_classes (
    .clk_i(clk_i),
    .clear_i(sweeping_q),
    .add_i(decided_i),
    .add_index_i({decided_class_i, |decided_outcome_i}),
    .read_index_i(place_q[CLASS_BITS:0]),
    .count_o(class_count)
  );

  // ---- Parameter words ----

  wire [VALUE_BITS-1:0] stored;
  wire [63:0] staged = {{64 - VALUE_BITS{1'b0}}, set_value_o};
  wire [63:0] rewritten = high ? {data_q, staged[31:0]} : {staged[63:32], data_q};
  wire unused_value_bits = &{1'b0, rewritten[63:VALUE_BITS]};

  qdc_ram #(.WORDS(WORDS), .WIDTH(VALUE_BITS)) u_words (
    .clk_i(clk_i),
    .write_i(sweeping_q && place >> 1 < WORDS || writes && is_word_q),
    .write_address_i(word_o),
    .write_data_i(sweeping_q ? first_value_i : rewritten[VALUE_BITS-1:0]),
    .read_address_i(word_o),
    .read_data_o(stored)
  );

  always @(posedge clk_i) set_value_o <= stored;

  // ---- Reads ----

  // Reading the low half of a wide value keeps its high half for the next read.
  reg [31:0] kept_q, port_value_q, table_value_q;

  always @(posedge clk_i) begin : reads
    case (name)
      ID: port_value_q <= IDENTITY;
      STEP_LOW: port_value_q <= staged_step_q[31:0];
      STEP_HIGH: port_value_q <= staged_step_q[63:32];
      NOW_LOW: port_value_q <= now[31:0];
      NOW_HIGH: port_value_q <= kept_q;
      DEFAULT_CLASS: port_value_q <= {{32 - CLASS_BITS{1'b0}}, default_class_q};
      FREE_PAGES: port_value_q <= {{31 - PAGE_BITS{1'b0}}, free_pages_i};
      LOST: port_value_q <= lost_q;
      BAD: port_value_q <= bad_q;
      default: port_value_q <= 32'd0;
    endcase
    table_value_q <= is_dscp_q ? {{32 - CLASS_BITS{1'b0}}, classes_q[name]} : is_outcome_q ? outcome_count : class_count;
    if (stage_q[1] && !writing_q && is_port_q && name == NOW_LOW) kept_q <= {4'd0, now[59:32]};
`ifdef QDC_COUNTERS
    if (stage_q[2] && !writing_q && is_counter_q && !high) kept_q <= {16'd0, counter_value_i[47:32]};
`endif
    if (rst_i) kept_q <= 32'd0;
    if (stage_q[2]) begin
      s_axil_rdata <= refused_q ? 32'd0 : is_port_q ? port_value_q
          : is_word_q ? (high ? staged[63:32] : staged[31:0])
`ifdef QDC_COUNTERS
          : is_counter_q ? (high ? kept_q : counter_value_i[31:0])
`endif
          : table_value_q;
    end
  end

  // ---- The order of things ----

  wire starts_write = idle_q && s_axil_awvalid && s_axil_wvalid && !(writing_q && s_axil_arvalid);
  wire starts_read = idle_q && s_axil_arvalid && !starts_write;
  wire swept = sweeping_q && &place_q;
  reg [1:0] fetching_q;  // the word to commit
  reg taken_q;

  always @(posedge clk_i) begin : order
    write_ready_q <= starts_write;
    s_axil_arready <= starts_read;
    stage_q <= {stage_q[1:0], starts_write || starts_read};
    if (starts_write || starts_read) begin
      idle_q <= 1'b0;
      writing_q <= starts_write;
      {region_q, place_q} <= starts_write ? s_axil_awaddr[REGION_BITS+1:2] : s_axil_araddr[REGION_BITS+1:2];
      data_q <= s_axil_wdata;
      whole_q <= &s_axil_wstrb;
    end
    if (stage_q[1]) refused_q <= writing_q ? !writable : !readable;
    if (stage_q[2]) {s_axil_bvalid, s_axil_rvalid} <= {writing_q && !commits, !writing_q};
    if (s_axil_bvalid && s_axil_bready || s_axil_rvalid && s_axil_rready) begin
      {s_axil_bvalid, s_axil_rvalid, idle_q} <= 3'b001;
    end

    if (sweeping_q) place_q <= place_q + 1'b1;
    if (swept || commits) {sweeping_q, committing_o, place_q} <= {2'b01, {PLACE_BITS{1'b0}}};

    // A commit is answered when the core has its last word.
    taken_q <= set_valid_o && set_ready_i;
    fetching_q <= {fetching_q[0], swept || commits || taken_q && word_o != LAST_WORD[WORD_BITS-1:0]};
    set_valid_o <= fetching_q[1] || set_valid_o && !set_ready_i;
    if (taken_q) place_q <= place_q + {{PLACE_BITS - 2{1'b0}}, 2'd2};
    if (taken_q && word_o == LAST_WORD[WORD_BITS-1:0]) begin
      {committing_o, open_o, s_axil_bvalid, idle_q} <= {2'b01, open_o, !open_o};
    end

    if (rst_i) begin
      {idle_q, open_o, write_ready_q, s_axil_arready, s_axil_bvalid, s_axil_rvalid, writing_q, refused_q} <= 8'd0;
      {committing_o, set_valid_o, taken_q, fetching_q, stage_q} <= 8'd0;
      {sweeping_q, place_q} <= {1'b1, {PLACE_BITS{1'b0}}};
    end
  end

endmodule

`default_nettype wire
