// The design under test. Keep these ports, and put your own design in place of the example.
// Every .sv and .v file in this folder is compiled. Lane 0 and pixel 0 are in the low bits.
import bench_config::*;

module dut (
    input wire rst,
@if serial lvds
    input wire [PORTS-1:0] clk_p,
    input wire [PORTS-1:0] clk_n,
@end
@if serial
    input wire [LANES-1:0] data_p,
    input wire [LANES-1:0] data_n,
@end
@if parallel
    input wire link_clk,
    input wire [LANES*WORD_BITS-1:0] words,
@end

    // All outputs are read on rising edges of out_clk.
    output wire out_clk,
@if dp
    output wire [LANES-1:0] symbol_valid,
    output wire [LANES*9-1:0] symbols,  // {K, byte} for each lane: descrambled, not deskewed.
    output wire [LANES-1:0] code_error,
    output wire [LANES-1:0] disparity_error,
@end
    output wire valid,  // Tie it high if every clock brings pixels or blanking.
    output wire [PIXELS-1:0] de,
    output wire [PIXELS-1:0] hs,
    output wire [PIXELS-1:0] vs,
    output wire [PIXELS*3*BPC-1:0] rgb  // {R, G, B} for each pixel.
);
  timeunit 1ns; timeprecision 1ps;

@if serial lvds
  wire [PORTS-1:0] bit_clk, locked;
  for (genvar port = 0; port < PORTS; port++) begin : ports
    pw_pll #(.MULTIPLY(7)) pll (.ref_clk(clk_p[port]), .clk(bit_clk[port]), .locked(locked[port]));
  end

  example_lvds_rx #(.PORTS(PORTS), .BPC(BPC), .JEIDA(JEIDA), .MIRROR(MIRROR)) receiver (
      .rst(rst || !(&locked)), .bit_clk, .clock_lanes(clk_p), .data_lanes(data_p),
      .valid, .de, .hs, .vs, .rgb
  );

  assign out_clk = bit_clk[0];
@end
@if parallel lvds
  example_lvds_unmapper #(.PORTS(PORTS), .BPC(BPC), .JEIDA(JEIDA), .MIRROR(MIRROR)) unmapper (
      .clk(link_clk), .words, .de, .hs, .vs, .rgb
  );

  assign out_clk = link_clk;
  assign valid = !rst;
@end
@if serial dp
  wire [LANES-1:0] bits, word_valid;
  wire [LANES*10-1:0] words;
  pw_cdr #(.WIRES(LANES), .BIT_RATE(BIT_RATE)) cdr (.serial(data_p), .clk(out_clk), .bits);
@end
@if parallel dp
  wire [LANES-1:0] word_valid = '1;
  assign out_clk = link_clk;
@end
@if dp

  for (genvar lane = 0; lane < LANES; lane++) begin : lanes
@end
@if serial dp
    example_dp_deserializer #(.SEED(16'(SEED))) deserializer (
        .bit_clk(out_clk), .rst, .serial(bits[lane]), .valid(word_valid[lane]),
        .code(words[lane*10+:10])
    );
@end
@if dp
    example_dp_lane_decoder #(.SEED(16'(SEED))) decoder (
        .clk(out_clk), .rst, .enable(word_valid[lane]), .code(words[lane*10+:10]),
        .valid(symbol_valid[lane]), .symbol(symbols[lane*9+:9]), .code_error(code_error[lane]),
        .disparity_error(disparity_error[lane])
    );
  end

  example_dp_unpacker #(.LANES(LANES), .BPC(BPC)) unpacker (
      .clk(out_clk), .rst, .symbol_valid, .symbols, .valid, .rgb
  );

  assign de = '1;
  assign hs = '0;
  assign vs = '0;
@end
endmodule
