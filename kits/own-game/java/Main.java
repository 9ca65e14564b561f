import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** A bot to build on. Standard output carries its moves, so print anything else to System.err. */
public class Main {
  // GAME_TITLE. A sight looks like this:
  // SAMPLE_SIGHT
  // ABOUT_MOVES
  // Read it as in `sight.get("name").get(0).asInt()`, and return a number, a string, a List or a Map.
  static Object choose(Json sight, int seat, int turn) {
    // FIRST_TASK
    return Json.parse(OPENING_MOVE);
  }

  public static void main(String[] arguments) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = input.readLine()) != null; ) {
      Json message = Json.parse(line);
      Object move = choose(message.get("sight"), message.get("seat").asInt(), message.get("turn").asInt());
      System.out.println(Json.write(move));
    }
  }
}
