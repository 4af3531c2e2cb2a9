-- Plays serial P/N pairs in real time, from the moment that `start` is high.
--
-- TIMED false: a word of the file is one bit time, wire 0 in its low bit (`--level bits`). Each edge
-- is timed from the start, at BIT_RATE bits a second, so rounding never adds up. After the last
-- word the file starts again.
--
-- TIMED true: a word is {48 bits of femtoseconds to wait, the wires' new levels}, so that each wire
-- has edges of its own: skew, jitter, a spread clock. After the last word the wires stay still.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;
use work.pw_files.all;

entity pw_serial_player is
  generic (
    FILE_NAME : string := "link.mem";
    WORDS : positive;
    WIRES : positive;
    BIT_RATE : real := 1.0e9;
    TIMED : boolean := false);
  port (
    start : in std_logic;
    p : out std_logic_vector(WIRES - 1 downto 0) := (others => '0');
    n : out std_logic_vector(WIRES - 1 downto 0) := (others => '1');
    done : out std_logic := '0');
end entity;

architecture behaviour of pw_serial_player is
begin
  process
    file source : text;
    variable taken : natural := 0;
    variable word : std_logic_vector(WIRES + 48 * boolean'pos(TIMED) - 1 downto 0);
    variable delay : unsigned(47 downto 0);
    variable started : time;
    variable played : real := 0.0;
  begin
    if start /= '1' then
      wait until start = '1';
    end if;
    started := now;
    loop
      read_word(source, FILE_NAME, WORDS, taken, word);
      if TIMED then
        -- In two halves, as an integer has only 32 bits.
        delay := unsigned(word(word'left downto WIRES));
        wait for to_integer(delay(47 downto 24)) * 16777216 fs + to_integer(delay(23 downto 0)) * fs;
      end if;
      p <= word(p'range);
      n <= not word(p'range);
      if not TIMED then
        played := played + 1.0;
        wait for started + played * 1.0e15 / BIT_RATE * fs - now;
      end if;
      if taken = 0 then
        done <= '1';
        exit when TIMED;
      end if;
    end loop;
    wait;
  end process;
end architecture;
