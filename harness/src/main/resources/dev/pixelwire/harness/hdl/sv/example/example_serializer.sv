// Sends a word a lane in each period of `clk`, bit by bit. `bit_clk` comes from a PLL on `clk`.
module example_serializer #(
    parameter int LANES = 1,
    parameter int BITS = 7,
    parameter bit HIGH_BIT_FIRST = 1'b1
) (
    input logic clk,
    input logic bit_clk,
    input logic rst,
    input logic [LANES*BITS-1:0] words,
    output logic [LANES-1:0] serial
);
  timeunit 1ns; timeprecision 1ps;

  // `toggle` turns over with each word, which tells the fast side when to load.
  logic toggle;
  logic [1:0] seen;

  always_ff @(posedge clk) toggle <= rst ? 1'b0 : ~toggle;
  always_ff @(posedge bit_clk) seen <= {seen[0], toggle};

  for (genvar lane = 0; lane < LANES; lane++) begin : lanes
    logic [BITS-1:0] shifter;

    always_ff @(posedge bit_clk)
      if (rst) shifter <= '0;
      else if (seen[1] != seen[0]) shifter <= words[lane*BITS+:BITS];
      else shifter <= HIGH_BIT_FIRST ? shifter << 1 : shifter >> 1;

    assign serial[lane] = HIGH_BIT_FIRST ? shifter[BITS-1] : shifter[0];
  end
endmodule
