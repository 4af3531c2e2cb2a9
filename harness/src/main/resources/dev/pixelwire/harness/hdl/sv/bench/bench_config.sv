// Describes the vectors in this folder. `pixelwire testbench` writes it afresh each time.
// @TITLE@
package bench_config;
  timeunit 1ns; timeprecision 1ps;

@CONSTANTS@
endpackage
