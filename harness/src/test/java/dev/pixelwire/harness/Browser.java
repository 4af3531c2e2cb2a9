package dev.pixelwire.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.testing.Outside;
import dev.pixelwire.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Headless Chromium. */
public final class Browser {
  /** Notes the width of each picture once it has loaded; one that is broken has 0. */
  private static final String PROBE =
      "<script>addEventListener('load', () => document.body.dataset.images ="
          + " [...document.images].map(image => image.naturalWidth).join(' '))</script>";

  private Browser() {}

  /** Returns the document as the browser has built it, with {@code data-images} on its body. */
  public static String render(Path page, Path scratch) throws IOException {
    Path probed = Files.writeString(scratch.resolve("probed.html"), Files.readString(page) + PROBE);
    List<Object> command =
        new ArrayList<>(
            List.of(
                Outside.program("chromium"),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--dump-dom",
                probed.toUri()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox"); // Chromium does not start as root without it.
    }
    Run run = Run.of(command.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }
}
