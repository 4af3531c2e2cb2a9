-- Describes the vectors in this folder. `pixelwire testbench` writes it afresh each time.
-- @TITLE@
package bench_config is
@CONSTANTS@
end package;
