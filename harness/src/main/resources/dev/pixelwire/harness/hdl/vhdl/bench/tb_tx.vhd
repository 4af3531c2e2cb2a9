-- Plays pixels into `dut` and records its link, for `pixelwire check` to judge.
library ieee;
use ieee.std_logic_1164.all;
use work.bench_config.all;
use work.pw_files.all;

entity tb is
end entity;

architecture bench of tb is
  signal rst : std_logic := '1';
  signal playing, recording : std_logic := '0';
  signal pixel_clk, ready, valid, played : std_logic;
  signal de, hs, vs : std_logic_vector(PIXELS - 1 downto 0);
  signal rgb : std_logic_vector(PIXELS * 3 * BPC - 1 downto 0);
@if dp
  signal link_clk : std_logic;
@end
@if serial lvds
  signal clk_p, clk_n : std_logic_vector(PORTS - 1 downto 0);
@end
@if serial
  signal data_p, data_n : std_logic_vector(LANES - 1 downto 0);
  signal bit_clk : std_logic;
  signal p, n, bits : std_logic_vector(WIRES - 1 downto 0);
@end
@if parallel
  signal words : std_logic_vector(LANES * WORD_BITS - 1 downto 0);
@end
begin
  pixel_clock : entity work.pw_clock
    generic map (HZ => PIXEL_CLOCK_HZ / real(PIXELS))
    port map (clk => pixel_clk);

  source : entity work.pw_pixel_source
    generic map (
      FILE_NAME => "pixels.mem", FRAMES => FRAMES, WIDTH => WIDTH, H_TOTAL => H_TOTAL,
      V_TOTAL => V_TOTAL, BPC => BPC, PIXELS => PIXELS, SEGMENTS => SEGMENTS,
      RUN_OUT_LINES => RUN_OUT_LINES)
    port map (
      clk => pixel_clk, enable => playing, valid => valid, de => de, hs => hs, vs => vs, rgb => rgb,
      done => played);
@if dp

  link_clock : entity work.pw_clock
    generic map (HZ => BIT_RATE / real(WORD_BITS))
    port map (clk => link_clk);
@end

  dut : entity work.dut
    port map (
      rst => rst, ready => ready, pixel_clk => pixel_clk, valid => valid, de => de, hs => hs,
      vs => vs, rgb => rgb,
@if dp
      link_clk => link_clk,
@end
@if serial lvds
      clk_p => clk_p, clk_n => clk_n,
@end
@if serial
      data_p => data_p, data_n => data_n);
@end
@if parallel
      words => words);
@end

@if serial lvds
  -- Each port's clock lane follows its data lanes. All are sampled by port 0's clock.
  each_port : for i in 0 to PORTS - 1 generate
    constant EACH : positive := LANES / PORTS;
    constant FIRST : natural := i * (EACH + 1);
  begin
    p(FIRST + EACH downto FIRST) <= clk_p(i) & data_p((i + 1) * EACH - 1 downto i * EACH);
    n(FIRST + EACH downto FIRST) <= clk_n(i) & data_n((i + 1) * EACH - 1 downto i * EACH);
  end generate;

  bits <= p;

  pll : entity work.pw_pll
    generic map (MULTIPLY => 7)
    port map (ref_clk => clk_p(0), clk => bit_clk);

@end
@if serial dp
  p <= data_p;
  n <= data_n;

  cdr : entity work.pw_cdr
    generic map (WIRES => WIRES, BIT_RATE => BIT_RATE)
    port map (serial => p, clk => bit_clk, bits => bits);

@end
@if serial
  recorder : entity work.pw_recorder
    generic map (FILE_NAME => "build/link.mem", WIDTH => WIRES)
    port map (clk => bit_clk, enable => recording, data => bits, stop => played);

  assert not (rising_edge(bit_clk) and recording = '1' and n /= not p)
    report "FAIL: N is not the inverse of P: P " & to_string(p) & ", N " & to_string(n)
    severity failure;
@end
@if parallel
  recorder : entity work.pw_recorder
    generic map (FILE_NAME => "build/link.mem", WIDTH => words'length)
    port map (clk => @WORD_CLOCK@, enable => recording, data => words, stop => played);
@end

  watchdog : entity work.pw_watchdog
    generic map (WHAT => "clocks with ready high", TIMEOUT => TIMEOUT_NS * ns)
    port map (armed => not recording, progress => 0);

  process
  begin
    wait for RESET_NS * ns;
    rst <= '0';
    if ready /= '1' then
      wait until ready = '1';
    end if;
    recording <= '1' after RESET_NS * ns;
    wait for 2 * RESET_NS * ns;
    wait until falling_edge(pixel_clk);
    playing <= '1';
    wait until played = '1';
    wait for 1 ns;
    say("the bench ran to its end");
    std.env.finish;
  end process;
end architecture;
