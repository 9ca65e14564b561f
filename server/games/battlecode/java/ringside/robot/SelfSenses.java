package ringside.robot;

import battlecode.common.GameActionException;
import battlecode.common.GameActionExceptionType;
import battlecode.common.MapLocation;
import battlecode.common.Robot;
import battlecode.common.RobotController;
import battlecode.common.RobotType;
import battlecode.common.Team;
import battlecode.common.Upgrade;
import ringside.mirror.TeamView;
import ringside.mirror.Unit;

/** The part of the controller that tells a robot about itself and its team. */
abstract class SelfSenses implements RobotController {
    final TeamView view;
    final Unit self;
    final Turn turn;

    SelfSenses(TeamView view, Unit self, Turn turn) {
        this.view = view;
        this.self = self;
        this.turn = turn;
    }

    @Override
    public double getEnergon() {
        return self.energon;
    }

    @Override
    public double getShields() {
        return self.shields;
    }

    @Override
    public double getTeamPower() {
        return view.power;
    }

    @Override
    public MapLocation getLocation() {
        return self.location;
    }

    @Override
    public Team getTeam() {
        return self.team;
    }

    @Override
    public Robot getRobot() {
        return self;
    }

    @Override
    public RobotType getType() {
        return self.type;
    }

    @Override
    public boolean isActive() {
        return roundsUntilActive() == 0;
    }

    @Override
    public int roundsUntilActive() {
        return Math.max(turn.moveDelay, turn.attackDelay);
    }

    @Override
    public boolean canAttackSquare(MapLocation location) {
        return self.location.distanceSquaredTo(location) <= self.type.attackRadiusMaxSquared;
    }

    @Override
    public double senseCaptureCost() {
        return view.captureCost;
    }

    @Override
    public boolean hasUpgrade(Upgrade upgrade) {
        return view.hasUpgrade(upgrade);
    }

    @Override
    public long[] getTeamMemory() {
        return view.setup.memory.clone();
    }

    @Override
    public long getControlBits() {
        return view.controlBits;
    }

    @Override
    public int hashCode() {
        return self.id;
    }

    @Override
    public int senseMineRoundsLeft() throws GameActionException {
        requireType(RobotType.SOLDIER);
        return turn.isLaying ? turn.moveDelay : 0;
    }

    @Override
    public int checkResearchProgress(Upgrade upgrade) throws GameActionException {
        requireType(RobotType.HQ);
        return view.research[upgrade.ordinal()];
    }

    @Override
    public boolean senseEnemyNukeHalfDone() throws GameActionException {
        requireType(RobotType.HQ);
        return view.isEnemyNukeHalfDone;
    }

    void requireType(RobotType type) throws GameActionException {
        if (self.type != type) throw forbidden("that is for the type " + type + ", not " + self.type);
    }

    static GameActionException forbidden(String why) {
        return new GameActionException(GameActionExceptionType.CANT_DO_THAT_BRO, why);
    }
}
