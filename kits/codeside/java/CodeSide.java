import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Connects to the game, reads its states, sends actions and draws. X points right and Y up.
 * The classes read their fields as they are made, so those must stay in this order. What is absent is null.
 */
final class CodeSide {
  enum Tile { EMPTY, WALL, PLATFORM, LADDER, JUMP_PAD }
  enum WeaponType { PISTOL, ASSAULT_RIFLE, ROCKET_LAUNCHER }
  enum MineState { PREPARING, IDLE, TRIGGERED, EXPLODED }
  enum Item { HEALTH_PACK, WEAPON, MINE }

  static final class Vec {
    final double x, y;

    Vec(double x, double y) {
      this.x = x;
      this.y = y;
    }
  }

  static final class Explosion {
    final double radius = real();
    final int damage = integer();
  }

  static final class WeaponParams {
    final int magazineSize = integer();
    final double fireRate = real(), reloadTime = real(), minSpread = real(), maxSpread = real();
    final double recoil = real(), aimSpeed = real(), bulletSpeed = real(), bulletSize = real();
    final int bulletDamage = integer();
    final Explosion explosion = optional(Explosion::new);
  }

  static final class Properties {
    final int maxTickCount = integer(), teamSize = integer();
    final double ticksPerSecond = real();
    final int updatesPerTick = integer();
    final Vec lootBoxSize = vec(), unitSize = vec();
    final double unitMaxHorizontalSpeed = real(), unitFallSpeed = real(), unitJumpTime = real(), unitJumpSpeed = real();
    final double jumpPadJumpTime = real(), jumpPadJumpSpeed = real();
    final int unitMaxHealth = integer(), healthPackHealth = integer();
    final Map<WeaponType, WeaponParams> weaponParams = map(CodeSide::weaponType, WeaponParams::new);
    final Vec mineSize = vec();
    final Explosion mineExplosion = new Explosion();
    final double minePrepareTime = real(), mineTriggerTime = real(), mineTriggerRadius = real();
    final int killScore = integer();
  }

  static final class Weapon {
    final WeaponType type = weaponType();
    final WeaponParams params = new WeaponParams();
    final int magazine = integer();
    final boolean wasShooting = flag();
    final double spread = real();
    final Double fireTimer = optional(CodeSide::real), lastAngle = optional(CodeSide::real);
    final Integer lastFireTick = optional(CodeSide::integer);
  }

  static final class Unit {
    final int playerId = integer(), id = integer(), health = integer();
    /** The position is the middle of its feet. */
    final Vec position = vec(), size = vec();
    final boolean canJump = flag();
    final double jumpSpeed = real(), jumpTime = real();
    final boolean canCancelJump = flag(), walkedRight = flag(), stand = flag(), onGround = flag(), onLadder = flag();
    final int mines = integer();
    final Weapon weapon = optional(Weapon::new);

    Vec centre() {
      return new Vec(position.x, position.y + size.y / 2);
    }
  }

  static final class Bullet {
    final WeaponType weaponType = weaponType();
    final int unitId = integer(), playerId = integer();
    final Vec position = vec(), velocity = vec();
    final int damage = integer();
    final double size = real();
    final Explosion explosion = optional(Explosion::new);
  }

  static final class Mine {
    final int playerId = integer();
    final Vec position = vec(), size = vec();
    final MineState state = MineState.values()[integer()];
    final Double timer = optional(CodeSide::real);
    final double triggerRadius = real();
    final Explosion explosion = new Explosion();
  }

  static final class LootBox {
    final Vec position = vec(), size = vec();
    final Item item = Item.values()[integer()];
    final int health = item == Item.HEALTH_PACK ? integer() : 0;
    final WeaponType weaponType = item == Item.WEAPON ? weaponType() : null;
  }

  static final class State {
    final int myId = integer(), tick = integer();
    final Properties properties = new Properties();
    /** Columns from the left, each from the bottom. */
    final List<List<Tile>> tiles = list(() -> list(() -> Tile.values()[integer()]));
    /** By player id. */
    final Map<Integer, Integer> scores = map(CodeSide::integer, CodeSide::integer);
    final List<Unit> units = list(Unit::new);
    final List<Bullet> bullets = list(Bullet::new);
    final List<Mine> mines = list(Mine::new);
    final List<LootBox> loot = list(LootBox::new);

