// One DisplayPort lane: scrambler, then 8b/10b.
module example_dp_lane_encoder #(
    parameter logic [15:0] SEED = 16'hffff
) (
    input logic clk,
    input logic rst,
    input logic [8:0] symbol,  // Bit 8 marks a K symbol.
    output logic [9:0] code  // Bit 0 goes first.
);
  timeunit 1ns; timeprecision 1ps;
  import example_dp_pkg::*;

  logic [15:0] lfsr;
  logic positive;

  // The LFSR is empty until the first SR, which leaves the training pattern unscrambled.
  always_ff @(posedge clk) begin
    {positive, code} <= encode(scramble(symbol, lfsr), positive);
    lfsr <= symbol == K_SR ? SEED : next_lfsr(lfsr);
    if (rst) {lfsr, positive, code} <= '0;
  end
endmodule
