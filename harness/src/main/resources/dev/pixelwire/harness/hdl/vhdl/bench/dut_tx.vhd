-- The design under test. Keep these ports, and put your own design in place of the example.
-- Every .vhd and .vhdl file in this folder is compiled. Lane 0 and pixel 0 are in the low bits.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.bench_config.all;

entity dut is
  port (
    rst : in std_logic;
    ready : out std_logic;  -- Raise it once the link runs: recording and pixels wait for it.
    pixel_clk : in std_logic;
    valid : in std_logic;  -- Rises with the first blank line of the first frame.
    de, hs, vs : in std_logic_vector(PIXELS - 1 downto 0);
    rgb : in std_logic_vector(PIXELS * 3 * BPC - 1 downto 0);  -- {R, G, B} for each pixel.
@if dp
    link_clk : in std_logic;  -- The symbol clock.
@end
@if serial lvds
    clk_p, clk_n : out std_logic_vector(PORTS - 1 downto 0);
@end
@if serial
    data_p, data_n : out std_logic_vector(LANES - 1 downto 0));
@end
@if parallel
    -- Read on rising edges of @WORD_CLOCK@.
    words : out std_logic_vector(LANES * WORD_BITS - 1 downto 0));
@end
end entity;

architecture example of dut is
@if serial
  signal bit_clk : std_logic;
@end
@if serial dp
  signal words : std_logic_vector(LANES * 10 - 1 downto 0);
@end
begin
@if serial
  pll : entity work.pw_pll
    generic map (MULTIPLY => WORD_BITS)
    port map (ref_clk => @WORD_CLOCK@, clk => bit_clk);

@end
@if serial lvds
  transmitter : entity work.example_lvds_tx
    generic map (PORTS => PORTS, BPC => BPC, JEIDA => JEIDA, MIRROR => MIRROR)
    port map (
      clk => pixel_clk, bit_clk => bit_clk, rst => rst, de => de, hs => hs, vs => vs, rgb => rgb,
      clock_lanes => clk_p, data_lanes => data_p);

  clk_n <= not clk_p;
@end
@if parallel lvds
  mapper : entity work.example_lvds_mapper
    generic map (PORTS => PORTS, BPC => BPC, JEIDA => JEIDA, MIRROR => MIRROR)
    port map (clk => pixel_clk, de => de, hs => hs, vs => vs, rgb => rgb, words => words);

@end
@if dp
  transmitter : entity work.example_dp_tx
    generic map (
      LANES => LANES, BPC => BPC, ENHANCED => ENHANCED, TU => TU,
      SEED => std_logic_vector(to_unsigned(SEED, 16)), MVID => MVID, WIDTH => WIDTH,
      H_TOTAL => H_TOTAL, H_START => H_START, H_SYNC => H_SYNC, H_SYNC_LOW => H_SYNC_LOW,
      HEIGHT => HEIGHT, V_TOTAL => V_TOTAL, V_START => V_START, V_SYNC => V_SYNC,
      V_SYNC_LOW => V_SYNC_LOW)
    port map (
      pixel_clk => pixel_clk, link_clk => link_clk, rst => rst, valid => valid, de => de(0),
      rgb => rgb, codes => words);

@end
@if serial dp
  serializer : entity work.example_serializer
    generic map (LANES => LANES, BITS => 10, HIGH_BIT_FIRST => false)
    port map (clk => link_clk, bit_clk => bit_clk, rst => rst, words => words, serial => data_p);

@end
@if serial
  data_n <= not data_p;
@end
  ready <= not rst;
end architecture;
