// The port's registers. After a reset it sweeps its memories to their first values, and commits.
// Only then does it answer an access, and let frames in.
//
// An access that must wait for a commit does so for at most PATIENCE cycles, so it ends whatever
// the core and the streams do.

`timescale 1ns / 1ps
`default_nettype none

module qdc_registers #(
  parameter [63:0] TICK_STEP = 64'd0,
  parameter [31:0] CLOCK_HZ = 32'd0,
  parameter [31:0] LAYOUT = 32'd0,
  parameter [31:0] PAGE_BYTES = 32'd64,
  parameter integer PATIENCE = 256,
  parameter integer CLASSES = 1,
  parameter integer OUTCOMES = 3,
  parameter integer WORDS = 2,
`ifdef QDC_COUNTERS
  parameter integer COUNTERS = 1,
  parameter COUNTER_INDEX_BITS = 1,
`endif
  parameter integer SETTLE = 4,  // the cycles that the slowest value takes to follow its address
  parameter integer SWEEP = 64,  // the places that cover every memory
  parameter REGION_BITS = 12,    // of an address within each of the four regions
  parameter CLASS_BITS = 1,
  parameter PAGE_BITS = 1,
`ifdef QDC_DSCP
  parameter [64*CLASS_BITS-1:0] DSCP_MAP = 0,
`endif
  parameter OUTCOME_BITS = $clog2(OUTCOMES),
  parameter WORD_BITS = $clog2(WORDS)
) (
  input  wire clk_i,
  input  wire rst_i,
  output reg  open_o,

  input  wire                   asked_i,
  input  wire                   access_writes_i,
  input  wire                   access_whole_i,
  input  wire [REGION_BITS-1:0] access_place_i,
  input  wire [31:0]            access_data_i,
  output reg                    answers_o,
  output reg                    refused_o,
  output reg  [31:0]            answer_o,
`ifdef QDC_DSCP

  // A class follows its code point by a cycle.
  input  wire                  is_ip_i,
  input  wire [5:0]            code_point_i,
  output reg  [CLASS_BITS-1:0] dscp_class_o,
`endif

  input  wire                    lost_i,
  input  wire                    bad_i,
`ifdef QDC_EXTERNAL
  input  wire                    write_error_i,
  input  wire                    read_error_i,
`endif
  input  wire                    decided_i,
  input  wire [OUTCOME_BITS-1:0] decided_outcome_i,
  input  wire [CLASS_BITS-1:0]   decided_class_i,
  input  wire [PAGE_BITS:0]      free_pages_i,
`ifdef QDC_COUNTERS

  output wire [COUNTER_INDEX_BITS-1:0] counter_index_o,
  input  wire [47:0]                   counter_value_i,
`endif

  output wire [WORD_BITS-1:0] word_o,
  output wire                 word_high_o,
  output reg  [31:0]          written_data_o,
  input  wire [31:0]          staged_half_i,
  input  wire                 word_fits_i,
  output wire                 word_store_o,
  output wire                 word_reset_o,
  output wire                 commit_o,
  input  wire                 committing_i,
  input  wire                 committed_i,

  output reg  [63:0] step_o,
  input  wire [59:0] now_i
);

  localparam [31:0] IDENTITY = 32'h71646301;
  localparam [1:0] PORT = 2'd0, STATISTICS = 2'd1, PARAMETERS = 2'd2;
  // The places at the start of the port's region. Those of wide values are the low halves'.
  localparam [4:0] ID = 5'd0, COMMIT = 5'd1, STEP_LOW = 5'd2, STEP_HIGH = 5'd3, NOW = 5'd4, DEFAULT_CLASS = 5'd6,
      FREE_PAGES = 5'd7, LOST = 5'd8, BAD = 5'd9, LAYOUT_AT = 5'd16, CLOCK_HZ_AT = 5'd17, PAGE_BYTES_AT = 5'd18,
      LOST_64 = 5'd20, BAD_64 = 5'd22;
