package ringside.mirror;

import battlecode.common.MapLocation;
import battlecode.common.Robot;
import battlecode.common.RobotLevel;
import battlecode.common.RobotType;
import battlecode.common.Team;
import java.nio.ByteBuffer;

/** A robot as the team last sensed it. Players hold these as Robots, and can reach no more than that. */
public final class Unit implements Robot {
    private static final Team[] TEAMS = Team.values();
    private static final RobotType[] TYPES = RobotType.values();

    public final int id;
    public Team team;
    public RobotType type;
    public MapLocation location;
    public double energon;
    public double shields;
    public int moveDelay;
    public int attackDelay;
    public boolean isLaying;
    /** For an ally, this means that it is alive. */
    public boolean isSensed;

    Unit(int id) {
        this.id = id;
    }

    void update(ByteBuffer frame, Board board) {
        team = TEAMS[frame.getInt()];
        type = TYPES[frame.getInt()];
        int square = frame.getInt();
        if (type == RobotType.HQ) location = board.hqOf(team);
        else if (location == null || board.squareOf(location) != square) location = board.locationOf(square);
        energon = frame.getDouble();
        shields = frame.getDouble();
        moveDelay = frame.getInt();
        attackDelay = frame.getInt();
        isLaying = frame.getInt() != 0;
    }

    @Override
    public int getID() {
        return id;
    }

    @Override
    public Team getTeam() {
        return team;
    }

    @Override
    public RobotLevel getRobotLevel() {
        return type.level;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return team + ":" + type + "#" + id;
    }
}
