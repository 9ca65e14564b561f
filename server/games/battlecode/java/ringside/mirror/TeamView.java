package ringside.mirror;

import battlecode.common.GameConstants;
import battlecode.common.MapLocation;
import battlecode.common.RobotType;
import battlecode.common.TerrainTile;
import battlecode.common.Upgrade;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** All that the team may know, kept up from the frames that server/games/battlecode/sight-encoder.ts writes. */
public final class TeamView {
    private static final int SAME_UNITS = -1;

    public final TeamSetup setup;
    public final Board board;
    public final Mines mines;
    public final int[] radio = new int[GameConstants.BROADCAST_MAX_CHANNELS + 1];
    /** Points, by the upgrade's ordinal. */
    public final int[] research = new int[Upgrade.values().length];

    public int round;
    /** The robot whose turn it is. */
    public Unit actor;
    public long controlBits;
    public double power;
    public double captureCost;
    public int spawnDelay;
    public boolean isEnemyNukeHalfDone;
    /** Allies and sensed enemies, oldest first. It is a new array whenever its members change. */
    public Unit[] sensedUnits = {};

    /** Every robot ever sensed, so that one that comes back into sight is the same object. */
    private final Map<Integer, Unit> units = new HashMap<>();
    private final Unit[] occupants;

    /** Takes the opening frame. */
    public TeamView(ByteBuffer frame) {
        setup = new TeamSetup(frame);
        board = new Board(frame);
        mines = new Mines(board);
        occupants = new Unit[board.width * board.height];
    }

    /** Takes the frame that opens a turn. */
    public void update(ByteBuffer frame) {
        round = frame.getInt();
        actor = unit(frame.getInt());
        controlBits = frame.getLong();
        power = frame.getDouble();
        captureCost = frame.getInt();
        spawnDelay = frame.getInt();
        isEnemyNukeHalfDone = frame.getInt() != 0;
        for (int upgrade = 0; upgrade < research.length; upgrade++) research[upgrade] = frame.getInt();
        updateSensedUnits(frame);
        for (int left = frame.getInt(); left > 0; left--) updateUnit(frame);
        mines.update(frame);
        for (int left = frame.getInt(); left > 0; left--) radio[frame.getInt()] = frame.getInt();
    }

    public boolean hasUpgrade(Upgrade upgrade) {
        return upgrade != Upgrade.NUKE && research[upgrade.ordinal()] >= upgrade.numRounds;
    }

    public int sensorRange() {
        int bonus = hasUpgrade(Upgrade.VISION) ? GameConstants.VISION_UPGRADE_BONUS : 0;
        return RobotType.SOLDIER.sensorRadiusSquared + bonus;
    }

    public boolean senses(MapLocation location) {
        int range = sensorRange();
        if (actor.location.distanceSquaredTo(location) <= range) return true;
        for (Unit unit : sensedUnits) {
            if (unit.team == setup.team && unit.location.distanceSquaredTo(location) <= range) return true;
        }
        return false;
    }

    /** Null where no robot is sensed. */
    public Unit occupantOf(MapLocation location) {
        int square = board.squareOf(location);
        return square == Board.OFF_MAP ? null : occupants[square];
    }

    public boolean isFree(MapLocation location) {
        return board.terrainAt(location) == TerrainTile.LAND && occupantOf(location) == null;
    }

    /** Takes an encampment square. */
    public boolean owns(MapLocation location) {
        Unit occupant = occupantOf(location);
        return occupant != null && occupant.team == setup.team && occupant.type.isEncampment;
    }

    private void updateSensedUnits(ByteBuffer frame) {
        int count = frame.getInt();
        if (count == SAME_UNITS) return;
        for (Unit unit : sensedUnits) unit.isSensed = false;
        Unit[] before = sensedUnits;
        sensedUnits = new Unit[count];
        for (int index = 0; index < count; index++) {
            sensedUnits[index] = unit(frame.getInt());
            sensedUnits[index].isSensed = true;
        }
        for (Unit unit : before) {
            if (!unit.isSensed) lift(unit);
        }
    }

    private void updateUnit(ByteBuffer frame) {
        Unit unit = unit(frame.getInt());
        if (unit.location != null) lift(unit);
        unit.update(frame, board);
        occupants[board.squareOf(unit.location)] = unit;
    }

    /** Another robot may have taken the square already. */
    private void lift(Unit unit) {
        int square = board.squareOf(unit.location);
        if (occupants[square] == unit) occupants[square] = null;
    }

    private Unit unit(int id) {
        Unit unit = units.get(id);
        if (unit == null) units.put(id, unit = new Unit(id));
        return unit;
    }
}
