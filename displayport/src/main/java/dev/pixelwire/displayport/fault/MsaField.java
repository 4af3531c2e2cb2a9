package dev.pixelwire.displayport.fault;

/** A field of the main stream attributes, for {@link DpFault#corruptMsa}. */
public enum MsaField {
  /** The first of the four copies of Mvid. */
  MVID(0, 2, 0x01),
  /** Nvid. */
  NVID(3, 5, 0x01),
  /** The total width. */
  HTOTAL(0, 4, 0x01),
  /** The total height. */
  VTOTAL(0, 6, 0x01),
  /** Sync width and back porch. */
  HSTART(1, 4, 0x01),
  /** The same in lines. */
  VSTART(1, 6, 0x01),
  /** The horizontal sync width. */
  HSW(0, 8, 0x01),
  /** The vertical sync width. */
  VSW(1, 8, 0x01),
  /** The picture's width. */
  HWIDTH(2, 4, 0x01),
  /** The picture's height. */
  VHEIGHT(2, 6, 0x01),
  /** The colour depth, in MISC0. */
  BPC(3, 6, 0x20);

  /** The MSA is four groups of nine bytes. These say where the field's lowest bit lies. */
  final int group;

  final int offset;
  final int lowestBit;

  MsaField(int group, int offset, int lowestBit) {
    this.group = group;
    this.offset = offset;
    this.lowestBit = lowestBit;
  }
}
