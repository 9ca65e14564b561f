package battlecode.common;

/** North is towards smaller y. NONE and OMNI lead nowhere, and turning leaves them as they are. */
public enum Direction {
    NORTH(0, -1),
    NORTH_EAST(1, -1),
    EAST(1, 0),
    SOUTH_EAST(1, 1),
    SOUTH(0, 1),
    SOUTH_WEST(-1, 1),
    WEST(-1, 0),
    NORTH_WEST(-1, -1),
    NONE(0, 0),
    OMNI(0, 0);

    private static final Direction[] ALL = values();

    public final int dx;
    public final int dy;

    Direction(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    public boolean isDiagonal() {
        return dx != 0 && dy != 0;
    }

    public Direction opposite() {
        return turned(4);
    }

    public Direction rotateLeft() {
        return turned(7);
    }

    public Direction rotateRight() {
        return turned(1);
    }

    private Direction turned(int eighthsClockwise) {
        return this == NONE || this == OMNI ? this : ALL[(ordinal() + eighthsClockwise) % 8];
    }
}
