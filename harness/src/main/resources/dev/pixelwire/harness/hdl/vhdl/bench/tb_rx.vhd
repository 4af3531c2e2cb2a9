-- Plays the link into `dut` and checks what comes out.
library ieee;
use ieee.std_logic_1164.all;
use work.bench_config.all;
use work.pw_files.all;

entity tb is
end entity;

architecture bench of tb is
  signal rst : std_logic := '1';
  signal playing, judging : std_logic := '0';
  signal played : std_logic;
@if serial
  signal p, n : std_logic_vector(WIRES - 1 downto 0);
@end
@if serial lvds
  signal clk_p, clk_n : std_logic_vector(PORTS - 1 downto 0);
  signal data_p, data_n : std_logic_vector(LANES - 1 downto 0);
@end
@if parallel
  signal link_clk : std_logic;
  signal words : std_logic_vector(LANES * WORD_BITS - 1 downto 0);
@end
  signal out_clk, valid, pixels_done : std_logic;
  signal de, hs, vs : std_logic_vector(PIXELS - 1 downto 0);
  signal rgb : std_logic_vector(PIXELS * 3 * BPC - 1 downto 0);
@if dp
  signal symbol_valid, code_error, disparity_error : std_logic_vector(LANES - 1 downto 0);
  signal symbols : std_logic_vector(LANES * 9 - 1 downto 0);
  signal symbols_done : std_logic_vector(LANES - 1 downto 0);
@end
begin
@if serial
  player : entity work.pw_serial_player
    generic map (
      FILE_NAME => "@LINK_FILE@", WORDS => LINK_WORDS, WIRES => WIRES, BIT_RATE => BIT_RATE,
      TIMED => TIMED)
    port map (start => playing, p => p, n => n, done => played);
@end
@if serial lvds

  -- Each port's clock lane follows its data lanes.
  each_port : for i in 0 to PORTS - 1 generate
    constant EACH : positive := LANES / PORTS;
    constant FIRST : natural := i * (EACH + 1);
  begin
    clk_p(i) <= p(FIRST + EACH);
    clk_n(i) <= n(FIRST + EACH);
    data_p((i + 1) * EACH - 1 downto i * EACH) <= p(FIRST + EACH - 1 downto FIRST);
    data_n((i + 1) * EACH - 1 downto i * EACH) <= n(FIRST + EACH - 1 downto FIRST);
  end generate;
@end
@if parallel
  clock : entity work.pw_clock
    generic map (HZ => BIT_RATE / real(WORD_BITS))
    port map (clk => link_clk);

  player : entity work.pw_word_player
    generic map (FILE_NAME => "@LINK_FILE@", WORDS => LINK_WORDS, WIDTH => words'length)
    port map (clk => link_clk, enable => playing, data => words, done => played);
@end

  dut : entity work.dut
    port map (
      rst => rst,
@if serial lvds
      clk_p => clk_p, clk_n => clk_n, data_p => data_p, data_n => data_n,
@end
@if serial dp
      data_p => p, data_n => n,
@end
@if parallel
      link_clk => link_clk, words => words,
@end
@if dp
      symbol_valid => symbol_valid, symbols => symbols, code_error => code_error,
      disparity_error => disparity_error,
@end
      out_clk => out_clk, valid => valid, de => de, hs => hs, vs => vs, rgb => rgb);
@if pixels

  scoreboard : entity work.pw_pixel_scoreboard
    generic map (
      FILE_NAME => "pixels.mem", FRAMES => FRAMES, SKIP_FRAMES => WARM_UP_FRAMES, WIDTH => WIDTH,
      HEIGHT => HEIGHT, H_TOTAL => H_TOTAL, V_TOTAL => V_TOTAL, BPC => BPC, PIXELS => PIXELS,
      SEGMENTS => SEGMENTS, CHECK_TIMING => CHECK_TIMING, TIMEOUT => TIMEOUT_NS * ns)
    port map (
      clk => out_clk, enable => judging, valid => valid, de => de, hs => hs, vs => vs, rgb => rgb,
      done => pixels_done);
@end
@if symbols

  each_lane : for lane in 0 to LANES - 1 generate
    scoreboard : entity work.pw_symbol_scoreboard
      generic map (
        FILE_NAME => "plain.mem", WORDS => PLAIN_WORDS, CUT_WORDS => CUT_WORDS, LANES => LANES,
        LANE => lane, TIMEOUT => TIMEOUT_NS * ns)
      port map (
        clk => out_clk, valid => symbol_valid(lane), symbol => symbols(lane * 9 + 8 downto lane * 9),
        code_error => code_error(lane), disparity_error => disparity_error(lane),
        done => symbols_done(lane));
  end generate;
@end

  rst <= '0' after RESET_NS * ns;
  playing <= '1' after 2 * RESET_NS * ns;
  judging <= '1' after 2 * RESET_NS * ns + WARM_UP_NS * ns;

  process
  begin
    wait until played = '1'
@if symbols
      and (and symbols_done) = '1'
@end
@if pixels
      and pixels_done = '1'
@end
      ;
    say("the bench ran to its end");
    std.env.finish;
  end process;
end architecture;
