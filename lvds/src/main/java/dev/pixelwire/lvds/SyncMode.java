package dev.pixelwire.lvds;

/** Which control signals the transmitter drives. */
public enum SyncMode {
  /** DE, HS and VS. */
  SYNC,
  /** DE alone: HS and VS stay low. */
  DE_ONLY
}
