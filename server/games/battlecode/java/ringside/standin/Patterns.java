package ringside.standin;

import java.util.regex.Pattern;

/** The methods of String that take a regular expression. This class is instrumented like a library's. */
public final class Patterns {
    private Patterns() {}

    public static boolean matches(String text, String regex) {
        return Pattern.matches(regex, text);
    }

    public static String replaceAll(String text, String regex, String replacement) {
        return Pattern.compile(regex).matcher(text).replaceAll(replacement);
    }

    public static String replaceFirst(String text, String regex, String replacement) {
        return Pattern.compile(regex).matcher(text).replaceFirst(replacement);
    }

    public static String[] split(String text, String regex) {
        return split(text, regex, 0);
    }

    public static String[] split(String text, String regex, int limit) {
        return Pattern.compile(regex).split(text, limit);
    }
}
