package dev.pixelwire.harness.hdl;

import dev.pixelwire.harness.io.Names;
import java.util.List;
import java.util.Locale;

/** The simulators that a bench's Makefile can run. */
public enum Simulator {
  ICARUS(Language.SYSTEM_VERILOG),
  VERILATOR(Language.SYSTEM_VERILOG),
  GHDL(Language.VHDL);

  private final Language language;

  Simulator(Language language) {
    this.language = language;
  }

  /** Returns the simulator with that {@link #id()}. */
  public static Simulator named(String id) {
    return Names.choose("simulator", id, List.of(values()), Simulator::id);
  }

  /** Returns the name used on the command line and in the Makefile. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Language language() {
    return language;
  }
}
