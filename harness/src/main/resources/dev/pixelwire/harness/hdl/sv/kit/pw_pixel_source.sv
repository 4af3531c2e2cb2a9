// Plays pixel vectors ({DE, HS, VS, R, G, B} for each pixel clock), PIXELS of them on each rising
// edge of `clk` while `enable` is high. Until then it holds the first clock's blanking, with `valid`
// low. After the last frame it plays RUN_OUT_LINES lines from the start again, then raises `done`.
module pw_pixel_source #(
    parameter FILE = "pixels.mem",
    parameter int FRAMES = 1,
    parameter int WIDTH = 64,
    parameter int H_TOTAL = 88,
    parameter int V_TOTAL = 33,
    parameter int BPC = 8,
    parameter int PIXELS = 1,  // A clock. Pixel 0 is in the low bits.
    parameter int SEGMENTS = 1,  // 2 if the pixels come from the left and right halves at once.
    parameter int RUN_OUT_LINES = 0
) (
    input logic clk,
    input logic enable,
    output logic valid = 1'b0,
    output logic [PIXELS-1:0] de = '0,
    output logic [PIXELS-1:0] hs = '0,
    output logic [PIXELS-1:0] vs = '0,
    output logic [PIXELS*3*BPC-1:0] rgb = '0,
    output logic done = 1'b0
);
  timeunit 1fs; timeprecision 1fs;

  pw_line_reader #(
      .FILE(FILE), .LINES(FRAMES * V_TOTAL), .WIDTH(WIDTH), .H_TOTAL(H_TOTAL), .BPC(BPC),
      .PIXELS(PIXELS), .SEGMENTS(SEGMENTS)
  ) line ();

  logic [3*BPC+2:0] word;
  int lines = 0;
  int slot = 0;

  initial line.load();

  always @(posedge clk) begin
    for (int i = 0; i < PIXELS; i++) begin
      word = line.words[line.column(slot + i)];
      de[i] <= word[3*BPC+2] && enable;
      hs[i] <= word[3*BPC+1];
      vs[i] <= word[3*BPC];
      rgb[i*3*BPC+:3*BPC] <= word[3*BPC-1:0];
    end
    valid <= enable;
    done  <= lines >= FRAMES * V_TOTAL + RUN_OUT_LINES;
    if (enable) slot = slot + PIXELS;
    if (slot >= H_TOTAL) begin
      line.load();
      lines = lines + 1;
      slot  = 0;
    end
  end
endmodule
