package hullfront.runs.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/**
 * Standard output and error: UTF-8 in any locale, but in its own code page on a Windows console.
 */
final class Streams {
  private Streams() {}

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
  static PrintWriter open(FileDescriptor stream) {
    Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    Writer writer = new OutputStreamWriter(new FileOutputStream(stream), charset);
    return new PrintWriter(console == null ? writer : plainWhereNeeded(writer, charset), true);
  }

  /** Writes m⁴ as m4 where the code page lacks the sign, and not as "m?". */
  static Writer plainWhereNeeded(Writer writer, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    return new FilterWriter(writer) {
      @Override
      public void write(String text, int start, int length) throws IOException {
        for (char c : text.substring(start, start + length).toCharArray()) {
          out.write(encoder.canEncode(c) ? String.valueOf(c) : plain(c));
        }
      }
    };
  }

  private static String plain(char c) {
    return switch (c) {
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '−', '–' -> "-";
      default -> Normalizer.normalize("" + c, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    };
  }
}
