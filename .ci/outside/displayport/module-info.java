module outside {
  requires dev.pixelwire.displayport;
}
