package dev.pixelwire.lvds.skew;

/**
 * How long a receiver needs the data stable around its strobe.
 *
 * @param setupPicos before the strobe
 * @param holdPicos after the strobe
 */
public record Aperture(double setupPicos, double holdPicos) {}
