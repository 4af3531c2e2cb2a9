-- Stands in for a PLL; not synthesizable. After each rising edge of `ref_clk`, `clk` rises in the
-- middle of each of the MULTIPLY equal parts of the period. Timing comes afresh from every edge.
library ieee;
use ieee.std_logic_1164.all;

entity pw_pll is
  generic (MULTIPLY : positive := 7);
  port (
    ref_clk : in std_logic;
    clk, locked : out std_logic := '0');
end entity;

architecture behaviour of pw_pll is
  signal edge, period : time := 0 fs;
begin
  -- Two gaps in a row must agree to an eighth, so that a lost edge is not taken for a new period.
  measure : process
    variable gap : time := 0 fs;
  begin
    wait until rising_edge(ref_clk);
    if 8 * (now - edge) > 7 * gap and 8 * (now - edge) < 9 * gap then
      period <= now - edge;
    end if;
    gap := now - edge;
    edge <= now;
  end process;

  strobe : process
    variable from : time := 0 fs;
  begin
    while period = 0 fs or edge = from loop
      wait on edge;
    end loop;
    from := edge;
    locked <= '1';
    for part in 0 to MULTIPLY - 1 loop
      wait for maximum(from + period * (2 * part + 1) / (2 * MULTIPLY) - now, 1 fs);
      clk <= '1';
      wait for period / (4 * MULTIPLY);
      clk <= '0';
    end loop;
  end process;
end architecture;
