package dev.pixelwire.displayport.sideband;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.displayport.sideband.internal.Hex;
import dev.pixelwire.testing.Recorder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** A sink, and requests to it in hex. */
abstract class SinkRig {
  static final DpLink LINK = DpLink.of(4, LinkRate.HBR);
  static final SinkSettings PLAIN = SinkSettings.of(LINK).withEdid(counting(256));
  final Recorder recorder = new Recorder();
  SinkModel sink = new SinkModel(PLAIN, recorder, recorder, KernelSet.PORTABLE);

  void use(SinkSettings settings) {
    sink = new SinkModel(settings, recorder, recorder, KernelSet.PORTABLE);
  }

  List<String> askAll(String... requests) {
    return Arrays.stream(requests).map(this::ask).toList();
  }

  String ask(String request) {
    return Hex.of(sink.reply(HexFormat.ofDelimiter(" ").parseHex(request)));
  }

  static byte[] counting(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) i;
    }
    return bytes;
  }
}
