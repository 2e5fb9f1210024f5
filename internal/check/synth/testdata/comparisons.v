module comparisons (input wire [11:0] a, b, output wire [7:0] y);
  assign y = {
    a < b, a >= b, $signed(a) < $signed(b), $signed(a) >= $signed(b),
    a[8:0] < b[8:0], a[8:0] >= b[8:0], $signed(a[8:0]) < $signed(b[8:0]), $signed(a[8:0]) >= $signed(b[8:0])
  };
endmodule
