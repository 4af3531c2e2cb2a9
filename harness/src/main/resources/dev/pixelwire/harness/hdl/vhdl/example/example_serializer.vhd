-- Sends a word a lane in each period of `clk`, bit by bit. `bit_clk` comes from a PLL on `clk`.
library ieee;
use ieee.std_logic_1164.all;

entity example_serializer is
  generic (
    LANES : positive := 1;
    BITS : positive := 7;
    HIGH_BIT_FIRST : boolean := true);
  port (
    clk, bit_clk, rst : in std_logic;
    words : in std_logic_vector(LANES * BITS - 1 downto 0);
    serial : out std_logic_vector(LANES - 1 downto 0));
end entity;

architecture rtl of example_serializer is
  -- `toggle` turns over with each word, which tells the fast side when to load.
  signal toggle : std_logic;
  signal seen : std_logic_vector(1 downto 0);
begin
  toggle <= not (toggle or rst) when rising_edge(clk);
  seen <= seen(0) & toggle when rising_edge(bit_clk);

  each_lane : for lane in serial'range generate
    signal shifter : std_logic_vector(BITS - 1 downto 0);
  begin
    process (bit_clk)
    begin
      if rising_edge(bit_clk) then
        if rst = '1' then
          shifter <= (others => '0');
        elsif seen(1) /= seen(0) then
          shifter <= words((lane + 1) * BITS - 1 downto lane * BITS);
        else
          shifter <= shifter sll 1 when HIGH_BIT_FIRST else shifter srl 1;
        end if;
      end if;
    end process;

    serial(lane) <= shifter(BITS - 1) when HIGH_BIT_FIRST else shifter(0);
  end generate;
end architecture;
