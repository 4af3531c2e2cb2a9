// The 7:1 LVDS mappings, as in Linux's lvds-data-mapping binding. Bit 6 of a word is sent first.
//
//   bit      6   5   4   3   2   1   0
//   lane 0   G0  R5  R4  R3  R2  R1  R0     VESA puts the low six bits of each colour on lanes 0 to
//   lane 1   B1  B0  G5  G4  G3  G2  G1     2, and two higher ones on each further lane. JEIDA puts
//   lane 2   DE  VS  HS  B5  B4  B3  B2     the high six there, and two lower ones on each further
//   lane 3   --  B7  B6  G7  G6  R7  R6     lane.
//   lane 4   --  B9  B8  G9  G8  R9  R8
package example_lvds_pkg;
  timeunit 1ns; timeprecision 1ps;

  localparam logic [6:0] CLOCK_WORD = 7'b1100011;

  // Returns the bit of {DE, HS, VS, R, G, B} that bit n of a port's words carries (lane 0 in the low
  // bits), or -1 for a reserved one.
  function automatic int pixel_bit(input int bpc, input bit jeida, input bit mirror, input int n);
    int lane, place, low;
    lane  = n / 7;
    place = mirror ? 6 - n % 7 : n % 7;
    if (lane < 3) begin
      place = 7 * lane + place;
      low   = jeida ? bpc - 6 : 0;
      if (place < 18) pixel_bit = (2 - place / 6) * bpc + low + place % 6;
      else if (place == 18) pixel_bit = 3 * bpc + 1;
      else if (place == 19) pixel_bit = 3 * bpc;
      else pixel_bit = 3 * bpc + 2;
    end else begin
      low = jeida ? bpc - 2 * lane - 2 : 2 * lane;
      pixel_bit = place == 6 ? -1 : (2 - place / 2) * bpc + low + place % 2;
    end
  endfunction
endpackage
