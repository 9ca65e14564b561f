import java.io.IOException;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A CodeSide bot to build on: it fetches a weapon, heals when hurt, and fires when no wall is in the way. */
public class Main {
  static final int SIGHT_STEPS = 60;

  public static void main(String[] args) throws IOException {
    CodeSide.play(args, Main::choose);
  }

  static CodeSide.Action choose(CodeSide.State state, CodeSide.Unit unit) {
    CodeSide.Vec here = unit.position;
    Stream<CodeSide.Unit> enemies = state.units.stream().filter(other -> other.playerId != unit.playerId);
    CodeSide.Unit enemy = enemies.min(Comparator.comparingDouble(other -> distance(here, other.position))).get();
    CodeSide.Vec target = usefulLoot(state, unit).orElse(enemy.position);

    boolean blocked = state.tileAt(here.x + (target.x > here.x ? 1 : -1), here.y) == CodeSide.Tile.WALL;
    CodeSide.Action action = new CodeSide.Action();
    action.velocity = (target.x - here.x) * state.properties.ticksPerSecond;
    action.jump = blocked || target.y > here.y;
    action.jumpDown = !action.jump;
    action.aim = new CodeSide.Vec(enemy.position.x - here.x, enemy.position.y - here.y);
    action.shoot = unit.weapon != null && isClear(state, unit.centre(), enemy.centre());
    if (action.shoot) CodeSide.drawLine(unit.centre(), enemy.centre(), 0xffd94d99);
    return action;
  }

  static Optional<CodeSide.Vec> usefulLoot(CodeSide.State state, CodeSide.Unit unit) {
    boolean hurt = unit.health <= state.properties.unitMaxHealth / 2;
    CodeSide.Item wanted = unit.weapon == null ? CodeSide.Item.WEAPON : hurt ? CodeSide.Item.HEALTH_PACK : null;
    return state.loot.stream()
        .filter(box -> box.item == wanted)
        .map(box -> box.position)
        .min(Comparator.comparingDouble(place -> distance(unit.position, place)));
  }

  static double distance(CodeSide.Vec from, CodeSide.Vec to) {
    return Math.hypot(to.x - from.x, to.y - from.y);
  }

  static boolean isClear(CodeSide.State state, CodeSide.Vec from, CodeSide.Vec to) {
    for (int step = 0; step < SIGHT_STEPS; step++) {
      double part = (double) step / SIGHT_STEPS;
      double x = from.x + (to.x - from.x) * part, y = from.y + (to.y - from.y) * part;
      if (state.tileAt(x, y) == CodeSide.Tile.WALL) return false;
    }
    return true;
  }
}
