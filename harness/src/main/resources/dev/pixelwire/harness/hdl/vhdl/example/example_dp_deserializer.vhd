-- Cuts one lane's serial bits into code groups. Every comma (K28.5) sets the boundary. A stream
-- without training opens with SR, which holds no comma, so the first boundary may come from that.
-- Data can look like SR across a boundary, so the symbol after it must fit too: BF, or a VB-ID of
-- 01 or 09 under the key FF.
library ieee;
use ieee.std_logic_1164.all;

entity example_dp_deserializer is
  port (
    bit_clk, rst, serial : in std_logic;
    valid : out std_logic;
    code : out std_logic_vector(9 downto 0));  -- Bit 0 came first.
end entity;

architecture rtl of example_dp_deserializer is
  signal aligned, comma, sr : boolean;
  signal count : natural range 0 to 9;
  signal ahead : std_logic_vector(9 downto 0);
begin
  comma <= code = 10x"17c" or code = 10x"283";
  sr <= (code = 10x"0bc" and (ahead = 10x"33c" or ahead = 10x"21e" or ahead = 10x"1d6"))
    or (code = 10x"343" and (ahead = 10x"0c3" or ahead = 10x"1e1" or ahead = 10x"216"));
  valid <= '1' when comma or (aligned and count = 9) or (not aligned and sr) else '0';

  process (bit_clk)
  begin
    if rising_edge(bit_clk) then
      ahead <= serial & ahead(9 downto 1);
      code <= ahead(0) & code(9 downto 1);
      count <= 0 when valid = '1' or count = 9 else count + 1;
      aligned <= aligned or valid = '1';
      if rst = '1' then
        aligned <= false;
        ahead <= (others => '0');
        code <= (others => '0');
      end if;
    end if;
  end process;
end architecture;
