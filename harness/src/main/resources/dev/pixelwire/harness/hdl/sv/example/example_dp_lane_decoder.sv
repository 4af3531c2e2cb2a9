// One DisplayPort lane: 8b/10b decoder with code and disparity errors, then descrambler.
// There is no key before the first SR, so that is where `valid` starts.
module example_dp_lane_decoder #(
    parameter logic [15:0] SEED = 16'hffff
) (
    input logic clk,
    input logic rst,
    input logic enable,
    input logic [9:0] code,  // Bit 0 came first.
    output logic valid,
    output logic [8:0] symbol,  // Bit 8 marks a K symbol.
    output logic code_error,
    output logic disparity_error
);
  timeunit 1ns; timeprecision 1ps;
  import example_dp_pkg::*;

  // A ROM that inverts the encoder: {legal at RD+, legal at RD-, symbol} for each code group.
  logic [10:0] rom[0:1023];

  initial begin : fill
    logic [10:0] minus, plus;
    for (int i = 0; i < 1024; i++) rom[i] = '0;
    for (int i = 0; i < 512; i++)
      if (is_symbol(9'(i))) begin
        minus = encode(9'(i), 1'b0);
        plus = encode(9'(i), 1'b1);
        rom[minus[9:0]] = {2'b01, 9'(i)};
        rom[plus[9:0]] = {1'b1, minus[9:0] == plus[9:0], 9'(i)};
      end
  end

  logic [15:0] lfsr;
  logic positive, locked;

  wire [10:0] entry = rom[code];
  wire [1:0] legal = entry[10:9];
  wire [8:0] decoded = entry[8:0];
  // A group that is legal on one side only tells the disparity, which ends an error's effect.
  wire was_positive = ^legal ? legal[1] : positive;

  always_ff @(posedge clk) begin
    valid <= enable && (locked || decoded == K_SR);
    if (enable) begin
      symbol <= scramble(decoded, lfsr);
      code_error <= legal == 2'b00;
      disparity_error <= locked && was_positive != positive;
      positive <= was_positive ^ ~^code;  // Four or six ones turn it over.
      lfsr <= decoded == K_SR ? SEED : next_lfsr(lfsr);
      if (decoded == K_SR) locked <= 1'b1;
    end
    if (rst) {valid, locked, positive} <= '0;
  end
endmodule
