import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

/** Reads the state of a round and offers helpers on it. Your strategy goes in Main.java. */
final class GameMap {
  enum Direction {
    LEFT(-1, 0), RIGHT(1, 0), UP(0, -1), DOWN(0, 1);

    final int dx;
    final int dy;

    Direction(int dx, int dy) {
      this.dx = dx;
      this.dy = dy;
    }

    String letter() {
      return name().substring(0, 1);
    }
  }

  /** (0, 0) is the top left square. */
  record Position(int x, int y) {
    /** Straight on, as a missile flies: the result may be off the board. */
    Position ahead(Direction direction, int distance) {
      return new Position(x + direction.dx * distance, y + direction.dy * distance);
    }

    @Override
    public String toString() {
      return x + " " + y;
    }
  }

  /** The tower may be null. */
  record Tank(Position position, Direction move, Direction tower, boolean fired, boolean inFlames) {}

  record Missile(boolean own, Position head, Position tail, Direction direction, boolean inFlames) {}

  private static final Scanner INPUT = new Scanner(System.in);

  final int round;
  final List<String> rows = new ArrayList<>();
  final Tank own;
  final Tank enemy;
  final List<Missile> missiles = new ArrayList<>();
  private final long created = System.nanoTime();
  private final int width;
  private final int height;

  /** Waits for the next round. Null once the game has ended. */
  static GameMap read() {
    int round = INPUT.hasNext() ? readNumber() : -1;
    return round < 0 ? null : new GameMap(round);
  }

  private GameMap(int round) {
    this.round = round;
    width = readNumber();
    height = readNumber();
    for (int y = 0; y < height; y++) rows.add(INPUT.next());
    own = readTank();
    enemy = readTank();
    for (int count = readNumber(); count > 0; count--) {
      missiles.add(new Missile(readNumber() == 0, readPosition(), readPosition(), readDirection(), readNumber() == 1));
    }
  }

  int getSizeX() { return width; }
  int getSizeY() { return height; }
  Position getOwnPosition() { return own.position(); }
  Position getEnemyPosition() { return enemy.position(); }

  /** No wall and no mine. A tank or a missile may be there. */
  boolean isEmpty(Position position) {
    return rows.get(position.y()).charAt(position.x()) == '.';
  }

  /** Exploded missiles count too. */
  boolean isMissileInPosition(Position position) {
    return missiles.stream().anyMatch(missile -> missile.head().equals(position) || missile.tail().equals(position));
  }

  /** One step as a tank drives, wrapping at the edges. */
  Position move(Position from, Direction direction) {
    Position to = from.ahead(direction, 1);
    return new Position(Math.floorMod(to.x(), width), Math.floorMod(to.y(), height));
  }

  Position moveLeft(Position from) { return move(from, Direction.LEFT); }
  Position moveRight(Position from) { return move(from, Direction.RIGHT); }
  Position moveUp(Position from) { return move(from, Direction.UP); }
  Position moveDown(Position from) { return move(from, Direction.DOWN); }

  /** Milliseconds since this state arrived. */
  long getElapsedTime() {
    return (System.nanoTime() - created) / 1_000_000;
  }

  /** Writes the walls and mines to the log. */
  void printMap() {
    rows.forEach(System.err::println);
  }

  /** Writes the tanks, the board and the missiles to the log. */
  void printState() {
    System.err.println("own " + own.position());
    System.err.println("enemy " + enemy.position());
    printMap();
    for (Missile missile : missiles) {
      System.err.println("missile " + missile.head() + " " + missile.tail() + " " + missile.direction().letter());
    }
  }

  /** Call it once a round; the tower may be null. In a paced match you may call it again: the last call counts. */
  static void setJoystick(Direction move, Direction tower, boolean fire) {
    System.out.println(move.letter() + " " + (tower == null ? "-" : tower.letter()) + " " + (fire ? 1 : 0));
    System.out.flush();
  }

  /** A colour is written as "#rrggbb". */
  static void drawLine(Position start, Position end, String colour) {
    System.err.println("@line " + start + " " + end + " " + colour);
  }

  static void drawBox(Position corner, Position opposite, String colour) {
    System.err.println("@box " + corner + " " + opposite + " " + colour);
  }

  static void drawText(Position position, String words, String colour) {
    System.err.println("@text " + position + " " + colour + " " + words);
  }

  private static Tank readTank() {
    return new Tank(readPosition(), readDirection(), readDirection(), readNumber() == 1, readNumber() == 1);
  }

  private static Position readPosition() {
    return new Position(readNumber(), readNumber());
  }

  private static Direction readDirection() {
    int index = "LRUD".indexOf(INPUT.next());
    return index < 0 ? null : Direction.values()[index];
  }

  private static int readNumber() {
    return Integer.parseInt(INPUT.next());
  }
}
