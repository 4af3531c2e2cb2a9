// Plays serial P/N pairs in real time, from the moment that `start` is high.
//
// TIMED = 0: a word of the file is one bit time, wire 0 in its low bit (`--level bits`). Each edge
// is timed from the start, at BIT_RATE bits a second, so rounding never adds up. After the last
// word the file starts again.
//
// TIMED = 1: a word is {48 bits of femtoseconds to wait, the wires' new levels}, so that each wire
// has edges of its own: skew, jitter, a spread clock. After the last word the wires stay still.
module pw_serial_player #(
    parameter FILE = "link.mem",
    parameter longint WORDS = 1,
    parameter int WIRES = 1,
    parameter real BIT_RATE = 1.0e9,
    parameter bit TIMED = 1'b0
) (
    input logic start,
    output logic [WIRES-1:0] p = '0,
    output logic [WIRES-1:0] n,
    output logic done = 1'b0
);
  timeunit 1fs; timeprecision 1fs;
  /* verilator no_inline_module */  // Inlined, version 5.006 would give it its parent's time unit.

  localparam int WIDTH = TIMED ? WIRES + 48 : WIRES;

  pw_reader #(.FILE(FILE), .WORDS(WORDS), .WIDTH(WIDTH)) reader ();

  logic [WIDTH-1:0] word;
  longint played = 0;
  longint start_fs, wait_fs;

  assign n = ~p;

  initial begin
    wait (start === 1'b1);
    start_fs = $time;
    while (!(TIMED && done)) begin
      reader.next(word);
      played = played + 1;
      if (TIMED) begin
        wait_fs = 64'(word >> WIRES);
        if (wait_fs != 0) #(wait_fs);
        p = word[WIRES-1:0];
      end else begin
        p = word[WIRES-1:0];
        wait_fs = start_fs + longint'(played * 1.0e15 / BIT_RATE) - $time;
        #(wait_fs);
      end
      done = played >= WORDS;
    end
  end
endmodule
