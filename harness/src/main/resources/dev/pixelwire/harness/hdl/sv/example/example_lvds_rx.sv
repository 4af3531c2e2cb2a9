// A 7:1 LVDS receiver. Each port is deserialized on its own bit clock. All ports are then read on
// port 0's, halfway through its word, so they may be up to two bits apart either way.
module example_lvds_rx #(
    parameter int PORTS = 1,
    parameter int BPC = 8,  // 6, 8 or 10: a port has BPC / 2 data lanes.
    parameter bit JEIDA = 1'b0,
    parameter bit MIRROR = 1'b0
) (
    input logic rst,
    input logic [PORTS-1:0] bit_clk,  // From a PLL: rises in the middle of each bit.
    input logic [PORTS-1:0] clock_lanes,
    input logic [PORTS*BPC/2-1:0] data_lanes,
    output logic valid,  // On bit_clk[0], high for one bit in seven.
    output logic [PORTS-1:0] de,
    output logic [PORTS-1:0] hs,
    output logic [PORTS-1:0] vs,
    output logic [PORTS*3*BPC-1:0] rgb
);
  timeunit 1ns; timeprecision 1ps;

  localparam int LANES = BPC / 2;

  wire [PORTS*LANES*7-1:0] words;
  wire [PORTS-1:0] aligned, midway;

  for (genvar port = 0; port < PORTS; port++) begin : ports
    example_lvds_deserializer #(.LANES(LANES)) deserializer (
        .bit_clk(bit_clk[port]), .rst, .clock_lane(clock_lanes[port]),
        .data_lanes(data_lanes[port*LANES+:LANES]), .words(words[port*LANES*7+:LANES*7]),
        .aligned(aligned[port]), .midway(midway[port])
    );
  end

  example_lvds_unmapper #(.PORTS(PORTS), .BPC(BPC), .JEIDA(JEIDA), .MIRROR(MIRROR)) unmapper (
      .clk(bit_clk[0]), .words, .de, .hs, .vs, .rgb
  );

  always_ff @(posedge bit_clk[0] or posedge rst)
    if (rst) valid <= 1'b0;
    else valid <= &aligned && midway[0];
endmodule
