// Stands in for a transceiver's clock and data recovery; not synthesizable. Each wire is sampled
// half a bit after each of its own edges, and at the nominal rate between them. The bits of all
// wires then leave through small elastic buffers on `clk`, which is wire 0's recovered bit clock.
module pw_cdr #(
    parameter int WIRES = 1,
    parameter real BIT_RATE = 1.0e9
) (
    input logic [WIRES-1:0] serial,
    output logic clk = 1'b0,
    output logic [WIRES-1:0] bits = '0
);
  timeunit 1fs; timeprecision 1fs;
  /* verilator no_inline_module */  // Inlined, version 5.006 would give it its parent's time unit.

  localparam longint BIT_FS = longint'(1.0e15 / BIT_RATE);

  for (genvar w = 0; w < WIRES; w++) begin : wires
    longint edge_fs = 0;
    longint sample_fs = BIT_FS;
    logic [15:0] elastic = '0;
    logic [3:0] put = 4'd8;
    logic [3:0] take = 4'd0;

    always @(serial[w]) edge_fs = $time;

    initial
      forever begin
        #(sample_fs - $time);
        if (sample_fs - edge_fs < BIT_FS) sample_fs = edge_fs + BIT_FS / 2;
        if (sample_fs > $time) #(sample_fs - $time);
        elastic[put] = serial[w];
        put = put + 4'd1;
        sample_fs = sample_fs + BIT_FS;
        if (w == 0) clk = 1'b1;
        if (w == 0) #(BIT_FS / 4) clk = 1'b0;
      end

    always @(posedge clk) begin
      bits[w] <= elastic[take];
      take <= take + 4'd1;
    end
  end
endmodule