`ifdef QDC_EXTERNAL
  localparam [4:0] WRITE_ERRORS = 5'd24, READ_ERRORS = 5'd26;
`endif
  localparam PLACE_BITS = REGION_BITS - 2, WAIT_BITS = $clog2(PATIENCE + 1);
  localparam integer LAST_PLACE = SWEEP - 1;

  localparam [2:0] SWEEPING = 3'd0, OPENING = 3'd1, IDLE = 3'd2, DECODING = 3'd3, QUEUED = 3'd4, ACTING = 3'd5,
      COMMITTING = 3'd6, ANSWERING = 3'd7;

  // ---- The access in hand ----

  reg [2:0] state_q;
  reg writing_q, whole_q;
  reg [1:0] region_q;
  reg [PLACE_BITS-1:0] place_q;  // in 32-bit registers

  wire sweeping = state_q == SWEEPING;
  wire [31:0] place = {{32 - PLACE_BITS{1'b0}}, place_q};
  wire [4:0] name = place_q[4:0];
  wire [4:0] pair = {name[4:1], 1'b0};
  wire high = place_q[0];
  // The totals of 64 bits are in the upper half of the first 4 KiB of a region.
  wire upper = place >> 9 == 1;

  assign word_o = place_q[1 +: WORD_BITS];
  assign word_high_o = high;

  reg is_port_q, is_outcome_q, is_class_q, is_word_q, is_total_q;
`ifdef QDC_DSCP
  reg is_dscp_q, fits_class_q;
`endif
`ifdef QDC_COUNTERS
  reg is_counter_q;
  assign counter_index_o = place_q[1 +: COUNTER_INDEX_BITS];
`endif

  always @(posedge clk_i) begin : decode
    is_port_q <= region_q == PORT && place >> 5 == 0;
    is_outcome_q <= region_q == STATISTICS && place < OUTCOMES
        || region_q == PORT && upper && (place & 511) >> 1 < OUTCOMES;
    is_class_q <= region_q == STATISTICS
        && (upper ? (place & 511) >> 2 < CLASSES : place >> 8 == 1 && (place & 255) >> 1 < CLASSES);
    is_total_q <= upper;
    is_word_q <= region_q == PARAMETERS && place >> 1 < WORDS;
`ifdef QDC_DSCP
    is_dscp_q <= region_q == PORT && place >> 6 == 1;
    fits_class_q <= written_data_o < CLASSES;
`endif
`ifdef QDC_COUNTERS
    is_counter_q <= region_q == 2'd3 && place >> 1 < COUNTERS;
`endif
  end

  reg writes_q;  // the access is a write that has been accepted, and acts in this cycle
  wire writes_port = writes_q && is_port_q;
  wire is_commit = is_port_q && name == COMMIT;
  wire is_staged = is_word_q || is_port_q && pair == STEP_LOW;

  assign word_store_o = writes_q && is_word_q;
  assign word_reset_o = sweeping && high && place >> 1 < WORDS;
  assign commit_o = writes_q && is_commit && written_data_o[0] || sweeping && place_q == LAST_PLACE[PLACE_BITS-1:0];

  // ---- Time ----

  reg [63:0] staged_step_q;

  always @(posedge clk_i) begin : clock
    if (writes_port && name == STEP_LOW) staged_step_q[31:0] <= written_data_o;
    if (writes_port && name == STEP_HIGH) staged_step_q[63:32] <= written_data_o;
    if (committed_i) step_o <= staged_step_q;
    if (rst_i) {staged_step_q, step_o} <= {TICK_STEP, 64'd0};
  end
`ifdef QDC_DSCP

  // ---- Classes ----

  localparam integer LAST_CLASS = CLASSES - 1;

  (* ram_style = "distributed" *) reg [CLASS_BITS-1:0] classes_q [0:63];
  reg [CLASS_BITS-1:0] default_class_q;
  wire [5:0] code = place_q[5:0];

  always @(posedge clk_i) begin : classes
    if (sweeping || writes_q && is_dscp_q) begin
      classes_q[code] <= sweeping ? DSCP_MAP[code*CLASS_BITS +: CLASS_BITS] : written_data_o[CLASS_BITS-1:0];
    end
    if (writes_port && name == DEFAULT_CLASS) default_class_q <= written_data_o[CLASS_BITS-1:0];
    if (rst_i) default_class_q <= LAST_CLASS[CLASS_BITS-1:0];
    dscp_class_o <= is_ip_i ? classes_q[code_point_i] : default_class_q;
  end
`endif

  // ---- Statistics ----

  reg [63:0] lost_q, bad_q;
`ifdef QDC_EXTERNAL
  reg [63:0] write_errors_q, read_errors_q;
`endif
  reg clearing_q;
  reg [8:0] tally_index_q;
  wire [63:0] outcome_count, class_count;
  wire unused_bits = &{1'b0, tally_index_q};

  always @(posedge clk_i) begin : statistics
    clearing_q <= sweeping;
    tally_index_q <= upper && !sweeping ? {1'b0, place_q[8:1]} : place_q[8:0];
    if (lost_i) lost_q <= lost_q + 64'd1;
    if (bad_i) bad_q <= bad_q + 64'd1;
    if (rst_i) {lost_q, bad_q} <= 128'd0;
`ifdef QDC_EXTERNAL
    if (write_error_i) write_errors_q <= write_errors_q + 64'd1;
    if (read_error_i) read_errors_q <= read_errors_q + 64'd1;
    if (rst_i) {write_errors_q, read_errors_q} <= 128'd0;
`endif
  end

  qdc_tally #(.INDEX_BITS(OUTCOME_BITS)) u_outcomes (
    .clk_i(clk_i),
    .clear_i(clearing_q),
    .add_i(decided_i),
    .add_index_i(decided_outcome_i),
    .read_index_i(tally_index_q[OUTCOME_BITS-1:0]),
    .count_o(outcome_count)
  );

  qdc_tally #(.INDEX_BITS(CLASS_BITS + 1)) u_classes (
    .clk_i(clk_i),
    .clear_i(clearing_q),
    .add_i(decided_i),
    .add_index_i({decided_class_i, |decided_outcome_i}),
    .read_index_i(tally_index_q[CLASS_BITS:0]),
    .count_o(class_count)
  );

  // ---- Reads ----

  reg [31:0] narrow_q;
  reg [63:0] port_count_q, count_q;
  reg is_narrow_q, is_port_count_q;

  always @(posedge clk_i) begin : values
    is_narrow_q <= is_port_q;
    case (name)
      ID: narrow_q <= IDENTITY;
      COMMIT: narrow_q <= {31'd0, committing_i};
      STEP_LOW: narrow_q <= staged_step_q[31:0];
      STEP_HIGH: narrow_q <= staged_step_q[63:32];
`ifdef QDC_DSCP
      DEFAULT_CLASS: narrow_q <= {{32 - CLASS_BITS{1'b0}}, default_class_q};
`else
      DEFAULT_CLASS: is_narrow_q <= 1'b0;
`endif
      FREE_PAGES: narrow_q <= {{31 - PAGE_BITS{1'b0}}, free_pages_i};
      LOST: narrow_q <= lost_q[31:0];
      BAD: narrow_q <= bad_q[31:0];
      LAYOUT_AT: narrow_q <= LAYOUT;
      CLOCK_HZ_AT: narrow_q <= CLOCK_HZ;
      PAGE_BYTES_AT: narrow_q <= PAGE_BYTES;
      default: is_narrow_q <= 1'b0;
    endcase
`ifdef QDC_DSCP
    if (is_dscp_q) {is_narrow_q, narrow_q} <= {1'b1, {32 - CLASS_BITS{1'b0}}, classes_q[code]};
`endif
    if (is_word_q) {is_narrow_q, narrow_q} <= {1'b1, staged_half_i};

    is_port_count_q <= is_port_q;
    case (pair)
      NOW: port_count_q <= {4'd0, now_i};
      LOST_64: port_count_q <= lost_q;
      BAD_64: port_count_q <= bad_q;
`ifdef QDC_EXTERNAL
      WRITE_ERRORS: port_count_q <= write_errors_q;
      READ_ERRORS: port_count_q <= read_errors_q;
`endif
      default: is_port_count_q <= 1'b0;
    endcase
    count_q <= is_outcome_q ? outcome_count : is_class_q ? class_count
`ifdef QDC_COUNTERS
        : is_counter_q ? {16'd0, counter_value_i}
`endif
        : port_count_q;
  end

  wire is_tally = is_outcome_q || is_class_q;
`ifdef QDC_COUNTERS
  wire is_wide_count = is_port_count_q || is_tally && is_total_q || is_counter_q;
`else
  wire is_wide_count = is_port_count_q || is_tally && is_total_q;
`endif
  wire readable = is_narrow_q || is_tally || is_wide_count;

  // A read of a count's low half keeps the high half of that same moment, for the next read of it.
  reg [31:0] kept_q;
  reg [REGION_BITS-2:0] kept_from_q;
  reg keeping_q, is_kept_q;

  always @(posedge clk_i) begin : reads
    is_kept_q <= keeping_q && kept_from_q == {region_q, place_q[PLACE_BITS-1:1]};
    if (state_q == ACTING) begin
      answer_o <= !readable ? 32'd0 : is_narrow_q ? narrow_q
          : !(is_wide_count && high) ? count_q[31:0] : is_kept_q ? kept_q : count_q[63:32];
      if (is_wide_count && !writing_q) begin
        {keeping_q, kept_q, kept_from_q} <= {!high, count_q[63:32], region_q, place_q[PLACE_BITS-1:1]};
      end
    end
    if (rst_i) keeping_q <= 1'b0;
  end

  // ---- The order of things ----

  reg [WAIT_BITS-1:0] waited_q;
  reg impatient_q;
  reg abandoned_q;  // the bus has been reset

  wire blocked = writing_q && committing_i && (is_staged || is_commit);
  wire writable = whole_q && !blocked && (is_commit || is_staged && (word_fits_i || !is_word_q)
`ifdef QDC_DSCP
      || fits_class_q && (is_dscp_q || is_port_q && name == DEFAULT_CLASS)
`endif
      );

  always @(posedge clk_i) begin : order
    writes_q <= 1'b0;
    waited_q <= waited_q + 1'b1;
    if (waited_q == PATIENCE[WAIT_BITS-1:0]) impatient_q <= 1'b1;
    if (!asked_i) abandoned_q <= 1'b1;
    case (state_q)
      SWEEPING: begin
        place_q <= place_q + 1'b1;
        if (commit_o) state_q <= OPENING;
      end
      OPENING: if (committed_i) {state_q, open_o} <= {IDLE, 1'b1};
      IDLE: if (asked_i) begin
        {writing_q, whole_q, region_q, place_q} <= {access_writes_i, access_whole_i, access_place_i};
        written_data_o <= access_data_i;
        {waited_q, impatient_q, abandoned_q} <= {WAIT_BITS + 2{1'b0}};
        state_q <= DECODING;
      end
      DECODING: if (waited_q == SETTLE[WAIT_BITS-1:0]) state_q <= QUEUED;
      QUEUED: if (!blocked || impatient_q) begin
        writes_q <= writing_q && writable;
        refused_o <= writing_q ? !writable : !readable;
        state_q <= ACTING;
      end
      ACTING: state_q <= commit_o ? COMMITTING : ANSWERING;
      COMMITTING: if (!committing_i || impatient_q) state_q <= ANSWERING;
      default: begin
        answers_o <= asked_i && !abandoned_q;
        if (!asked_i || abandoned_q) state_q <= IDLE;
      end
    endcase
    if (rst_i) {state_q, place_q, open_o, answers_o, writes_q} <= {SWEEPING, {PLACE_BITS{1'b0}}, 3'b000};
  end

endmodule

`default_nettype wire