    Tile tileAt(double x, double y) {
      boolean inside = x >= 0 && x < tiles.size() && y >= 0 && y < tiles.get(0).size();
      return inside ? tiles.get((int) x).get((int) y) : Tile.EMPTY;
    }
  }

  static final class Action {
    double velocity;
    /** It counts only when it is longer than 0.5. */
    Vec aim = new Vec(0, 0);
    boolean jump, jumpDown, shoot, reload, swapWeapon, plantMine;
  }

  private static DataInputStream input;
  private static final ByteArrayOutputStream outbox = new ByteArrayOutputStream();

  /** Calls {@code choose} for each of your units in each tick. */
  static void play(String[] args, BiFunction<State, Unit, Action> choose) throws IOException {
    String host = args.length > 0 ? args[0] : "127.0.0.1";
    try (Socket link = new Socket(host, args.length > 1 ? Integer.parseInt(args[1]) : 31001)) {
      link.setTcpNoDelay(true);
      input = new DataInputStream(new BufferedInputStream(link.getInputStream()));
      putString(args.length > 2 ? args[2] : "0000000000000000");
      while (true) {
        outbox.writeTo(link.getOutputStream());
        outbox.reset();
        if (input.read() != 1) return;

        State state = new State();
        Map<Integer, Action> actions = new LinkedHashMap<>();
        for (Unit unit : state.units) if (unit.playerId == state.myId) actions.put(unit.id, choose.apply(state, unit));
        putInts(1, 0xABCD, actions.size());
        actions.forEach(CodeSide::putAction);
      }
    }
  }

  static void log(String text) {
    putInts(0, 0);
    putString(text);
  }

  /** A colour is 0xRRGGBBAA. */
  static void drawRect(Vec corner, Vec size, int colour) {
    putInts(0, 1);
    putFloats(corner.x, corner.y, size.x, size.y);
    putColour(colour);
  }

  static void drawLine(Vec from, Vec to, int colour) {
    putInts(0, 2);
    putFloats(from.x, from.y, to.x, to.y, 0.05);
    putColour(colour);
  }

  static void drawText(Vec at, String text, int colour) {
    putInts(0, 4);
    putString(text);
    putFloats(at.x, at.y);
    putInts(1);
    putFloats(14);
    putColour(colour);
  }

  private static long read(int bytes) {
    try {
      long value = 0;
      for (int at = 0; at < bytes; at++) value |= (long) input.readUnsignedByte() << (8 * at);
      return value;
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private static boolean flag() { return read(1) != 0; }
  private static int integer() { return (int) read(4); }
  private static double real() { return Double.longBitsToDouble(read(8)); }
  private static Vec vec() { return new Vec(real(), real()); }
  private static WeaponType weaponType() { return WeaponType.values()[integer()]; }
  private static <T> T optional(Supplier<T> value) { return flag() ? value.get() : null; }

  private static <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int count = integer(); count > 0; count--) items.add(item.get());
    return items;
  }

  private static <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
    Map<K, V> items = new LinkedHashMap<>();
    for (int count = integer(); count > 0; count--) items.put(key.get(), value.get());
    return items;
  }

  private static void put(long value, int bytes) {
    for (int at = 0; at < bytes; at++) outbox.write((int) (value >> (8 * at)));
  }

  private static void putFlags(boolean... values) { for (boolean value : values) put(value ? 1 : 0, 1); }
  private static void putInts(int... values) { for (int value : values) put(value, 4); }
  private static void putFloats(double... values) { for (double value : values) putInts(Float.floatToIntBits((float) value)); }
  private static void putReals(double... values) { for (double value : values) put(Double.doubleToLongBits(value), 8); }

  private static void putColour(int colour) {
    for (int shift = 24; shift >= 0; shift -= 8) putFloats((colour >> shift & 255) / 255.0);
  }

  private static void putString(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    putInts(bytes.length);
    outbox.write(bytes, 0, bytes.length);
  }

  private static void putAction(int unit, Action action) {
    putInts(unit);
    putReals(action.velocity);
    putFlags(action.jump, action.jumpDown);
    putReals(action.aim.x, action.aim.y);
    putFlags(action.shoot, action.reload, action.swapWeapon, action.plantMine);
  }
}
