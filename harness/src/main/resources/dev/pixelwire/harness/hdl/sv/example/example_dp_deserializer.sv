// Cuts one lane's serial bits into code groups. Every comma (K28.5) sets the boundary. A stream
// without training opens with SR, which holds no comma, so the first boundary may come from that.
// Data can look like SR across a boundary, so the symbol after it must fit too: BF, or a VB-ID of
// 01 or 09 under the key FF.
module example_dp_deserializer (
    input logic bit_clk,
    input logic rst,
    input logic serial,
    output logic valid,
    output logic [9:0] code  // Bit 0 came first.
);
  timeunit 1ns; timeprecision 1ps;

  logic aligned;
  logic [3:0] count;
  logic [9:0] ahead;

  wire comma = code == 10'h17c || code == 10'h283;
  wire sr = code == 10'h0bc && (ahead == 10'h33c || ahead == 10'h21e || ahead == 10'h1d6)
      || code == 10'h343 && (ahead == 10'h0c3 || ahead == 10'h1e1 || ahead == 10'h216);

  assign valid = comma || (aligned ? count == 4'd9 : sr);

  always_ff @(posedge bit_clk) begin
    {ahead, code} <= {serial, ahead, code[9:1]};
    count <= valid ? 4'd0 : count + 4'd1;
    if (valid) aligned <= 1'b1;
    if (rst) {aligned, count, ahead, code} <= '0;
  end
endmodule
