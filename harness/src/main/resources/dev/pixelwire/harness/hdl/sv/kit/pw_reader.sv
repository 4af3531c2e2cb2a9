// Streams a file of hex words, one a line, as `pixelwire encode --format mem` writes it.
// The simulation fails unless the file holds exactly WORDS whole, known words.
module pw_reader #(
    parameter FILE = "words.mem",
    parameter longint WORDS = 1,
    parameter int WIDTH = 8
);
  timeunit 1fs; timeprecision 1fs;

  int file = 0;
  longint taken = 0;

  // Gives the next word. After the last one it starts again from the first.
  task automatic next(output logic [WIDTH-1:0] word);
    logic [WIDTH+3:0] wide;  // A digit to spare, since $fscanf drops what does not fit.
    logic [7:0] ending;
    int found;
    if (file == 0) begin
      file  = $fopen(FILE, "r");
      taken = 0;
    end
    if (file == 0) $fatal(1, "FAIL: cannot open %0s", FILE);
    else begin
      found = $fscanf(file, "%h%c", wide, ending);
      if (found != 2 && $feof(file) != 0)
        $fatal(1, "FAIL: %0s is short: it ends after %0d of %0d words", FILE, taken, WORDS);
      else if (found != 2 || (ending != 8'h0a && ending != 8'h0d) || ^wide === 1'bx
               || wide[WIDTH+:4] != 0)
        $fatal(1, "FAIL: word %0d of %0s is not a hex word of %0d bits", taken + 1, FILE, WIDTH);
      word  = wide[WIDTH-1:0];
      taken = taken + 1;
      if (taken == WORDS) begin
        found = $fscanf(file, "%h", wide);
        if (found == 1) $fatal(1, "FAIL: %0s holds more than %0d words", FILE, WORDS);
        $fclose(file);
        file = 0;
      end
    end
  endtask
endmodule
