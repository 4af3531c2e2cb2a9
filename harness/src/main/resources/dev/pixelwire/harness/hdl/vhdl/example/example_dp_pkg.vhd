-- DisplayPort 1.1a's control symbols, scrambler and 8b/10b code. A symbol is {K, byte}.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package example_dp_pkg is
  subtype symbol_type is std_logic_vector(8 downto 0);
  subtype lfsr_type is std_logic_vector(15 downto 0);

  constant K_BS : symbol_type := 9x"1bc";  -- K28.5, blanking start
  constant K_BE : symbol_type := 9x"1fb";  -- K27.7, blanking end
  constant K_FS : symbol_type := 9x"1fe";  -- K30.7, fill start
  constant K_FE : symbol_type := 9x"1f7";  -- K23.7, fill end
  constant K_SS : symbol_type := 9x"15c";  -- K28.2, secondary data start
  constant K_SE : symbol_type := 9x"1fd";  -- K29.7, secondary data end
  constant K_SR : symbol_type := 9x"11c";  -- K28.0, scrambler reset
  constant K_BF : symbol_type := 9x"17c";  -- K28.3, filler of enhanced framing

  -- Eight steps of x^16 + x^5 + x^4 + x^3 + 1. No tap is high enough to reach the top within them,
  -- so the key is the high byte, reversed.
  function next_lfsr(lfsr : lfsr_type) return lfsr_type;

  -- Scrambles or descrambles. K symbols pass unchanged.
  function scramble(symbol : symbol_type; lfsr : lfsr_type) return symbol_type;

  function is_symbol(symbol : symbol_type) return boolean;

  -- Returns {the running disparity after, the code group}; 1 is positive, and bit 0 (a) goes first.
  function encode(symbol : symbol_type; disparity : std_logic) return std_logic_vector;
end package;

package body example_dp_pkg is
  type table is array (natural range <>) of std_logic_vector;

  -- abcdei of D.0 to D.31, and fghj of D.x.0 to D.x.7, at negative running disparity.
  constant SIXES : table(0 to 31)(5 downto 0) := (
    "100111", "011101", "101101", "110001", "110101", "101001", "011001", "111000",
    "111001", "100101", "010101", "110100", "001101", "101100", "011100", "010111",
    "011011", "100011", "010011", "110010", "001011", "101010", "011010", "111010",
    "110011", "100110", "010110", "110110", "001110", "101110", "011110", "101011");
  constant FOURS : table(0 to 7)(3 downto 0) := (
    "1011", "1001", "0101", "1100", "1101", "1010", "0110", "1110");

  function reversed(bits : std_logic_vector) return std_logic_vector is
    variable result : std_logic_vector(bits'length - 1 downto 0);
  begin
    for i in result'range loop
      result(i) := bits(bits'high - i);
    end loop;
    return result;
  end function;

  function next_lfsr(lfsr : lfsr_type) return lfsr_type is
    constant TOP : lfsr_type := lfsr srl 8;
  begin
    return (lfsr sll 8) xor TOP xor (TOP sll 3) xor (TOP sll 4) xor (TOP sll 5);
  end function;

  function scramble(symbol : symbol_type; lfsr : lfsr_type) return symbol_type is
  begin
    if symbol(8) = '1' then
      return symbol;
    end if;
    return symbol xor '0' & reversed(lfsr(15 downto 8));
  end function;

  function is_symbol(symbol : symbol_type) return boolean is
  begin
    return symbol(8) = '0' or symbol(4 downto 0) = 5d"28"
      or symbol = K_BE or symbol = K_FS or symbol = K_FE or symbol = K_SE;
  end function;

  function encode(symbol : symbol_type; disparity : std_logic) return std_logic_vector is
    constant K : boolean := symbol(8) = '1';
    constant X : natural range 0 to 31 := to_integer(unsigned(symbol(4 downto 0)));
    constant Y : natural range 0 to 7 := to_integer(unsigned(symbol(7 downto 5)));
    variable six : std_logic_vector(5 downto 0) := SIXES(X);
    variable four : std_logic_vector(3 downto 0) := FOURS(Y);
    variable middle, flips : std_logic;
    variable paired : boolean;
    variable code : std_logic_vector(9 downto 0);
  begin
    if K and X = 28 then
      six := "001111";
    end if;
    middle := disparity xor not (xor six);  -- Four ones turn the disparity over; three keep it.
    if disparity = '1' and ((xor six) = '0' or X = 7) then
      six := not six;
    end if;
    -- The other form of x.7 avoids five equal bits in a row.
    if Y = 7 and (K or (six(1) /= middle and six(0) /= middle)) then
      four := "0111";
    end if;
    flips := xor four;
    paired := flips = '1' or Y = 3;
    if (paired and middle = '1') or (K and not paired and middle = '0') then
      four := not four;
    end if;
    code := six & four;
    return (middle xor flips) & reversed(code);
  end function;
end package body;
