// A block RAM with one write port and one read port. A read gives its word in the next
// cycle. No user reads a word in the cycle that writes it and then looks at the result.

`timescale 1ns / 1ps
`default_nettype none

module qdc_ram #(
  parameter integer WORDS = 2,
  parameter integer WIDTH = 1,
  parameter integer ADDRESS_BITS = $clog2(WORDS)
) (
  input  wire                    clk_i,
  input  wire                    write_i,
  input  wire [ADDRESS_BITS-1:0] write_address_i,
  input  wire [WIDTH-1:0]        write_data_i,
  input  wire [ADDRESS_BITS-1:0] read_address_i,
  output reg  [WIDTH-1:0]        read_data_o
);

`ifdef QDC_SLICES
  // Synthesis would stack shallow, wide blocks to use their parity bits, and choose between them
  // in LUTs. A slice of 8 bits gains nothing by that, so it gets deep, narrow blocks and no logic.
  localparam integer SLICE = WORDS > 2048 ? 8 : WIDTH;

  genvar low;
  generate
    for (low = 0; low < WIDTH; low = low + SLICE) begin : gen_slices
      localparam integer BITS = WIDTH - low < SLICE ? WIDTH - low : SLICE;
      (* no_rw_check *) reg [BITS-1:0] words_q [0:WORDS-1];

      always @(posedge clk_i) begin : ports
        if (write_i) words_q[write_address_i] <= write_data_i[low +: BITS];
        read_data_o[low +: BITS] <= words_q[read_address_i];
`ifndef SYNTHESIS
        // Real RAMs differ here, so a simulation must not get a useful word.
        if (write_i && write_address_i == read_address_i) read_data_o[low +: BITS] <= ~write_data_i[low +: BITS];
`endif
      end
    end
  endgenerate
`else
  (* no_rw_check *) reg [WIDTH-1:0] words_q [0:WORDS-1];

  always @(posedge clk_i) begin : ports
    if (write_i) words_q[write_address_i] <= write_data_i;
    read_data_o <= words_q[read_address_i];
`ifndef SYNTHESIS
    // Real RAMs differ here, so a simulation must not get a useful word.
    if (write_i && write_address_i == read_address_i) read_data_o <= ~write_data_i;
`endif
  end
`endif

endmodule

`default_nettype wire
