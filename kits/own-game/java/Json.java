import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads and writes JSON. It trusts its input, which comes from the game. */
public final class Json {
  private final Object value;

  private Json(Object value) {
    this.value = value;
  }

  public static Json parse(String text) {
    return new Parser(text).value();
  }

  public boolean isNull() {
    return value == null;
  }

  public boolean asBoolean() {
    return (Boolean) value;
  }

  public double asDouble() {
    return (Double) value;
  }

  public int asInt() {
    return (int) asDouble();
  }

  public String asString() {
    return (String) value;
  }

  @SuppressWarnings("unchecked")
  public List<Json> items() {
    return (List<Json>) value;
  }

  @SuppressWarnings("unchecked")
  public Map<String, Json> members() {
    return (Map<String, Json>) value;
  }

  public Json get(int place) {
    return items().get(place);
  }

  /** A member that is absent is JSON's null. */
  public Json get(String name) {
    return members().getOrDefault(name, new Json(null));
  }

  @Override
  public String toString() {
    return write(value);
  }

  /** Writes null, a Boolean, a Number, a String, a List, a Map or a Json. */
  public static String write(Object value) {
    if (value == null || value instanceof Boolean || value instanceof Number || value instanceof Json) {
      return String.valueOf(value);
    }
    if (value instanceof List) {
      return ((List<?>) value).stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Map) {
      return ((Map<?, ?>) value).entrySet().stream()
          .map(member -> write(member.getKey().toString()) + ":" + write(member.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    StringBuilder text = new StringBuilder("\"");
    for (char letter : value.toString().toCharArray()) {
      boolean isPlain = letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
      text.append(isPlain ? String.valueOf(letter) : String.format("\\u%04x", (int) letter));
    }
    return text.append('"').toString();
  }

  private static final class Parser {
    private final String text;
    private int at;

    Parser(String text) {
      this.text = text;
    }

    /** Passes over spaces, commas and colons, and takes this word if it is next. */
    boolean take(String word) {
      while (" \t\r\n,:".indexOf(text.charAt(at)) >= 0) at++;
      if (!text.startsWith(word, at)) return false;
      at += word.length();
      return true;
    }

    Json value() {
      if (take("null")) return new Json(null);
      if (take("true")) return new Json(true);
      if (take("false")) return new Json(false);
      if (take("\"")) return new Json(string());
      if (take("[")) {
        List<Json> items = new ArrayList<>();
        while (!take("]")) items.add(value());
        return new Json(items);
      }
      if (take("{")) {
        Map<String, Json> members = new LinkedHashMap<>();
        while (!take("}")) members.put(value().asString(), value());
        return new Json(members);
      }
      int start = at;
      while (at < text.length() && ",]} ".indexOf(text.charAt(at)) < 0) at++;
      return new Json(Double.parseDouble(text.substring(start, at)));
    }

    String string() {
      StringBuilder string = new StringBuilder();
      for (char next; (next = text.charAt(at++)) != '"'; ) string.append(next == '\\' ? escaped() : next);
      return string.toString();
    }

    char escaped() {
      char letter = text.charAt(at++);
      if (letter == 'u') return (char) Integer.parseInt(text.substring(at, at += 4), 16);
      int place = "bfnrt".indexOf(letter);
      return place < 0 ? letter : "\b\f\n\r\t".charAt(place);
    }
  }
}
