// An AXI4-Lite slave that hands the registers one access at a time.
//
// It raises asks_o, and lowers it once answered_i has risen. The access stands still while it asks, and
// the answer while it is answered, so only those two levels need synchronising if the clocks differ.

`timescale 1ns / 1ps
`default_nettype none

module qdc_bus #(
  parameter ADDRESS_BITS = 14
) (
  input  wire clk_i,
  input  wire rst_i,

  input  wire [ADDRESS_BITS-1:0] s_axil_awaddr,
  input  wire                    s_axil_awvalid,
  output wire                    s_axil_awready,
  input  wire [31:0]             s_axil_wdata,
  input  wire [3:0]              s_axil_wstrb,
  input  wire                    s_axil_wvalid,
  output wire                    s_axil_wready,
  output wire [1:0]              s_axil_bresp,
  output reg                     s_axil_bvalid,
  input  wire                    s_axil_bready,
  input  wire [ADDRESS_BITS-1:0] s_axil_araddr,
  input  wire                    s_axil_arvalid,
  output reg                     s_axil_arready,
  output reg  [31:0]             s_axil_rdata,
  output wire [1:0]              s_axil_rresp,
  output reg                     s_axil_rvalid,
  input  wire                    s_axil_rready,

  output reg                    asks_o,
  output reg                    access_writes_o,
  output reg                    access_whole_o,  // every byte is written
  output reg [ADDRESS_BITS-3:0] access_place_o,  // in 32-bit registers
  output reg [31:0]             access_data_o,

  input  wire        answered_i,
  input  wire        refused_i,
  input  wire [31:0] answer_i
);

  reg write_ready_q, refused_q;

  // Reads and writes take turns.
  wire idle = !asks_o && !answered_i && !s_axil_bvalid && !s_axil_rvalid;
  wire starts_write = idle && s_axil_awvalid && s_axil_wvalid && !(access_writes_o && s_axil_arvalid);
  wire starts_read = idle && s_axil_arvalid && !starts_write;
  wire unused_bits = &{1'b0, s_axil_awaddr[1:0], s_axil_araddr[1:0]};

  assign {s_axil_awready, s_axil_wready} = {2{write_ready_q}};
  assign {s_axil_bresp, s_axil_rresp} = {2{refused_q, 1'b0}};

  always @(posedge clk_i) begin : access
    write_ready_q <= starts_write;
    s_axil_arready <= starts_read;
    if (starts_write || starts_read) begin
      asks_o <= 1'b1;
      access_writes_o <= starts_write;
      access_whole_o <= &s_axil_wstrb;
      access_place_o <= starts_write ? s_axil_awaddr[ADDRESS_BITS-1:2] : s_axil_araddr[ADDRESS_BITS-1:2];
      access_data_o <= s_axil_wdata;
    end

    if (s_axil_bready) s_axil_bvalid <= 1'b0;
    if (s_axil_rready) s_axil_rvalid <= 1'b0;
    if (asks_o && answered_i) begin
      asks_o <= 1'b0;
      s_axil_bvalid <= access_writes_o;
      s_axil_rvalid <= !access_writes_o;
      refused_q <= refused_i;
      s_axil_rdata <= answer_i;
    end

    if (rst_i) begin
      {asks_o, access_writes_o, refused_q} <= 3'd0;
      {write_ready_q, s_axil_arready, s_axil_bvalid, s_axil_rvalid} <= 4'd0;
    end
  end

endmodule

`default_nettype wire
