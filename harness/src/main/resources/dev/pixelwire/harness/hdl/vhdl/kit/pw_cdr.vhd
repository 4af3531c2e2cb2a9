-- Stands in for a transceiver's clock and data recovery; not synthesizable. Each wire is sampled
-- half a bit after each of its own edges, and at the nominal rate between them. The bits of all
-- wires then leave through small elastic buffers on `clk`, which is wire 0's recovered bit clock.
library ieee;
use ieee.std_logic_1164.all;

entity pw_cdr is
  generic (
    WIRES : positive;
    BIT_RATE : real := 1.0e9);
  port (
    serial : in std_logic_vector(WIRES - 1 downto 0);
    clk : out std_logic := '0';
    bits : out std_logic_vector(WIRES - 1 downto 0) := (others => '0'));
end entity;

architecture behaviour of pw_cdr is
  constant BIT_TIME : time := 1.0e15 / BIT_RATE * fs;

  signal recovered : std_logic_vector(serial'range) := (others => '0');
begin
  clk <= recovered(0);

  each_wire : for w in serial'range generate
    signal elastic : std_logic_vector(0 to 15) := (others => '0');
  begin
    sample : process
      variable put : natural := 8;
      variable due : time := BIT_TIME;
    begin
      wait on serial(w) for due - now;
      if now < due then
        due := now + BIT_TIME / 2;
      else
        elastic(put) <= serial(w);
        put := (put + 1) mod 16;
        due := due + BIT_TIME;
        recovered(w) <= '1', '0' after BIT_TIME / 4;
      end if;
    end process;

    retime : process
      variable take : natural := 0;
    begin
      wait until rising_edge(clk);
      bits(w) <= elastic(take);
      take := (take + 1) mod 16;
    end process;
  end generate;
end architecture;
