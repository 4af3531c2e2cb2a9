// A clock. Each edge is timed from the start, so rounding never adds up.
module pw_clock #(
    parameter real HZ = 100.0e6
) (
    output logic clk = 1'b0
);
  timeunit 1fs; timeprecision 1fs;
  /* verilator no_inline_module */  // Inlined, version 5.006 would give it its parent's time unit.

  longint edges = 0;
  longint wait_fs;

  initial
    forever begin
      edges   = edges + 1;
      wait_fs = longint'(edges * 0.5e15 / HZ) - $time;
      #(wait_fs) clk = ~clk;
    end
endmodule
