-- The design under test. Keep these ports, and put your own design in place of the example.
-- Every .vhd and .vhdl file in this folder is compiled. Lane 0 and pixel 0 are in the low bits.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.bench_config.all;

entity dut is
  port (
    rst : in std_logic;
@if serial lvds
    clk_p, clk_n : in std_logic_vector(PORTS - 1 downto 0);
@end
@if serial
    data_p, data_n : in std_logic_vector(LANES - 1 downto 0);
@end
@if parallel
    link_clk : in std_logic;
    words : in std_logic_vector(LANES * WORD_BITS - 1 downto 0);
@end

    -- All outputs are read on rising edges of out_clk. An assignment delays a clock by a delta
    -- cycle, so the example inverts its clock and is read in mid-cycle, where nothing changes.
    out_clk : out std_logic;
@if dp
    symbol_valid : out std_logic_vector(LANES - 1 downto 0);
    -- {K, byte} for each lane: descrambled, not deskewed.
    symbols : out std_logic_vector(LANES * 9 - 1 downto 0);
    code_error, disparity_error : out std_logic_vector(LANES - 1 downto 0);
@end
    valid : out std_logic;  -- Tie it high if every clock brings pixels or blanking.
    de, hs, vs : out std_logic_vector(PIXELS - 1 downto 0);
    rgb : out std_logic_vector(PIXELS * 3 * BPC - 1 downto 0));  -- {R, G, B} for each pixel.
end entity;

architecture example of dut is
@if serial lvds
  signal bit_clk, locked : std_logic_vector(PORTS - 1 downto 0);
@end
@if serial dp
  signal clk : std_logic;
  signal bits, word_valid : std_logic_vector(LANES - 1 downto 0);
  signal words : std_logic_vector(LANES * 10 - 1 downto 0);
@end
@if parallel dp
  alias clk is link_clk;
  signal word_valid : std_logic_vector(LANES - 1 downto 0) := (others => '1');
@end
begin
@if serial lvds
  each_port : for i in 0 to PORTS - 1 generate
    pll : entity work.pw_pll
      generic map (MULTIPLY => 7)
      port map (ref_clk => clk_p(i), clk => bit_clk(i), locked => locked(i));
  end generate;

  receiver : entity work.example_lvds_rx
    generic map (PORTS => PORTS, BPC => BPC, JEIDA => JEIDA, MIRROR => MIRROR)
    port map (
      rst => rst or not (and locked), bit_clk => bit_clk, clock_lanes => clk_p,
      data_lanes => data_p, valid => valid, de => de, hs => hs, vs => vs, rgb => rgb);

  out_clk <= not bit_clk(0);
@end
@if parallel lvds
  unmapper : entity work.example_lvds_unmapper
    generic map (PORTS => PORTS, BPC => BPC, JEIDA => JEIDA, MIRROR => MIRROR)
    port map (clk => link_clk, words => words, de => de, hs => hs, vs => vs, rgb => rgb);

  out_clk <= not link_clk;
  valid <= not rst;
@end
@if serial dp
  cdr : entity work.pw_cdr
    generic map (WIRES => LANES, BIT_RATE => BIT_RATE)
    port map (serial => data_p, clk => clk, bits => bits);

@end
@if dp
  each_lane : for lane in 0 to LANES - 1 generate
@end
@if serial dp
    deserializer : entity work.example_dp_deserializer
      generic map (SEED => std_logic_vector(to_unsigned(SEED, 16)))
      port map (
        bit_clk => clk, rst => rst, serial => bits(lane), valid => word_valid(lane),
        code => words(lane * 10 + 9 downto lane * 10));

@end
@if dp
    decoder : entity work.example_dp_lane_decoder
      generic map (SEED => std_logic_vector(to_unsigned(SEED, 16)))
      port map (
        clk => clk, rst => rst, enable => word_valid(lane),
        code => words(lane * 10 + 9 downto lane * 10), valid => symbol_valid(lane),
        symbol => symbols(lane * 9 + 8 downto lane * 9), code_error => code_error(lane),
        disparity_error => disparity_error(lane));
  end generate;

  unpacker : entity work.example_dp_unpacker
    generic map (LANES => LANES, BPC => BPC)
    port map (
      clk => clk, rst => rst, symbol_valid => symbol_valid, symbols => symbols, valid => valid,
      rgb => rgb);

  out_clk <= not clk;
  de <= (others => '1');
  hs <= (others => '0');
  vs <= (others => '0');
@end
end architecture;
