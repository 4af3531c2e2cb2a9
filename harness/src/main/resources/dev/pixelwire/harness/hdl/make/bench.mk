# What this bench is made of. `pixelwire testbench` writes it afresh each time.
SIM = @SIM@
BENCH = @BENCH@
@if tx
CHECK = @CHECK@
@end
