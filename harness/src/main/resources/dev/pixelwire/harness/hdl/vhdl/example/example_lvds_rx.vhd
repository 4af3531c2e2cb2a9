-- A 7:1 LVDS receiver. Each port is deserialized on its own bit clock. All ports are then read on
-- port 0's, halfway through its word, so they may be up to two bits apart either way.
library ieee;
use ieee.std_logic_1164.all;

entity example_lvds_rx is
  generic (
    PORTS : positive := 1;
    BPC : positive := 8;  -- 6, 8 or 10: a port has BPC / 2 data lanes.
    JEIDA, MIRROR : boolean := false);
  port (
    rst : in std_logic;
    bit_clk : in std_logic_vector(PORTS - 1 downto 0);  -- From a PLL: rises in the middle of each bit.
    clock_lanes : in std_logic_vector(PORTS - 1 downto 0);
    data_lanes : in std_logic_vector(PORTS * BPC / 2 - 1 downto 0);
    valid : out std_logic;  -- On bit_clk(0), high for one bit in seven.
    de, hs, vs : out std_logic_vector(PORTS - 1 downto 0);
    rgb : out std_logic_vector(PORTS * 3 * BPC - 1 downto 0));
end entity;

architecture rtl of example_lvds_rx is
  constant LANES : positive := BPC / 2;

  signal words : std_logic_vector(PORTS * LANES * 7 - 1 downto 0);
  signal aligned, midway : std_logic_vector(PORTS - 1 downto 0);
begin
  each_port : for p in 0 to PORTS - 1 generate
    deserializer : entity work.example_lvds_deserializer
      generic map (LANES => LANES)
      port map (
        bit_clk => bit_clk(p), rst => rst, clock_lane => clock_lanes(p),
        data_lanes => data_lanes((p + 1) * LANES - 1 downto p * LANES),
        words => words((p + 1) * LANES * 7 - 1 downto p * LANES * 7),
        aligned => aligned(p), midway => midway(p));
  end generate;

  unmapper : entity work.example_lvds_unmapper
    generic map (PORTS => PORTS, BPC => BPC, JEIDA => JEIDA, MIRROR => MIRROR)
    port map (clk => bit_clk(0), words => words, de => de, hs => hs, vs => vs, rgb => rgb);

  valid <= '0' when rst = '1' else (and aligned) and midway(0) when rising_edge(bit_clk(0));
end architecture;
