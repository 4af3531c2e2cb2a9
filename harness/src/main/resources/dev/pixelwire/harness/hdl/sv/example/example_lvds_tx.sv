// A 7:1 LVDS transmitter: a pixel for each port on every `clk`, sent on a clock seven times as fast.
module example_lvds_tx #(
    parameter int PORTS = 1,
    parameter int BPC = 8,  // 6, 8 or 10: a port has BPC / 2 data lanes.
    parameter bit JEIDA = 1'b0,
    parameter bit MIRROR = 1'b0
) (
    input logic clk,
    input logic bit_clk,
    input logic rst,
    input logic [PORTS-1:0] de,
    input logic [PORTS-1:0] hs,
    input logic [PORTS-1:0] vs,
    input logic [PORTS*3*BPC-1:0] rgb,
    output logic [PORTS-1:0] clock_lanes,
    output logic [PORTS*BPC/2-1:0] data_lanes
);
  timeunit 1ns; timeprecision 1ps;
  import example_lvds_pkg::*;

  wire [6:0] clock_word = CLOCK_WORD;
  wire [PORTS*BPC/2*7-1:0] words;

  example_lvds_mapper #(.PORTS(PORTS), .BPC(BPC), .JEIDA(JEIDA), .MIRROR(MIRROR)) mapper (
      .clk, .de, .hs, .vs, .rgb, .words
  );
  example_serializer #(.LANES(PORTS * (BPC / 2 + 1)), .BITS(7), .HIGH_BIT_FIRST(1'b1)) serializer (
      .clk, .bit_clk, .rst, .words({{PORTS{clock_word}}, words}), .serial({clock_lanes, data_lanes})
  );
endmodule
