package hullfront.runs.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.HttpURLConnection;
import java.util.Map;

/** What the server answers. */
@SuppressWarnings("ArrayRecordComponent") // Made, sent and dropped: never compared or shared.
record Reply(int status, Map<String, String> headers, byte[] body) {
  static Reply page(String html) {
    return of(HttpURLConnection.HTTP_OK, "text/html", html);
  }

  static Reply json(String json) {
    return of(HttpURLConnection.HTTP_OK, "application/json", json);
  }

  static Reply text(String text) {
    return text(HttpURLConnection.HTTP_OK, text);
  }

  static Reply text(int status, String text) {
    return of(status, "text/plain", text);
  }

  /** The name must need no quoting. */
  static Reply download(String name, byte[] content) {
    String disposition = "attachment; filename=\"" + name + "\"";
    return new Reply(
        HttpURLConnection.HTTP_OK,
        Map.of("Content-Type", "application/octet-stream", "Content-Disposition", disposition),
        content);
  }

  private static Reply of(int status, String type, String body) {
    return new Reply(
        status, Map.of("Content-Type", type + "; charset=utf-8"), body.getBytes(UTF_8));
  }
}
