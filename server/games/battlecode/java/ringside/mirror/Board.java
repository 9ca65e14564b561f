package ringside.mirror;

import battlecode.common.MapLocation;
import battlecode.common.Team;
import battlecode.common.TerrainTile;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The part of the map that never changes. A square is y * width + x. */
public final class Board {
    static final int OFF_MAP = -1;

    public final int width;
    public final int height;
    /** In the order in which Java 6 would list them. */
    public final MapLocation[] encampments;
    /** By x, and then by y. */
    public final MapLocation[] sortedEncampments;

    private final MapLocation[] hqs;
    private final TerrainTile[] terrain;
    private final MapLocation[] encampmentAt;

    Board(ByteBuffer frame) {
        width = frame.getInt();
        height = frame.getInt();
        hqs = new MapLocation[] {locationOf(frame.getInt()), locationOf(frame.getInt())};

        terrain = new TerrainTile[width * height];
        Arrays.fill(terrain, TerrainTile.LAND);
        for (int left = frame.getInt(); left > 0; left--) terrain[frame.getInt()] = TerrainTile.VOID;

        encampmentAt = new MapLocation[width * height];
        encampments = new MapLocation[frame.getInt()];
        for (int index = 0; index < encampments.length; index++) {
            int square = frame.getInt();
            encampments[index] = encampmentAt[square] = locationOf(square);
        }
        sortedEncampments = new MapLocation[encampments.length];
        int count = 0;
        for (int x = 0; x < width; x++) {
            for (int square = x; square < encampmentAt.length; square += width) {
                if (encampmentAt[square] != null) sortedEncampments[count++] = encampmentAt[square];
            }
        }
    }

    public MapLocation hqOf(Team team) {
        return hqs[team.ordinal()];
    }

    public TerrainTile terrainAt(MapLocation location) {
        int square = squareOf(location);
        return square == OFF_MAP ? TerrainTile.OFF_MAP : terrain[square];
    }

    public boolean isEncampment(MapLocation location) {
        int square = squareOf(location);
        return square != OFF_MAP && encampmentAt[square] != null;
    }

    int squareOf(MapLocation location) {
        boolean isOnMap = location.x >= 0 && location.y >= 0 && location.x < width && location.y < height;
        return isOnMap ? location.y * width + location.x : OFF_MAP;
    }

    MapLocation locationOf(int square) {
        return new MapLocation(square % width, square / width);
    }
}
