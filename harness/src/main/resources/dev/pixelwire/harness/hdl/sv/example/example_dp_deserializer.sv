// Cuts one lane's serial bits into code groups. Every comma (K28.5) sets the boundary. A stream
// without training opens with SR, which holds no comma, so the first boundary may come from that.
// Data can look like SR across a boundary, so the symbol after it must fit too: BF, or the VB-ID of
// a blank line (01) or of the idle pattern (09).
module example_dp_deserializer #(
    parameter logic [15:0] SEED = 16'hffff
) (
    input logic bit_clk,
    input logic rst,
    input logic serial,
    output logic valid,
    output logic [9:0] code  // Bit 0 came first.
);
  timeunit 1ns; timeprecision 1ps;
  import example_dp_pkg::*;

  logic aligned;
  logic [3:0] count;
  logic [9:0] ahead;
  wire [1:0] comma, opening;

  for (genvar positive = 0; positive < 2; positive++) begin : disparities
    logic [10:0] bs, sr, bf, blank, idle;

    assign bs = encode(K_BS, positive == 1);
    assign sr = encode(K_SR, positive == 1);
    assign bf = encode(K_BF, positive == 1);
    assign blank = encode(scramble(9'h001, SEED), positive == 1);
    assign idle = encode(scramble(9'h009, SEED), positive == 1);

    assign comma[positive] = code == bs[9:0];
    assign opening[positive] =
        code == sr[9:0] && (ahead == bf[9:0] || ahead == blank[9:0] || ahead == idle[9:0]);
  end

  assign valid = |comma || (aligned ? count == 4'd9 : |opening);

  always_ff @(posedge bit_clk) begin
    {ahead, code} <= {serial, ahead, code[9:1]};
    count <= valid ? 4'd0 : count + 4'd1;
    if (valid) aligned <= 1'b1;
    if (rst) {aligned, count, ahead, code} <= '0;
  end
endmodule
