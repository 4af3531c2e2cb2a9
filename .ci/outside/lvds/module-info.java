module outside {
  requires dev.pixelwire.lvds;
}
