-- Cuts one lane's serial bits into code groups. Every comma (K28.5) sets the boundary. A stream
-- without training opens with SR, which holds no comma, so the first boundary may come from that.
-- Data can look like SR across a boundary, so the symbol after it must fit too: BF, or the VB-ID of
-- a blank line (01) or of the idle pattern (09).
library ieee;
use ieee.std_logic_1164.all;
use work.example_dp_pkg.all;

entity example_dp_deserializer is
  generic (SEED : lfsr_type := x"ffff");
  port (
    bit_clk, rst, serial : in std_logic;
    valid : out std_logic;
    code : out std_logic_vector(9 downto 0));  -- Bit 0 came first.
end entity;

architecture rtl of example_dp_deserializer is
  constant DISPARITIES : std_logic_vector(0 to 1) := "01";

  signal aligned : boolean;
  signal count : natural range 0 to 9;
  signal ahead : std_logic_vector(9 downto 0);
  signal comma, opening : std_logic_vector(DISPARITIES'range);
begin
  each_disparity : for i in DISPARITIES'range generate
    function code_of(symbol : symbol_type) return std_logic_vector is
      constant ENCODED : std_logic_vector(10 downto 0) := encode(symbol, DISPARITIES(i));
    begin
      return ENCODED(9 downto 0);
    end function;

    constant COMMA_CODE : std_logic_vector := code_of(K_BS);
    constant SR_CODE : std_logic_vector := code_of(K_SR);
    constant BF_CODE : std_logic_vector := code_of(K_BF);
    constant BLANK : std_logic_vector := code_of(scramble(9x"001", SEED));
    constant IDLE : std_logic_vector := code_of(scramble(9x"009", SEED));
  begin
    comma(i) <= '1' when code = COMMA_CODE else '0';
    opening(i) <=
      '1' when code = SR_CODE and (ahead = BF_CODE or ahead = BLANK or ahead = IDLE) else '0';
  end generate;

  valid <= '1' when aligned and count = 9 else (or comma) when aligned else or (comma & opening);

  process (bit_clk)
  begin
    if rising_edge(bit_clk) then
      ahead <= serial & ahead(9 downto 1);
      code <= ahead(0) & code(9 downto 1);
      count <= 0 when valid = '1' or count = 9 else count + 1;
      aligned <= aligned or valid = '1';
      if rst = '1' then
        aligned <= false;
        ahead <= (others => '0');
        code <= (others => '0');
      end if;
    end if;
  end process;
end architecture;
