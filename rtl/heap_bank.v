// A RAM whose output holds until the next read. No user looks at a word that it read in the
// cycle that wrote it.

`timescale 1ns / 1ps
`default_nettype none

module qdc_heap_bank #(
  parameter ADDRESS_BITS = 1,
  parameter WIDTH = 1
) (
  input  wire                    clk_i,
  input  wire                    write_i,
  input  wire [ADDRESS_BITS-1:0] write_address_i,
  input  wire [WIDTH-1:0]        write_data_i,
  input  wire                    read_i,
  input  wire [ADDRESS_BITS-1:0] read_address_i,
  output reg  [WIDTH-1:0]        read_data_o
);

  (* no_rw_check *) reg [WIDTH-1:0] words_q [0:(1 << ADDRESS_BITS)-1];

  always @(posedge clk_i) begin : ports
    if (write_i) words_q[write_address_i] <= write_data_i;
    if (read_i) read_data_o <= words_q[read_address_i];
`ifndef SYNTHESIS
    // Real RAMs differ here, so a simulation must not get a useful word.
    if (read_i && write_i && write_address_i == read_address_i) read_data_o <= ~write_data_i;
`endif
  end

endmodule

`default_nettype wire
