// The design under test. Keep these ports, and put your own design in place of the example.
// Every .sv and .v file in this folder is compiled. Lane 0 and pixel 0 are in the low bits.
import bench_config::*;

module dut (
    input wire rst,
    output wire ready,  // Raise it once the link runs: recording and pixels wait for it.
    input wire pixel_clk,
    input wire valid,  // Rises with the first blank line of the first frame.
    input wire [PIXELS-1:0] de,
    input wire [PIXELS-1:0] hs,
    input wire [PIXELS-1:0] vs,
    input wire [PIXELS*3*BPC-1:0] rgb,  // {R, G, B} for each pixel.
@if dp
    input wire link_clk,  // The symbol clock.
@end
@if serial lvds
    output wire [PORTS-1:0] clk_p,
    output wire [PORTS-1:0] clk_n,
@end
@if serial
    output wire [LANES-1:0] data_p,
    output wire [LANES-1:0] data_n
@end
@if parallel
    output wire [LANES*WORD_BITS-1:0] words  // Read on rising edges of @WORD_CLOCK@.
@end
);
  timeunit 1ns; timeprecision 1ps;

@if serial
  wire bit_clk;
  pw_pll #(.MULTIPLY(WORD_BITS)) pll (.ref_clk(@WORD_CLOCK@), .clk(bit_clk), .locked());

@end
@if serial lvds
  example_lvds_tx #(.PORTS(PORTS), .BPC(BPC), .JEIDA(JEIDA), .MIRROR(MIRROR)) transmitter (
      .clk(pixel_clk), .bit_clk, .rst, .de, .hs, .vs, .rgb, .clock_lanes(clk_p), .data_lanes(data_p)
  );

  assign clk_n = ~clk_p;
@end
@if parallel lvds
  example_lvds_mapper #(.PORTS(PORTS), .BPC(BPC), .JEIDA(JEIDA), .MIRROR(MIRROR)) mapper (
      .clk(pixel_clk), .de, .hs, .vs, .rgb, .words
  );

@end
@if serial dp
  wire [LANES*10-1:0] words;
@end
@if dp
  example_dp_tx #(
      .LANES(LANES), .BPC(BPC), .ENHANCED(ENHANCED), .TU(TU), .SEED(16'(SEED)), .MVID(MVID),
      .WIDTH(WIDTH), .H_TOTAL(H_TOTAL), .H_START(H_START), .H_SYNC(H_SYNC), .H_SYNC_LOW(H_SYNC_LOW),
      .HEIGHT(HEIGHT), .V_TOTAL(V_TOTAL), .V_START(V_START), .V_SYNC(V_SYNC), .V_SYNC_LOW(V_SYNC_LOW)
  ) transmitter (
      .pixel_clk, .link_clk, .rst, .valid, .de, .rgb, .codes(words)
  );

@end
@if serial dp
  example_serializer #(.LANES(LANES), .BITS(10), .HIGH_BIT_FIRST(1'b0)) serializer (
      .clk(link_clk), .bit_clk, .rst, .words, .serial(data_p)
  );

@end
@if serial
  assign data_n = ~data_p;
@end
  assign ready = !rst;
endmodule
