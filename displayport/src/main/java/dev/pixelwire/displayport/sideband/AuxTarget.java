package dev.pixelwire.displayport.sideband;

/** The end of an AUX channel that answers. */
@FunctionalInterface
public interface AuxTarget {
  /** Returns the bytes of the reply to a request, or no bytes where a sink stays silent. */
  byte[] reply(byte[] request);
}
