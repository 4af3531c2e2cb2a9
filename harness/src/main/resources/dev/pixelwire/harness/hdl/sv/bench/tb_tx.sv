// Plays pixels into `dut` and records its link, for `pixelwire check` to judge.
module tb;
  timeunit 1ns; timeprecision 1fs;
  import bench_config::*;

  logic rst = 1'b1;
  logic playing = 1'b0;
  logic recording = 1'b0;
  wire pixel_clk, ready, valid, played;
  wire [PIXELS-1:0] de, hs, vs;
  wire [PIXELS*3*BPC-1:0] rgb;

  pw_clock #(.HZ(PIXEL_CLOCK_HZ / PIXELS)) pixel_clock (.clk(pixel_clk));
  pw_pixel_source #(
      .FILE("pixels.mem"), .FRAMES(FRAMES), .WIDTH(WIDTH), .H_TOTAL(H_TOTAL), .V_TOTAL(V_TOTAL),
      .BPC(BPC), .PIXELS(PIXELS), .SEGMENTS(SEGMENTS), .RUN_OUT_LINES(RUN_OUT_LINES)
  ) source (
      .clk(pixel_clk), .enable(playing), .valid, .de, .hs, .vs, .rgb, .done(played)
  );
@if dp

  wire link_clk;
  pw_clock #(.HZ(BIT_RATE / WORD_BITS)) link_clock (.clk(link_clk));
@end

@if serial lvds
  wire [PORTS-1:0] clk_p, clk_n;
@end
@if serial
  wire [LANES-1:0] data_p, data_n;
@end
@if parallel
  wire [LANES*WORD_BITS-1:0] words;
@end

  dut dut (
      .rst, .ready, .pixel_clk, .valid, .de, .hs, .vs, .rgb,
@if dp
      .link_clk,
@end
@if serial lvds
      .clk_p, .clk_n,
@end
@if serial
      .data_p, .data_n
@end
@if parallel
      .words
@end
  );

@if serial lvds
  // Each port's clock lane follows its data lanes. All are sampled by port 0's clock.
  wire [WIRES-1:0] p, n;
  for (genvar port = 0; port < PORTS; port++) begin : ports
    localparam int EACH = LANES / PORTS;
    assign p[port*(EACH+1)+:EACH+1] = {clk_p[port], data_p[port*EACH+:EACH]};
    assign n[port*(EACH+1)+:EACH+1] = {clk_n[port], data_n[port*EACH+:EACH]};
  end

  wire bit_clk;
  wire [WIRES-1:0] bits = p;
  pw_pll #(.MULTIPLY(7)) pll (.ref_clk(clk_p[0]), .clk(bit_clk), .locked());
@end
@if serial dp
  wire bit_clk;
  wire [WIRES-1:0] p = data_p, n = data_n;
  wire [WIRES-1:0] bits;
  pw_cdr #(.WIRES(WIRES), .BIT_RATE(BIT_RATE)) cdr (.serial(p), .clk(bit_clk), .bits);
@end
@if serial
  pw_recorder #(.FILE("build/link.mem"), .WIDTH(WIRES)) recorder (
      .clk(bit_clk), .enable(recording), .data(bits), .stop(played)
  );

  always @(posedge bit_clk)
    if (recording && n !== ~p) $fatal(1, "FAIL: N is not the inverse of P: P %b, N %b", p, n);
@end
@if parallel
  pw_recorder #(.FILE("build/link.mem"), .WIDTH(LANES * WORD_BITS)) recorder (
      .clk(@WORD_CLOCK@), .enable(recording), .data(words), .stop(played)
  );
@end
  pw_watchdog #(.WHAT("clocks with ready high"), .TIMEOUT_NS(TIMEOUT_NS)) watchdog (
      .armed(!recording), .progress(32'd0)
  );

  initial begin
    #(RESET_NS) rst = 1'b0;
    #(RESET_NS) wait (ready === 1'b1);
    #(RESET_NS) recording = 1'b1;
    #(RESET_NS);
    @(negedge pixel_clk) playing = 1'b1;
    wait (played);
    #1 $display("the bench ran to its end");
    $finish;
  end

`ifdef DUMP_WAVES
  initial begin
    $dumpfile("build/waves.vcd");
    $dumpvars(0, tb);
  end
`endif
endmodule
