-- One DisplayPort lane: scrambler, then 8b/10b.
library ieee;
use ieee.std_logic_1164.all;
use work.example_dp_pkg.all;

entity example_dp_lane_encoder is
  generic (SEED : lfsr_type := x"ffff");
  port (
    clk, rst : in std_logic;
    symbol : in symbol_type;  -- Bit 8 marks a K symbol.
    code : out std_logic_vector(9 downto 0));  -- Bit 0 goes first.
end entity;

architecture rtl of example_dp_lane_encoder is
  signal lfsr : lfsr_type;
  signal encoded : std_logic_vector(10 downto 0);
begin
  -- The LFSR is empty until the first SR, which leaves the training pattern unscrambled.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        lfsr <= (others => '0');
        encoded <= (others => '0');
      else
        encoded <= encode(scramble(symbol, lfsr), encoded(10));
        lfsr <= SEED when symbol = K_SR else next_lfsr(lfsr);
      end if;
    end if;
  end process;

  code <= encoded(code'range);
end architecture;
