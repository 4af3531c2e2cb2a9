// Plays the link into `dut` and checks what comes out.
module tb;
  timeunit 1ns; timeprecision 1fs;
  import bench_config::*;

  logic rst = 1'b1;
  logic playing = 1'b0;
  logic judging = 1'b0;
  wire played, pixels_done;
@if dp
  wire [LANES-1:0] symbols_done;
@end

@if serial
  wire [WIRES-1:0] p, n;
  pw_serial_player #(
      .FILE("@LINK_FILE@"), .WORDS(64'(LINK_WORDS)), .WIRES(WIRES), .BIT_RATE(BIT_RATE), .TIMED(TIMED)
  ) player (
      .start(playing), .p, .n, .done(played)
  );
@end
@if serial lvds

  // Each port's clock lane follows its data lanes.
  wire [PORTS-1:0] clk_p, clk_n;
  wire [LANES-1:0] data_p, data_n;
  for (genvar port = 0; port < PORTS; port++) begin : ports
    localparam int EACH = LANES / PORTS;
    assign {clk_p[port], data_p[port*EACH+:EACH]} = p[port*(EACH+1)+:EACH+1];
    assign {clk_n[port], data_n[port*EACH+:EACH]} = n[port*(EACH+1)+:EACH+1];
  end
@end
@if parallel
  wire link_clk;
  wire [LANES*WORD_BITS-1:0] words;
  pw_clock #(.HZ(BIT_RATE / WORD_BITS)) clock (.clk(link_clk));
  pw_word_player #(.FILE("@LINK_FILE@"), .WORDS(64'(LINK_WORDS)), .WIDTH(LANES * WORD_BITS)) player (
      .clk(link_clk), .enable(playing), .data(words), .done(played)
  );
@end

  wire out_clk, valid;
  wire [PIXELS-1:0] de, hs, vs;
  wire [PIXELS*3*BPC-1:0] rgb;
@if dp
  wire [LANES-1:0] symbol_valid, code_error, disparity_error;
  wire [LANES*9-1:0] symbols;
@end

  dut dut (
      .rst,
@if serial lvds
      .clk_p, .clk_n, .data_p, .data_n,
@end
@if serial dp
      .data_p(p), .data_n(n),
@end
@if parallel
      .link_clk, .words,
@end
@if dp
      .symbol_valid, .symbols, .code_error, .disparity_error,
@end
      .out_clk, .valid, .de, .hs, .vs, .rgb
  );
@if pixels

  pw_pixel_scoreboard #(
      .FILE("pixels.mem"), .FRAMES(FRAMES), .SKIP_FRAMES(WARM_UP_FRAMES), .WIDTH(WIDTH),
      .HEIGHT(HEIGHT), .H_TOTAL(H_TOTAL), .V_TOTAL(V_TOTAL), .BPC(BPC), .PIXELS(PIXELS),
      .SEGMENTS(SEGMENTS), .CHECK_TIMING(CHECK_TIMING), .TIMEOUT_NS(TIMEOUT_NS)
  ) scoreboard (
      .clk(out_clk), .enable(judging), .valid, .de, .hs, .vs, .rgb, .done(pixels_done)
  );
@end
@if symbols

  for (genvar lane = 0; lane < LANES; lane++) begin : lanes
    pw_symbol_scoreboard #(
        .FILE("plain.mem"), .WORDS(64'(PLAIN_WORDS)), .CUT_WORDS(CUT_WORDS), .LANES(LANES),
        .LANE(lane), .TIMEOUT_NS(TIMEOUT_NS)
    ) scoreboard (
        .clk(out_clk), .valid(symbol_valid[lane]), .symbol(symbols[lane*9+:9]),
        .code_error(code_error[lane]), .disparity_error(disparity_error[lane]),
        .done(symbols_done[lane])
    );
  end
@end

  initial begin
    #(RESET_NS) rst = 1'b0;
    #(RESET_NS) playing = 1'b1;
    #(64'(WARM_UP_NS) + 1) judging = 1'b1;
@if pixels symbols
    wait (played && pixels_done && &symbols_done);
@end
@if !symbols
    wait (played && pixels_done);
@end
@if !pixels
    wait (played && &symbols_done);
@end
    $display("the bench ran to its end");
    $finish;
  end

`ifdef DUMP_WAVES
  initial begin
    $dumpfile("build/waves.vcd");
    $dumpvars(0, tb);
  end
`endif
endmodule
