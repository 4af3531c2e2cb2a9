// Cuts one port's serial bits into words, wherever the clock lane has just read 1100011.
module example_lvds_deserializer #(
    parameter int LANES = 4
) (
    input logic bit_clk,  // Rises in the middle of each bit.
    input logic rst,
    input logic clock_lane,
    input logic [LANES-1:0] data_lanes,
    output logic [LANES*7-1:0] words,  // Steady for seven bits.
    output logic aligned,
    output logic midway  // High for one bit, halfway through the time that `words` is steady.
);
  timeunit 1ns; timeprecision 1ps;
  import example_lvds_pkg::*;

  logic [6:0] clock_bits;
  logic [LANES*7-1:0] data_bits;

  always_ff @(posedge bit_clk or posedge rst)
    if (rst) begin
      clock_bits <= '0;
      aligned <= 1'b0;
    end else begin
      clock_bits <= {clock_bits[5:0], clock_lane};
      if (clock_bits == CLOCK_WORD) aligned <= 1'b1;
    end

  for (genvar lane = 0; lane < LANES; lane++) begin : lanes
    always_ff @(posedge bit_clk) data_bits[lane*7+:7] <= {data_bits[lane*7+:6], data_lanes[lane]};
  end

  always_ff @(posedge bit_clk) if (clock_bits == CLOCK_WORD) words <= data_bits;

  assign midway = clock_bits == {CLOCK_WORD[3:0], CLOCK_WORD[6:4]};
endmodule
