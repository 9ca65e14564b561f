package ringside.mirror;

import battlecode.common.MapLocation;
import battlecode.common.Team;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The mines that the team knows of. */
public final class Mines {
    private static final Team[] OWNERS = Team.values();

    private final Board board;
    private final Team[] owners;
    private final MapLocation[] locations;
    /** By square: numbers that sort the mines into the order in which Java 6 would list them. */
    private final int[] keys;
    /** Null after a change, until a robot asks. */
    private MapLocation[] inOrder;

    Mines(Board board) {
        this.board = board;
        owners = new Team[board.width * board.height];
        locations = new MapLocation[owners.length];
        keys = new int[owners.length];
    }

    /** Null where none is known. */
    public Team ownerAt(MapLocation location) {
        int square = board.squareOf(location);
        return square == Board.OFF_MAP ? null : owners[square];
    }

    /** The array is only to be read. */
    public MapLocation[] inOrder() {
        if (inOrder == null) inOrder = sort();
        return inOrder;
    }

    void update(ByteBuffer frame) {
        for (int left = frame.getInt(); left > 0; left--) {
            int square = frame.getInt();
            int owner = frame.getInt();
            owners[square] = owner < 0 ? null : OWNERS[owner];
            keys[square] = frame.getInt();
            if (locations[square] == null) locations[square] = board.locationOf(square);
            inOrder = null;
        }
    }

    private MapLocation[] sort() {
        long[] keyedSquares = new long[owners.length];
        int count = 0;
        for (int square = 0; square < owners.length; square++) {
            if (owners[square] != null) keyedSquares[count++] = (long) keys[square] << 32 | square;
        }
        Arrays.sort(keyedSquares, 0, count);
        MapLocation[] sorted = new MapLocation[count];
        for (int index = 0; index < count; index++) sorted[index] = locations[(int) keyedSquares[index]];
        return sorted;
    }
}
