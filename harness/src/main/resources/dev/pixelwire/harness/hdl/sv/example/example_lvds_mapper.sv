// Turns one pixel a port into 7-bit lane words. Port 0, and its lane 0, are in the low bits.
module example_lvds_mapper #(
    parameter int PORTS = 1,
    parameter int BPC = 8,  // 6, 8 or 10: a port has BPC / 2 data lanes.
    parameter bit JEIDA = 1'b0,
    parameter bit MIRROR = 1'b0
) (
    input logic clk,
    input logic [PORTS-1:0] de,
    input logic [PORTS-1:0] hs,
    input logic [PORTS-1:0] vs,
    input logic [PORTS*3*BPC-1:0] rgb,
    output logic [PORTS*BPC/2*7-1:0] words
);
  timeunit 1ns; timeprecision 1ps;
  import example_lvds_pkg::*;

  localparam int PORT_BITS = BPC / 2 * 7;

  for (genvar port = 0; port < PORTS; port++) begin : ports
    wire [3*BPC+2:0] pixel = {de[port], hs[port], vs[port], rgb[port*3*BPC+:3*BPC]};
    wire [PORT_BITS-1:0] mapped;

    for (genvar n = 0; n < PORT_BITS; n++) begin : bits
      localparam int FROM = pixel_bit(BPC, JEIDA, MIRROR, n);
      if (FROM < 0) assign mapped[n] = 1'b0;
      else assign mapped[n] = pixel[FROM];
    end

    always_ff @(posedge clk) words[port*PORT_BITS+:PORT_BITS] <= mapped;
  end
endmodule
