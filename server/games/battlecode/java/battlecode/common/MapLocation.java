package battlecode.common;

import java.io.Serializable;

/** A square, on the map or off it. (0, 0) is the north-west corner. */
public final class MapLocation implements Serializable {
    private static final long serialVersionUID = 1;
    /** The tangent of 67.5 degrees, where a diagonal gives way to a straight direction. */
    private static final double STEEP = 2.414;

    public final int x;
    public final int y;

    public MapLocation(int x, int y) {
        this.x = x;
        this.y = y;
    }

    /** Reads two numbers with a comma between them, in any brackets or none. */
    public static MapLocation valueOf(String text) {
        String[] parts = text.replaceAll("[\\[\\](){}]", "").split(",", -1);
        if (parts.length != 2) throw new IllegalArgumentException("not a location: " + text);
        return new MapLocation(Integer.parseInt(parts[0].trim()), Integer.parseInt(parts[1].trim()));
    }

    public MapLocation add(Direction direction) {
        return add(direction.dx, direction.dy);
    }

    public MapLocation add(Direction direction, int multiple) {
        return add(direction.dx * multiple, direction.dy * multiple);
    }

    public MapLocation add(int dx, int dy) {
        return new MapLocation(x + dx, y + dy);
    }

    public MapLocation subtract(Direction direction) {
        return add(-direction.dx, -direction.dy);
    }

    public int distanceSquaredTo(MapLocation other) {
        int dx = other.x - x;
        int dy = other.y - y;
        return dx * dx + dy * dy;
    }

    public boolean isAdjacentTo(MapLocation other) {
        int distance = distanceSquaredTo(other);
        return distance == 1 || distance == 2;
    }

    /** The nearest of the eight directions, or OMNI for this very square. */
    public Direction directionTo(MapLocation other) {
        double dx = other.x - x;
        double dy = other.y - y;
        if (dx == 0 && dy == 0) return Direction.OMNI;
        if (Math.abs(dx) >= STEEP * Math.abs(dy)) return dx > 0 ? Direction.EAST : Direction.WEST;
        if (Math.abs(dy) >= STEEP * Math.abs(dx)) return dy > 0 ? Direction.SOUTH : Direction.NORTH;
        if (dy > 0) return dx > 0 ? Direction.SOUTH_EAST : Direction.SOUTH_WEST;
        return dx > 0 ? Direction.NORTH_EAST : Direction.NORTH_WEST;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MapLocation location && location.x == x && location.y == y;
    }

    @Override
    public int hashCode() {
        return 13 * x + 23 * y;
    }

    @Override
    public String toString() {
        return "[" + x + ", " + y + "]";
    }
}
