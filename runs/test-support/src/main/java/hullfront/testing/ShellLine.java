package hullfront.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command as the docs and the help write it: words, quotes, {@code > file} and a comment.
 *
 * @param exit the code that a closing "# exits 3" announces, else 0
 */
public record ShellLine(List<String> words, Optional<String> output, int exit) {
  private static final Pattern WORD = Pattern.compile("#.*|(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern EXIT = Pattern.compile("exits (\\d+)");

  public static ShellLine of(String line) {
    List<String> words = new ArrayList<>();
    Optional<String> output = Optional.empty();
    int exit = 0;
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      if (word.group().startsWith("#")) {
        Matcher code = EXIT.matcher(word.group());
        exit = code.find() ? Integer.parseInt(code.group(1)) : 0;
      } else if (word.group().equals(">") && word.find()) {
        output = Optional.of(unquote(word.group()));
      } else {
        words.add(unquote(word.group()));
      }
    }
    return new ShellLine(words, output, exit);
  }

  private static String unquote(String word) {
    return word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2");
  }
}
