-- Turns the lanes' plain symbols into pixels, one a lane at a time. Each lane's symbols must start
-- with its first SR; a FIFO then takes up to 30 symbols of skew. The MSA is not read.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.example_dp_pkg.all;

entity example_dp_unpacker is
  generic (
    LANES : positive := 4;
    BPC : positive := 8);
  port (
    clk, rst : in std_logic;
    symbol_valid : in std_logic_vector(LANES - 1 downto 0);
    symbols : in std_logic_vector(LANES * 9 - 1 downto 0);
    valid : out std_logic;
    rgb : out std_logic_vector(LANES * 3 * BPC - 1 downto 0));
end entity;

architecture rtl of example_dp_unpacker is
  constant PIXEL_BITS : positive := 3 * BPC;

  type symbol_array is array (natural range <>) of symbol_type;

  signal take : natural range 0 to 31;
  signal active, filling, payload, whole : boolean;
  signal held : natural range 0 to PIXEL_BITS - 1;  -- Bits of the next pixel that have come.
  signal waiting : std_logic_vector(LANES - 1 downto 0);
  signal heads : symbol_array(0 to LANES - 1);

  alias control : symbol_type is heads(0);  -- All lanes carry the same control symbols.
begin
  payload <= (and waiting) = '1' and active and not filling and control(8) = '0';
  whole <= payload and held >= PIXEL_BITS - 8;

  each_lane : for lane in 0 to LANES - 1 generate
    signal fifo : symbol_array(0 to 31);
    signal put : natural range 0 to 31;
    signal earlier : unsigned(PIXEL_BITS - 1 downto 0);
  begin
    waiting(lane) <= '1' when put /= take else '0';
    heads(lane) <= fifo(take);

    process (clk)
      variable gathered : unsigned(PIXEL_BITS + 7 downto 0);
    begin
      if rising_edge(clk) then
        if symbol_valid(lane) = '1' then
          fifo(put) <= symbols(lane * 9 + 8 downto lane * 9);
          put <= (put + 1) mod 32;
        end if;
        gathered := earlier & unsigned(heads(lane)(7 downto 0));
        if payload then
          earlier <= gathered(earlier'range);
        end if;
        if whole then
          gathered := shift_right(gathered, held + 8 - PIXEL_BITS);
          rgb((lane + 1) * PIXEL_BITS - 1 downto lane * PIXEL_BITS) <=
            std_logic_vector(gathered(earlier'range));
        end if;
        if rst = '1' then
          put <= 0;
        end if;
      end if;
    end process;
  end generate;

  process (clk)
  begin
    if rising_edge(clk) then
      valid <= '1' when whole else '0';
      if payload then
        held <= held + 8 - PIXEL_BITS when whole else held + 8;
      end if;
      if (and waiting) = '1' then
        take <= (take + 1) mod 32;
        if control = K_BE then
          active <= true;
          filling <= false;
          held <= 0;
        elsif control = K_BS or control = K_SR then
          active <= false;
        elsif control = K_FS or control = K_FE then
          filling <= control = K_FS;
        end if;
      end if;
      if rst = '1' then
        take <= 0;
        active <= false;
      end if;
    end if;
  end process;
end architecture;
