// Stands in for a PLL; not synthesizable. After each rising edge of `ref_clk`, `clk` rises in the
// middle of each of the MULTIPLY equal parts of the period. Timing comes afresh from every edge.
module pw_pll #(
    parameter int MULTIPLY = 7
) (
    input  logic ref_clk,
    output logic clk = 1'b0,
    output logic locked = 1'b0
);
  timeunit 1fs; timeprecision 1fs;
  /* verilator no_inline_module */  // Inlined, version 5.006 would give it its parent's time unit.

  longint edge_fs = 0;
  longint gap_fs = 0;
  longint period_fs = 0;
  longint from_fs = 0;

  // Two gaps in a row must agree to an eighth, so that a lost edge is not taken for a new period.
  always @(posedge ref_clk) begin : measure
    longint now_gap_fs;
    now_gap_fs = $time - edge_fs;
    if (8 * now_gap_fs > 7 * gap_fs && 8 * now_gap_fs < 9 * gap_fs) period_fs = now_gap_fs;
    gap_fs  = now_gap_fs;
    edge_fs = $time;
  end

  initial
    forever begin
      wait (period_fs != 0 && edge_fs != from_fs);
      from_fs = edge_fs;
      locked  = 1'b1;
      for (int part = 0; part < MULTIPLY; part++) begin : strobe
        longint wait_fs;
        wait_fs = from_fs + period_fs * (2 * part + 1) / (2 * MULTIPLY) - $time;
        #(wait_fs > 0 ? wait_fs : 64'd1) clk = 1'b1;
        #(period_fs / (4 * MULTIPLY)) clk = 1'b0;
      end
    end
endmodule
