// Holds one line of a file of pixel vectors, and knows the order in which a link carries it.
module pw_line_reader #(
    parameter FILE = "pixels.mem",
    parameter int LINES = 33,
    parameter int WIDTH = 64,
    parameter int H_TOTAL = 88,
    parameter int BPC = 8,
    parameter int PIXELS = 1,
    parameter int SEGMENTS = 1
);
  timeunit 1fs; timeprecision 1fs;

  localparam int H_BLANK = H_TOTAL - WIDTH;
  localparam int SHARE = PIXELS / SEGMENTS;  // Pixels a clock from each segment.

  pw_reader #(.FILE(FILE), .WORDS(64'(LINES) * H_TOTAL), .WIDTH(3 * BPC + 3)) reader ();

  logic [3*BPC+2:0] words[0:H_TOTAL-1];  // {DE, HS, VS, R, G, B}, blanking first.

  task automatic load;
    logic [3*BPC+2:0] word;
    for (int i = 0; i < H_TOTAL; i++) begin
      reader.next(word);
      words[i] = word;
    end
  endtask

  // Returns the index in `words` of pixel i of clock c, given slot = c * PIXELS + i.
  function automatic int column(input int slot);
    int c, i;
    c = (slot - H_BLANK) / PIXELS;
    i = (slot - H_BLANK) % PIXELS;
    if (slot < H_BLANK) return slot;
    return H_BLANK + i / SHARE * (WIDTH / SEGMENTS) + c * SHARE + i % SHARE;
  endfunction
endmodule
