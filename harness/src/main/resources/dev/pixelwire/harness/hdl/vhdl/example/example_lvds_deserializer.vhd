-- Cuts one port's serial bits into words, wherever the clock lane has just read 1100011.
library ieee;
use ieee.std_logic_1164.all;
use work.example_lvds_pkg.all;

entity example_lvds_deserializer is
  generic (LANES : positive := 4);
  port (
    bit_clk : in std_logic;  -- Rises in the middle of each bit.
    rst, clock_lane : in std_logic;
    data_lanes : in std_logic_vector(LANES - 1 downto 0);
    words : out std_logic_vector(LANES * 7 - 1 downto 0);  -- Steady for seven bits.
    aligned : out std_logic;
    midway : out std_logic);  -- High for one bit, halfway through the time that `words` is steady.
end entity;

architecture rtl of example_lvds_deserializer is
  signal clock_bits : std_logic_vector(6 downto 0);
  signal data_bits : std_logic_vector(words'range);
begin
  process (bit_clk, rst)
  begin
    if rst = '1' then
      clock_bits <= (others => '0');
      aligned <= '0';
    elsif rising_edge(bit_clk) then
      clock_bits <= clock_bits(5 downto 0) & clock_lane;
      for lane in data_lanes'range loop
        data_bits(lane * 7 + 6 downto lane * 7) <=
          data_bits(lane * 7 + 5 downto lane * 7) & data_lanes(lane);
      end loop;
      if clock_bits = CLOCK_WORD then
        words <= data_bits;
        aligned <= '1';
      end if;
    end if;
  end process;

  midway <= '1' when clock_bits = CLOCK_WORD(3 downto 0) & CLOCK_WORD(6 downto 4) else '0';
end architecture;
