-- Plays pixel vectors ({DE, HS, VS, R, G, B} for each pixel clock), PIXELS of them on each rising
-- edge of `clk` while `enable` is high. Until then it holds the first clock's blanking, with `valid`
-- low. After the last frame it plays RUN_OUT_LINES lines from the start again, then raises `done`.
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;
use work.pw_files.all;

entity pw_pixel_source is
  generic (
    FILE_NAME : string := "pixels.mem";
    FRAMES, WIDTH, H_TOTAL, V_TOTAL : positive;
    BPC : positive := 8;
    PIXELS : positive := 1;  -- A clock. Pixel 0 is in the low bits.
    SEGMENTS : positive := 1;  -- 2 if the pixels come from the left and right halves at once.
    RUN_OUT_LINES : natural := 0);
  port (
    clk, enable : in std_logic;
    valid : out std_logic := '0';
    de, hs, vs : out std_logic_vector(PIXELS - 1 downto 0) := (others => '0');
    rgb : out std_logic_vector(PIXELS * 3 * BPC - 1 downto 0) := (others => '0');
    done : out std_logic := '0');
end entity;

architecture behaviour of pw_pixel_source is
begin
  process
    file source : text;
    variable taken, lines, slot : natural := 0;
    variable words : word_array(0 to H_TOTAL - 1)(3 * BPC + 2 downto 0);
    variable word : std_logic_vector(3 * BPC + 2 downto 0);
  begin
    read_line(source, FILE_NAME, FRAMES * V_TOTAL, taken, words);
    slot := 0;
    while slot < H_TOTAL loop
      wait until rising_edge(clk);
      for i in 0 to PIXELS - 1 loop
        word := words(column(slot + i, WIDTH, H_TOTAL, PIXELS, SEGMENTS));
        de(i) <= word(3 * BPC + 2) and enable;
        hs(i) <= word(3 * BPC + 1);
        vs(i) <= word(3 * BPC);
        rgb((i + 1) * 3 * BPC - 1 downto i * 3 * BPC) <= word(3 * BPC - 1 downto 0);
      end loop;
      valid <= enable;
      done <= '1' when lines >= FRAMES * V_TOTAL + RUN_OUT_LINES;
      if enable = '1' then
        slot := slot + PIXELS;
      end if;
    end loop;
    lines := lines + 1;
  end process;
end architecture;
