// Stages the parameter words, refuses a value that doesn't fit its word, and hands a commit to the core.
`ifdef QDC_BANKS
//
// The core has two banks of each long table. A commit first fills the bank that is out of use, between the
// frames. Then the other words and the choice of bank change together.
`endif

`timescale 1ns / 1ps
`default_nettype none

module qdc_parameters #(
  parameter WORDS = 2,
  parameter VALUE_BITS = 32,
  parameter WORD_BITS = $clog2(WORDS)
) (
  input  wire clk_i,
  input  wire rst_i,

  // One half of a word. The outputs follow these by four cycles.
  input  wire [WORD_BITS-1:0] word_i,
  input  wire                 word_high_i,
  input  wire [31:0]          written_data_i,
  output wire [31:0]          staged_half_o,
  output reg                  word_fits_o,
  input  wire                 word_store_i,  // written_data_i goes into the half
  input  wire                 word_reset_i,  // the word gets its first value; word_i came a cycle before

  // What the build knows of word_i.
  input  wire [63:0] first_value_i,
  input  wire [63:0] least_i,
  input  wire [63:0] most_i,
  input  wire        narrow_i,  // a write of its low half gives the whole value

  // The order of a commit.
  input  wire [WORD_BITS-1:0] first_word_i,
  input  wire [WORD_BITS-1:0] next_word_i,  // after set_word_o
  input  wire                 last_word_i,
`ifdef QDC_BANKS
  input  wire                 banked_word_i,
`endif

  input  wire       commit_i,
  output wire       committing_o,
  output reg        committed_o,
  output reg  [7:0] overhead_o,  // word 0, as last committed

  output wire                  set_valid_o,
  input  wire                  set_ready_i,
  output reg                   set_more_o,
`ifdef QDC_BANKS
  output reg                   set_shadow_o,
`endif
  output reg  [WORD_BITS-1:0]  set_word_o,
  output reg  [VALUE_BITS-1:0] set_value_o,
  input  wire                  setting_i
);

  // ---- Staging. A word is kept with a sign, so that it reads back as it was written ----

  reg signed [63:0] least_q, most_q, written_q;
  reg [63:0] staged_q;
  reg [VALUE_BITS:0] first_value_q;
  reg narrow_q;

  wire [VALUE_BITS:0] staged;
  wire [VALUE_BITS:0] new_value = word_reset_i ? first_value_q : written_q[VALUE_BITS:0];
  wire [31:0] high_half = narrow_q ? {32{least_q[63] && written_data_i[31]}} : staged_q[63:32];
  wire unused_bits = &{1'b0, first_value_i};

  assign staged_half_o = word_high_i ? staged_q[63:32] : staged_q[31:0];

  qdc_ram #(.WORDS(WORDS), .WIDTH(VALUE_BITS + 1)) u_for_bus (
    .clk_i(clk_i),
    .write_i(word_store_i || word_reset_i),
    .write_address_i(word_i),
    .write_data_i(new_value),
    .read_address_i(word_i),
    .read_data_o(staged)
  );

  always @(posedge clk_i) begin : check
    {first_value_q, least_q, most_q, narrow_q} <= {first_value_i[VALUE_BITS:0], least_i, most_i, narrow_i};
    staged_q <= {{63 - VALUE_BITS{staged[VALUE_BITS]}}, staged};
    written_q <= word_high_i ? {written_data_i, staged_q[31:0]} : {high_half, written_data_i};
    word_fits_o <= least_q <= written_q && written_q <= most_q;
  end

  // ---- A commit ----

  localparam [2:0] IDLE = 3'd0, READ = 3'd1, LOAD = 3'd2, OFFER = 3'd3, FINISH = 3'd4;

  reg [2:0] state_q;
  reg [WORD_BITS-1:0] next_word_q;
  reg last_word_q;
  wire [VALUE_BITS-1:0] stored;

  assign committing_o = state_q != IDLE;
  assign set_valid_o = state_q == OFFER;

  qdc_ram #(.WORDS(WORDS), .WIDTH(VALUE_BITS)) u_for_core (
    .clk_i(clk_i),
    .write_i(word_store_i || word_reset_i),
    .write_address_i(word_i),
    .write_data_i(new_value[VALUE_BITS-1:0]),
    .read_address_i(set_word_o),
    .read_data_o(stored)
  );

`ifdef QDC_BANKS
  reg bank_q;  // the one in use: 1 is the shadow

`endif
  always @(posedge clk_i) begin : commit
    committed_o <= 1'b0;
    case (state_q)
      IDLE: begin
        set_word_o <= first_word_i;
        if (commit_i) state_q <= READ;
      end
      READ: state_q <= LOAD;
      LOAD: begin
        {set_value_o, next_word_q, last_word_q} <= {stored, next_word_i, last_word_i};
`ifdef QDC_BANKS
        {set_more_o, set_shadow_o} <= {!banked_word_i, banked_word_i && !bank_q};
`else
        set_more_o <= !last_word_i;
`endif
        if (set_word_o == {WORD_BITS{1'b0}}) overhead_o <= stored[7:0];
        state_q <= OFFER;
      end
      OFFER: if (set_ready_i) begin
        set_word_o <= next_word_q;
`ifdef QDC_BANKS
        if (!last_word_q) begin
          state_q <= READ;
        end else if (set_more_o) begin
          // The shadow of word 0 chooses the bank.
          {set_more_o, set_shadow_o, set_word_o} <= {2'b01, {WORD_BITS{1'b0}}};
          set_value_o <= {{VALUE_BITS - 1{1'b0}}, !bank_q};
          bank_q <= !bank_q;
        end else begin
          state_q <= FINISH;
        end
`else
        state_q <= last_word_q ? FINISH : READ;
`endif
      end
      default: if (!setting_i) {state_q, committed_o} <= {IDLE, 1'b1};
    endcase
    if (rst_i) {state_q, committed_o, overhead_o} <= {IDLE, 1'b0, 8'd0};
`ifdef QDC_BANKS
    if (rst_i) bank_q <= 1'b0;
`endif
  end

endmodule

`default_nettype wire
