/** The DisplayPort single-stream link. */
@org.jspecify.annotations.NullMarked
module dev.pixelwire.displayport {
  requires transitive dev.pixelwire.core;
  requires static jdk.incubator.vector;

  exports dev.pixelwire.displayport;
  exports dev.pixelwire.displayport.sideband;
}
