package dev.pixelwire.bench;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.harness.panel.Panel;
import dev.pixelwire.harness.panel.Panels;
import java.util.List;
import java.util.StringJoiner;

/** Times round trips in a new JVM, with the making of both ends and all of their warm-up. */
public final class ColdTimer {
  static final List<Integer> FRAMES = List.of(1, 100, 1000);

  private ColdTimer() {}

  /** Takes a panel and a kernel set; prints the seconds until each number of frames was done. */
  public static void main(String[] arguments) {
    Panel panel = Panels.named(arguments[0]);
    long start = System.nanoTime();
    FrameTimer timer =
        new FrameTimer(panel.link(), panel.timing(), KernelSet.valueOf(arguments[1]));
    StringJoiner seconds = new StringJoiner(" ");
    int done = 0;
    for (int frames : FRAMES) {
      for (; done < frames; done++) {
        timer.sendFrame();
      }
      seconds.add(Double.toString((double) (System.nanoTime() - start) / 1e9));
    }
    timer.time(1);
    System.out.println(seconds);
  }
}
