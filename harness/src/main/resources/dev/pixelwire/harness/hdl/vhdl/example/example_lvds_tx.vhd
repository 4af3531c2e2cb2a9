-- A 7:1 LVDS transmitter: a pixel for each port on every `clk`, sent on a clock seven times as fast.
library ieee;
use ieee.std_logic_1164.all;
use work.example_lvds_pkg.all;

entity example_lvds_tx is
  generic (
    PORTS : positive := 1;
    BPC : positive := 8;  -- 6, 8 or 10: a port has BPC / 2 data lanes.
    JEIDA, MIRROR : boolean := false);
  port (
    clk, bit_clk, rst : in std_logic;
    de, hs, vs : in std_logic_vector(PORTS - 1 downto 0);
    rgb : in std_logic_vector(PORTS * 3 * BPC - 1 downto 0);
    clock_lanes : out std_logic_vector(PORTS - 1 downto 0);
    data_lanes : out std_logic_vector(PORTS * BPC / 2 - 1 downto 0));
end entity;

architecture rtl of example_lvds_tx is
  constant LANES : positive := data_lanes'length;

  signal words : std_logic_vector((LANES + 1) * 7 - 1 downto 0);
  signal serial : std_logic_vector(LANES downto 0);
begin
  mapper : entity work.example_lvds_mapper
    generic map (PORTS => PORTS, BPC => BPC, JEIDA => JEIDA, MIRROR => MIRROR)
    port map (
      clk => clk, de => de, hs => hs, vs => vs, rgb => rgb, words => words(LANES * 7 - 1 downto 0));

  words(words'left downto LANES * 7) <= CLOCK_WORD;

  serializer : entity work.example_serializer
    generic map (LANES => LANES + 1, BITS => 7, HIGH_BIT_FIRST => true)
    port map (clk => clk, bit_clk => bit_clk, rst => rst, words => words, serial => serial);

  clock_lanes <= (others => serial(LANES));
  data_lanes <= serial(data_lanes'range);
end architecture;
