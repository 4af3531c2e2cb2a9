// Plays a file of parallel words, one on each rising edge of `clk` while `enable` is high.
// After the last word it raises `done` and starts again, which flushes the design's pipeline.
module pw_word_player #(
    parameter FILE = "link.mem",
    parameter longint WORDS = 1,
    parameter int WIDTH = 8  // All lanes together, lane 0 in the low bits.
) (
    input logic clk,
    input logic enable,
    output logic [WIDTH-1:0] data = '0,
    output logic done = 1'b0
);
  timeunit 1fs; timeprecision 1fs;

  pw_reader #(.FILE(FILE), .WORDS(WORDS), .WIDTH(WIDTH)) reader ();

  logic [WIDTH-1:0] word;
  longint played = 0;

  always @(posedge clk)
    if (enable) begin
      reader.next(word);
      played = played + 1;
      data <= word;
      done <= played >= WORDS;
    end
endmodule
