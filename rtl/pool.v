// Keeps the free pages of a frame store. A few are fetched ahead, so that a taker has its page
// from a register.

`timescale 1ns / 1ps
`default_nettype none

module qdc_pool #(
  parameter integer PAGES = 2,
  parameter PAGE_BITS = $clog2(PAGES)
) (
  input  wire clk_i,
  input  wire rst_i,

  output wire                 has_page_o,
  output wire [PAGE_BITS-1:0] page_o,
  input  wire                 take_i,  // it takes nothing unless there is a page

  input  wire                 give_i,
  input  wire [PAGE_BITS-1:0] given_i,
  output reg  [PAGE_BITS:0]   free_pages_o
);

  reg [PAGE_BITS:0] listed_q;  // the free pages that have not been fetched
  reg any_listed_q, fetched_q, taken_q;
  reg [PAGE_BITS-1:0] fetched_page_q;

  wire room;
  wire fetches = any_listed_q && room;
  wire [PAGE_BITS-1:0] listed_page;

  qdc_free_list #(.SLOTS(PAGES)) u_list (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .take_i(fetches),
    .slot_o(listed_page),
    .give_i(give_i),
    .given_i(given_i)
  );

  qdc_relay #(.WIDTH(PAGE_BITS), .SLACK(3)) u_fetched (
    .clk_i(clk_i),
    .rst_i(rst_i),
    .write_i(fetched_q),
    .data_i(fetched_page_q),
    .room_o(room),
    .valid_o(has_page_o),
    .ready_i(take_i),
    .data_o(page_o)
  );

  function automatic [PAGE_BITS:0] counted(input [PAGE_BITS:0] count, input up, input down);
    counted = count + {{PAGE_BITS{down && !up}}, up != down};
  endfunction

  always @(posedge clk_i) begin : counts
    fetched_q <= fetches;
    fetched_page_q <= listed_page;
    taken_q <= take_i && has_page_o;
    listed_q <= counted(listed_q, give_i, fetches);
    any_listed_q <= give_i || |listed_q[PAGE_BITS:1] || listed_q[0] && !fetches;
    free_pages_o <= counted(free_pages_o, give_i, taken_q);
    if (rst_i) begin
      {any_listed_q, fetched_q, taken_q} <= 3'b000;
      {listed_q, free_pages_o} <= {2{PAGES[PAGE_BITS:0]}};
    end
  end

endmodule

`default_nettype wire
