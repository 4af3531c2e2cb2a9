// DisplayPort 1.1a's control symbols, scrambler and 8b/10b code. A symbol is {K, byte}.
package example_dp_pkg;
  timeunit 1ns; timeprecision 1ps;

  localparam logic [8:0] K_BS = 9'h1bc;  // K28.5, blanking start
  localparam logic [8:0] K_BE = 9'h1fb;  // K27.7, blanking end
  localparam logic [8:0] K_FS = 9'h1fe;  // K30.7, fill start
  localparam logic [8:0] K_FE = 9'h1f7;  // K23.7, fill end
  localparam logic [8:0] K_SS = 9'h15c;  // K28.2, secondary data start
  localparam logic [8:0] K_SE = 9'h1fd;  // K29.7, secondary data end
  localparam logic [8:0] K_SR = 9'h11c;  // K28.0, scrambler reset
  localparam logic [8:0] K_BF = 9'h17c;  // K28.3, filler of enhanced framing

  // Eight steps of x^16 + x^5 + x^4 + x^3 + 1. No tap is high enough to reach the top within them,
  // so the key is the high byte, reversed.
  function automatic logic [15:0] next_lfsr(input logic [15:0] lfsr);
    logic [15:0] out;
    out = lfsr >> 8;
    next_lfsr = lfsr << 8 ^ out ^ out << 3 ^ out << 4 ^ out << 5;
  endfunction

  // Scrambles or descrambles. K symbols pass unchanged.
  function automatic logic [8:0] scramble(input logic [8:0] symbol, input logic [15:0] lfsr);
    scramble = symbol[8] ? symbol
        : symbol ^ {1'b0, lfsr[8], lfsr[9], lfsr[10], lfsr[11], lfsr[12], lfsr[13], lfsr[14], lfsr[15]};
  endfunction

  function automatic logic is_symbol(input logic [8:0] symbol);
    is_symbol = !symbol[8] || symbol[4:0] == 5'd28
        || symbol == K_BE || symbol == K_FS || symbol == K_FE || symbol == K_SE;
  endfunction

  // abcdei of D.0 to D.31, and fghj of D.x.0 to D.x.7, at negative running disparity.
  localparam logic [32*6-1:0] SIX = {
    6'b100111, 6'b011101, 6'b101101, 6'b110001, 6'b110101, 6'b101001, 6'b011001, 6'b111000,
    6'b111001, 6'b100101, 6'b010101, 6'b110100, 6'b001101, 6'b101100, 6'b011100, 6'b010111,
    6'b011011, 6'b100011, 6'b010011, 6'b110010, 6'b001011, 6'b101010, 6'b011010, 6'b111010,
    6'b110011, 6'b100110, 6'b010110, 6'b110110, 6'b001110, 6'b101110, 6'b011110, 6'b101011
  };
  localparam logic [8*4-1:0] FOUR = {
    4'b1011, 4'b1001, 4'b0101, 4'b1100, 4'b1101, 4'b1010, 4'b0110, 4'b1110
  };

  // Returns {the running disparity after, the code group}; 1 is positive, and bit 0 (a) goes first.
  function automatic logic [10:0] encode(input logic [8:0] symbol, input logic positive);
    logic k, middle, flips;
    logic [4:0] x;
    logic [2:0] y;
    logic [5:0] six;
    logic [3:0] four;
    {k, y, x} = symbol;
    six = k && x == 5'd28 ? 6'b001111 : SIX[(31-32'(x))*6+:6];
    middle = positive ^ ~^six;  // Four ones turn the disparity over; three keep it.
    if (positive && (~^six || x == 5'd7)) six = ~six;
    four = FOUR[(7-32'(y))*4+:4];
    // The other form of x.7 avoids five equal bits in a row.
    if (y == 3'd7 && (k || six[1:0] == {2{!middle}})) four = 4'b0111;
    flips = ^four;
    if (flips || y == 3'd3 ? middle : k && !middle) four = ~four;
    encode = {middle ^ flips, four[0], four[1], four[2], four[3],
              six[0], six[1], six[2], six[3], six[4], six[5]};
  endfunction
endpackage
