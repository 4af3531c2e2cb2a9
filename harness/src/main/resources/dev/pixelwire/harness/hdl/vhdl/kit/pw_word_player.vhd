-- Plays a file of parallel words, one on each rising edge of `clk` while `enable` is high.
-- After the last word it raises `done` and starts again, which flushes the design's pipeline.
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;
use work.pw_files.all;

entity pw_word_player is
  generic (
    FILE_NAME : string := "link.mem";
    WORDS : positive;
    WIDTH : positive);  -- All lanes together, lane 0 in the low bits.
  port (
    clk, enable : in std_logic;
    data : out std_logic_vector(WIDTH - 1 downto 0) := (others => '0');
    done : out std_logic := '0');
end entity;

architecture behaviour of pw_word_player is
begin
  process
    file source : text;
    variable taken : natural := 0;
    variable word : std_logic_vector(data'range);
  begin
    wait until rising_edge(clk) and enable = '1';
    read_word(source, FILE_NAME, WORDS, taken, word);
    data <= word;
    if taken = 0 then
      done <= '1';
    end if;
  end process;
end architecture;
