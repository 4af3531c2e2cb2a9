/** Frames, timing, lane and wire buffers, and the interfaces that both links share. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.pixelwire.core {
  requires transitive org.jspecify;

  exports dev.pixelwire.core;
  exports dev.pixelwire.core.channel;
  exports dev.pixelwire.core.cosim;
  exports dev.pixelwire.core.internal to
      dev.pixelwire.lvds,
      dev.pixelwire.displayport,
      dev.pixelwire.harness;
  exports dev.pixelwire.core.internal.edid to
      dev.pixelwire.displayport,
      dev.pixelwire.harness;
  exports dev.pixelwire.core.spi to
      dev.pixelwire.lvds,
      dev.pixelwire.displayport,
      dev.pixelwire.harness;
}
