-- One DisplayPort lane: 8b/10b decoder with code and disparity errors, then descrambler.
-- There is no key before the first SR, so that is where `valid` starts.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.example_dp_pkg.all;

entity example_dp_lane_decoder is
  generic (SEED : lfsr_type := x"ffff");
  port (
    clk, rst, enable : in std_logic;
    code : in std_logic_vector(9 downto 0);  -- Bit 0 came first.
    valid : out std_logic;
    symbol : out symbol_type;  -- Bit 8 marks a K symbol.
    code_error, disparity_error : out std_logic);
end entity;

architecture rtl of example_dp_lane_decoder is
  -- A ROM that inverts the encoder: {legal at RD+, legal at RD-, symbol} for each code group.
  type rom_type is array (0 to 1023) of std_logic_vector(10 downto 0);

  function inverse return rom_type is
    variable rom : rom_type := (others => (others => '0'));
    variable each : symbol_type;
    variable minus, plus : unsigned(10 downto 0);
  begin
    for i in 0 to 511 loop
      each := std_logic_vector(to_unsigned(i, 9));
      if is_symbol(each) then
        minus := unsigned(encode(each, '0'));
        plus := unsigned(encode(each, '1'));
        rom(to_integer(minus(9 downto 0))) := "01" & each;
        rom(to_integer(plus(9 downto 0)))(10) := '1';
        rom(to_integer(plus(9 downto 0)))(each'range) := each;
      end if;
    end loop;
    return rom;
  end function;

  constant ROM : rom_type := inverse;

  signal lfsr : lfsr_type;
  signal disparity, locked : std_logic;
begin
  process (clk)
    variable entry : std_logic_vector(10 downto 0);
    variable before : std_logic;
  begin
    if rising_edge(clk) then
      valid <= '0';
      if rst = '1' then
        locked <= '0';
        disparity <= '0';
      elsif enable = '1' then
        entry := ROM(to_integer(unsigned(code)));
        -- A group that is legal on one side only tells the disparity, which ends an error's effect.
        before := entry(10) when entry(10) /= entry(9) else disparity;
        valid <= locked;
        symbol <= scramble(entry(8 downto 0), lfsr);
        code_error <= entry(10) nor entry(9);
        disparity_error <= locked and (before xor disparity);
        disparity <= before xor not (xor code);  -- Four or six ones turn it over.
        lfsr <= next_lfsr(lfsr);
        if entry(8 downto 0) = K_SR then
          lfsr <= SEED;
          valid <= '1';
          locked <= '1';
        end if;
      end if;
    end if;
  end process;
end architecture;
