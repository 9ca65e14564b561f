import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Drives where there is most room, dodges missiles, and fires towards the enemy. */
public class Main {
  public static void main(String[] arguments) {
    for (GameMap game = GameMap.read(); game != null; game = GameMap.read()) makeMove(game);
  }

  static void makeMove(GameMap game) {
    var move = GameMap.Direction.LEFT;
    for (var direction : GameMap.Direction.values()) {
      if (worth(game, direction) > worth(game, move)) move = direction;
    }
    var target = game.move(game.getOwnPosition(), move);
    GameMap.drawLine(target, game.getEnemyPosition(), "#ffffff");

    // A missile starts from the square that the tank is about to enter.
    int dx = game.getEnemyPosition().x() - target.x();
    int dy = game.getEnemyPosition().y() - target.y();
    var across = dx > 0 ? GameMap.Direction.RIGHT : GameMap.Direction.LEFT;
    var along = dy > 0 ? GameMap.Direction.DOWN : GameMap.Direction.UP;
    GameMap.setJoystick(move, Math.abs(dx) > Math.abs(dy) ? across : along, Math.min(Math.abs(dx), Math.abs(dy)) <= 1);
  }

  static int worth(GameMap game, GameMap.Direction direction) {
    var square = game.move(game.getOwnPosition(), direction);
    if (!game.isEmpty(square) || square.equals(game.getEnemyPosition())) return 0;
    return isUnderFire(game, square) ? 1 : 1 + room(game, square);
  }

  /** Whether the square is at a missile's head or on the two that it flies to next. */
  static boolean isUnderFire(GameMap game, GameMap.Position square) {
    for (var missile : game.missiles) {
      for (int distance = 0; distance <= 2; distance++) {
        if (!missile.inFlames() && missile.head().ahead(missile.direction(), distance).equals(square)) return true;
      }
    }
    return false;
  }

  /** How many squares can be reached from one. */
  static int room(GameMap game, GameMap.Position start) {
    Set<GameMap.Position> seen = new HashSet<>(List.of(game.getOwnPosition(), game.getEnemyPosition(), start));
    List<GameMap.Position> reached = new ArrayList<>(List.of(start));
    for (int next = 0; next < reached.size(); next++) {
      for (var direction : GameMap.Direction.values()) {
        var step = game.move(reached.get(next), direction);
        if (game.isEmpty(step) && seen.add(step)) reached.add(step);
      }
    }
    return reached.size();
  }
}
