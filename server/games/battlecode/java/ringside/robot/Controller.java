package ringside.robot;

import static battlecode.common.GameActionExceptionType.CANT_MOVE_THERE;
import static battlecode.common.GameActionExceptionType.NOT_ACTIVE;
import static battlecode.common.GameActionExceptionType.NOT_ENOUGH_RESOURCE;
import static battlecode.common.GameActionExceptionType.NO_ROBOT_THERE;
import static battlecode.common.GameActionExceptionType.OUT_OF_RANGE;

import battlecode.common.Direction;
import battlecode.common.GameActionException;
import battlecode.common.GameConstants;
import battlecode.common.MapLocation;
import battlecode.common.RobotType;
import battlecode.common.Upgrade;
import ringside.mirror.TeamView;
import ringside.mirror.Unit;

/**
 * The controller's actions. Each is checked here so that the player gets its exception at once, and then noted
 * for the engine, which checks it again and has the last word.
 */
final class Controller extends MapSenses {
    private static final int ADJACENT = 2;

    Controller(TeamView view, Unit self, Turn turn) {
        super(view, self, turn);
    }

    @Override
    public void move(Direction direction) throws GameActionException {
        requireType(RobotType.SOLDIER);
        requireActive();
        if (!canMove(direction)) throw blocked(direction);
        turn.moveDelay = 1;
        turn.call('m', direction.ordinal());
    }

    @Override
    public void spawn(Direction direction) throws GameActionException {
        requireType(RobotType.HQ);
        requireActive();
        if (!view.isFree(self.location.add(direction))) throw blocked(direction);
        turn.moveDelay = view.spawnDelay;
        turn.call('s', direction.ordinal());
    }

    @Override
    public void researchUpgrade(Upgrade upgrade) throws GameActionException {
        requireType(RobotType.HQ);
        if (hasUpgrade(upgrade)) throw forbidden("the team has " + upgrade + " already");
        requireActive();
        turn.moveDelay = 1;
        turn.call('u', upgrade.ordinal());
    }

    @Override
    public void layMine() throws GameActionException {
        requireType(RobotType.SOLDIER);
        requireActive();
        beginJob(GameConstants.MINE_LAY_DELAY);
        turn.isLaying = true;
        turn.call('l');
    }

    @Override
    public void defuseMine(MapLocation location) throws GameActionException {
        requireType(RobotType.SOLDIER);
        requireActive();
        boolean isExpert = hasUpgrade(Upgrade.DEFUSION);
        requireWithin(isExpert ? view.sensorRange() : ADJACENT, location);
        beginJob(isExpert ? GameConstants.MINE_DEFUSE_DEFUSION_DELAY : GameConstants.MINE_DEFUSE_DELAY);
        turn.call('d', location.x, location.y);
    }

    @Override
    public void captureEncampment(RobotType type) throws GameActionException {
        requireType(RobotType.SOLDIER);
        if (!type.isEncampment) throw forbidden(type + " is not an encampment");
        requireActive();
        if (!senseEncampmentSquare(self.location)) {
            throw new GameActionException(NO_ROBOT_THERE, self.location + " is not an encampment square");
        }
        pay(view.captureCost);
        view.captureCost += GameConstants.CAPTURE_POWER_COST;
        beginJob(GameConstants.CAPTURE_ROUND_DELAY);
        turn.call('c', type.ordinal());
    }

    @Override
    public void attackSquare(MapLocation location) throws GameActionException {
        requireType(RobotType.ARTILLERY);
        requireActive();
        requireWithin(self.type.attackRadiusMaxSquared, location);
        turn.attackDelay = self.type.attackDelay;
        turn.call('a', location.x, location.y);
    }

    @Override
    public void broadcast(int channel, int data) throws GameActionException {
        requireChannel(channel);
        pay(GameConstants.BROADCAST_SEND_COST);
        turn.call('b', channel, data);
    }

    @Override
    public int readBroadcast(int channel) throws GameActionException {
        requireChannel(channel);
        pay(GameConstants.BROADCAST_READ_COST);
        turn.read();
        return view.radio[channel];
    }

    @Override
    public void wearHat() throws GameActionException {
        requireType(RobotType.SOLDIER);
        requirePower(GameConstants.HAT_POWER_COST);
        requireActive();
        pay(GameConstants.HAT_POWER_COST);
        turn.moveDelay = 1;
        turn.call('h');
    }

    @Override
    public void yield() {
        Meter.awaitNextTurn(Turn.Ending.YIELD);
    }

    @Override
    public void suicide() {
        throw new RobotDeath();
    }

    @Override
    public void resign() {
        turn.call('q');
        throw new RobotDeath();
    }

    @Override
    public void setTeamMemory(int index, long value) {
        setTeamMemory(index, value, -1);
    }

    @Override
    public void setTeamMemory(int index, long value, long mask) {
        if (index < 0 || index >= GameConstants.TEAM_MEMORY_LENGTH) throw new ArrayIndexOutOfBoundsException(index);
        turn.call('t', index, value, mask);
    }

    @Override
    public void setIndicatorString(int stringIndex, String text) {
        turn.indicate(stringIndex, text);
    }

    @Override
    public void addMatchObservation(String observation) {
        turn.observe(observation);
    }

    @Override
    public void breakpoint() {
        turn.call('p');
    }

    private void beginJob(int rounds) {
        turn.moveDelay = rounds;
        turn.attackDelay = rounds;
    }

    private void pay(double cost) throws GameActionException {
        requirePower(cost);
        view.power -= cost;
    }

    private void requirePower(double cost) throws GameActionException {
        if (cost > view.power) throw new GameActionException(NOT_ENOUGH_RESOURCE, "the team has too little power");
    }

    private void requireActive() throws GameActionException {
        if (!isActive()) throw new GameActionException(NOT_ACTIVE, "the robot is busy");
    }

    /** Measured in doubles, as a far square must not overflow into range. */
    private void requireWithin(int rangeSquared, MapLocation location) throws GameActionException {
        double dx = (double) location.x - self.location.x;
        double dy = (double) location.y - self.location.y;
        if (dx * dx + dy * dy > rangeSquared) throw new GameActionException(OUT_OF_RANGE, location + " is too far");
    }

    private static void requireChannel(int channel) throws GameActionException {
        if (channel < 0 || channel > GameConstants.BROADCAST_MAX_CHANNELS) {
            throw forbidden("there is no channel " + channel);
        }
    }

    private static GameActionException blocked(Direction direction) {
        return new GameActionException(CANT_MOVE_THERE, "the square to the " + direction + " is not free");
    }
}
