// Turns the lanes' plain symbols into pixels, one a lane at a time. Each lane's symbols must start
// with its first SR; a FIFO then takes up to 30 symbols of skew. The MSA is not read.
module example_dp_unpacker #(
    parameter int LANES = 4,
    parameter int BPC = 8
) (
    input logic clk,
    input logic rst,
    input logic [LANES-1:0] symbol_valid,
    input logic [LANES*9-1:0] symbols,
    output logic valid,
    output logic [LANES*3*BPC-1:0] rgb
);
  timeunit 1ns; timeprecision 1ps;
  import example_dp_pkg::*;

  localparam int PIXEL_BITS = 3 * BPC;

  logic [4:0] take;
  logic active, filling;
  logic [5:0] held;  // Bits of the next pixel that have come.
  wire [LANES-1:0] waiting;
  wire [LANES*9-1:0] heads;

  wire [8:0] control = heads[8:0];  // All lanes carry the same control symbols.
  wire payload = &waiting && active && !filling && !control[8];
  wire whole = payload && held >= 6'(PIXEL_BITS - 8);
  wire [5:0] spare = held - 6'(PIXEL_BITS - 8);

  for (genvar lane = 0; lane < LANES; lane++) begin : lanes
    logic [8:0] fifo[0:31];
    logic [4:0] put;
    logic [PIXEL_BITS-1:0] earlier;
    wire [PIXEL_BITS+7:0] gathered = {earlier, heads[lane*9+:8]};

    assign waiting[lane] = put != take;
    assign heads[lane*9+:9] = fifo[take];

    always_ff @(posedge clk) begin
      if (symbol_valid[lane]) begin
        fifo[put] <= symbols[lane*9+:9];
        put <= put + 5'd1;
      end
      if (payload) earlier <= gathered[PIXEL_BITS-1:0];
      if (whole) rgb[lane*PIXEL_BITS+:PIXEL_BITS] <= PIXEL_BITS'(gathered >> spare);
      if (rst) put <= '0;
    end
  end

  always_ff @(posedge clk) begin
    valid <= whole;
    if (payload) held <= whole ? spare : held + 6'd8;
    if (&waiting) begin
      take <= take + 5'd1;
      if (control == K_BE) {active, filling, held} <= {2'b10, 6'd0};
      if (control == K_BS || control == K_SR) active <= 1'b0;
      if (control == K_FS || control == K_FE) filling <= control == K_FS;
    end
    if (rst) {take, active, valid} <= '0;
  end
endmodule
