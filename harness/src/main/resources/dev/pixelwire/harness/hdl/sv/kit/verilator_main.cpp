// Runs the bench under Verilator. Unlike Verilator's own main, it ends a failed run with exit
// status 1 and whole waves, not with an abort.
#include "Vtb.h"
#include "verilated.h"

int main(int argc, char** argv) {
  VerilatedContext context;
  context.fatalOnError(false);
  context.traceEverOn(true);
  // Verilator has no x: what is never set gets random bits instead, the same in every run.
  context.randReset(2);
  context.randSeed(1);
  context.commandArgs(argc, argv);

  Vtb bench{&context};
  for (bench.eval(); !context.gotFinish() && bench.eventsPending(); bench.eval()) {
    context.time(bench.nextTimeSlot());
  }
  bench.final();
  return context.gotError() ? 1 : 0;
}
