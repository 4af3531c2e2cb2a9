-- Turns one pixel a port into 7-bit lane words. Port 0, and its lane 0, are in the low bits.
library ieee;
use ieee.std_logic_1164.all;
use work.example_lvds_pkg.all;

entity example_lvds_mapper is
  generic (
    PORTS : positive := 1;
    BPC : positive := 8;  -- 6, 8 or 10: a port has BPC / 2 data lanes.
    JEIDA, MIRROR : boolean := false);
  port (
    clk : in std_logic;
    de, hs, vs : in std_logic_vector(PORTS - 1 downto 0);
    rgb : in std_logic_vector(PORTS * 3 * BPC - 1 downto 0);
    words : out std_logic_vector(PORTS * BPC / 2 * 7 - 1 downto 0));
end entity;

architecture rtl of example_lvds_mapper is
  constant PORT_BITS : positive := BPC / 2 * 7;
begin
  process (clk)
    variable pixel : std_logic_vector(3 * BPC + 3 downto 0);  -- With a 0 below it, for reserved bits.
  begin
    if rising_edge(clk) then
      for p in 0 to PORTS - 1 loop
        pixel := de(p) & hs(p) & vs(p) & rgb((p + 1) * 3 * BPC - 1 downto p * 3 * BPC) & '0';
        for n in 0 to PORT_BITS - 1 loop
          words(p * PORT_BITS + n) <= pixel(pixel_bit(BPC, JEIDA, MIRROR, n) + 1);
        end loop;
      end loop;
    end if;
  end process;
end architecture;
