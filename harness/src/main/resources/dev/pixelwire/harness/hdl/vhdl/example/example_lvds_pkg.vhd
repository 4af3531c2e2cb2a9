-- The 7:1 LVDS mappings, as in Linux's lvds-data-mapping binding. Bit 6 of a word is sent first.
--
--   bit      6   5   4   3   2   1   0
--   lane 0   G0  R5  R4  R3  R2  R1  R0     VESA puts the low six bits of each colour on lanes 0 to
--   lane 1   B1  B0  G5  G4  G3  G2  G1     2, and two higher ones on each further lane. JEIDA puts
--   lane 2   DE  VS  HS  B5  B4  B3  B2     the high six there, and two lower ones on each further
--   lane 3   --  B7  B6  G7  G6  R7  R6     lane.
--   lane 4   --  B9  B8  G9  G8  R9  R8
library ieee;
use ieee.std_logic_1164.all;

package example_lvds_pkg is
  constant CLOCK_WORD : std_logic_vector(6 downto 0) := "1100011";

  -- Returns the bit of {DE, HS, VS, R, G, B} that bit n of a port's words carries (lane 0 in the low
  -- bits), or -1 for a reserved one.
  function pixel_bit(bpc : positive; jeida, mirror : boolean; n : natural) return integer;
end package;

package body example_lvds_pkg is
  function pixel_bit(bpc : positive; jeida, mirror : boolean; n : natural) return integer is
    constant LANE : natural := n / 7;
    variable place : natural := n mod 7;
    variable low : natural := 0;
  begin
    if mirror then
      place := 6 - place;
    end if;
    if LANE < 3 then
      place := 7 * LANE + place;
      if jeida then
        low := bpc - 6;
      end if;
      case place is
        when 18 => return 3 * bpc + 1;
        when 19 => return 3 * bpc;
        when 20 => return 3 * bpc + 2;
        when others => return (2 - place / 6) * bpc + low + place mod 6;
      end case;
    elsif place = 6 then
      return -1;
    elsif jeida then
      low := bpc - 2 * LANE - 2;
    else
      low := 2 * LANE;
    end if;
    return (2 - place / 2) * bpc + low + place mod 2;
  end function;
end package body;
