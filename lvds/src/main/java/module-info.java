/** The 7:1 LVDS link. */
@org.jspecify.annotations.NullMarked
module dev.pixelwire.lvds {
  requires transitive dev.pixelwire.core;
  requires static jdk.incubator.vector;

  exports dev.pixelwire.lvds;
  exports dev.pixelwire.lvds.skew;
}
