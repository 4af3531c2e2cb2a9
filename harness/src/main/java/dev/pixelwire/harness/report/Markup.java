package dev.pixelwire.harness.report;

/** Escapes text for HTML, SVG and XML. */
public final class Markup {
  private Markup() {}

  /** Returns text that is safe between tags and inside quotes. What XML forbids becomes "?". */
  public static String escape(Object text) {
    StringBuilder safe = new StringBuilder();
    String.valueOf(text)
        .codePoints()
        .forEach(
            c -> {
              boolean forbidden =
                  (c < ' ' && c != '\n' && c != '\t')
                      || (c >= 0xd800 && c <= 0xdfff)
                      || c == 0xfffe
                      || c == 0xffff;
              switch (c) {
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '&' -> safe.append("&amp;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(forbidden ? '?' : c);
              }
            });
    return safe.toString();
  }
}
