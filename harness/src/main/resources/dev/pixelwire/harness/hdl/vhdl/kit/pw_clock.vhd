-- A clock. Each edge is timed from the start, so rounding never adds up.
library ieee;
use ieee.std_logic_1164.all;

entity pw_clock is
  generic (HZ : real := 100.0e6);
  port (clk : out std_logic := '0');
end entity;

architecture behaviour of pw_clock is
begin
  process
    variable edges : real := 0.0;
  begin
    edges := edges + 1.0;
    wait for edges * 0.5e15 / HZ * fs - now;
    clk <= not clk;
  end process;
end architecture;
