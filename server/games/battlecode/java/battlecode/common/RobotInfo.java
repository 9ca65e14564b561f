package battlecode.common;

/** A robot as it was when it was sensed. */
public class RobotInfo {
    public final Robot robot;
    public final MapLocation location;
    public final double energon;
    public final double shields;
    /** Always null: robots face nowhere. */
    public final Direction direction;
    public final RobotType type;
    public final Team team;
    /** Always false. */
    public boolean regen;
    public final int roundsUntilAttackIdle;
    public final int roundsUntilMovementIdle;

    public RobotInfo(Robot robot, MapLocation location, double energon, double shields, Direction direction,
            RobotType type, Team team, boolean regen, int roundsUntilAttackIdle, int roundsUntilMovementIdle) {
        this.robot = robot;
        this.location = location;
        this.energon = energon;
        this.shields = shields;
        this.direction = direction;
        this.type = type;
        this.team = team;
        this.regen = regen;
        this.roundsUntilAttackIdle = roundsUntilAttackIdle;
        this.roundsUntilMovementIdle = roundsUntilMovementIdle;
    }

    @Override
    public int hashCode() {
        return robot.getID();
    }
}
