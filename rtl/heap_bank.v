// A RAM whose output holds until the next read. A read shows a write of the same cycle.

`timescale 1ns / 1ps
`default_nettype none

module qdc_heap_bank #(
  parameter integer ADDRESS_BITS = 1,
  parameter integer WIDTH = 1
) (
  input  wire                    clk_i,
  input  wire                    write_i,
  input  wire [ADDRESS_BITS-1:0] write_address_i,
  input  wire [WIDTH-1:0]        write_data_i,
  input  wire                    read_i,
  input  wire [ADDRESS_BITS-1:0] read_address_i,
  output reg  [WIDTH-1:0]        read_data_o
);

  reg [WIDTH-1:0] words_q [0:(1 << ADDRESS_BITS)-1];

  always @(posedge clk_i) begin : ports
    if (write_i) words_q[write_address_i] <= write_data_i;
    if (read_i) read_data_o <= words_q[read_address_i];
    if (read_i && write_i && write_address_i == read_address_i) read_data_o <= write_data_i;
  end

endmodule

`default_nettype wire
