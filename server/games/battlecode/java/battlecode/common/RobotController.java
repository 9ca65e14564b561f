package battlecode.common;

/**
 * A robot's senses and controls. A square is sensed when it is in range of any ally. Costs and timers take
 * effect at the call; moves, spawns, research, shots and broadcasts wait for the end of the turn.
 */
public interface RobotController {
    double getEnergon();

    double getShields();

    double getTeamPower();

    MapLocation getLocation();

    int getMapWidth();

    int getMapHeight();

    Team getTeam();

    Robot getRobot();

    RobotType getType();

    boolean isActive();

    int roundsUntilActive();

    /** Whether that neighbour is empty land. Mines and timers are not considered. */
    boolean canMove(Direction direction);

    boolean canAttackSquare(MapLocation location);

    boolean canSenseSquare(MapLocation location);

    boolean canSenseObject(GameObject object);

    /** Null for an empty square. */
    GameObject senseObjectAtLocation(MapLocation location) throws GameActionException;

    MapLocation senseLocationOf(GameObject object) throws GameActionException;

    RobotInfo senseRobotInfo(Robot robot) throws GameActionException;

    /** Every sensed robot but this one, oldest first. */
    <T extends GameObject> T[] senseNearbyGameObjects(Class<T> type);

    <T extends GameObject> T[] senseNearbyGameObjects(Class<T> type, int radiusSquared);

    /** A null team stands for both. */
    <T extends GameObject> T[] senseNearbyGameObjects(Class<T> type, int radiusSquared, Team team);

    <T extends GameObject> T[] senseNearbyGameObjects(Class<T> type, MapLocation center, int radiusSquared, Team team);

    MapLocation senseHQLocation();

    MapLocation senseEnemyHQLocation();

    TerrainTile senseTerrainTile(MapLocation location);

    boolean senseEncampmentSquare(MapLocation location);

    MapLocation[] senseAllEncampmentSquares();

    MapLocation[] senseAlliedEncampmentSquares();

    /** Null gives all, and NEUTRAL all that this team does not own. The enemy's cannot be asked for. */
    MapLocation[] senseEncampmentSquares(MapLocation center, int radiusSquared, Team team) throws GameActionException;

    double senseCaptureCost();

    /** The owner of the mine there, or null. An enemy's shows only once it has been stepped on. */
    Team senseMine(MapLocation location);

    MapLocation[] senseMineLocations(MapLocation center, int radiusSquared, Team team);

    MapLocation[] senseNonAlliedMineLocations(MapLocation center, int radiusSquared);

    /** How long this soldier will still be laying a mine. */
    int senseMineRoundsLeft() throws GameActionException;

    boolean hasUpgrade(Upgrade upgrade);

    int checkResearchProgress(Upgrade upgrade) throws GameActionException;

    boolean senseEnemyNukeHalfDone() throws GameActionException;

    /** What the team wrote in the previous game of the series. */
    long[] getTeamMemory();

    long getControlBits();

    void move(Direction direction) throws GameActionException;

    void spawn(Direction direction) throws GameActionException;

    void researchUpgrade(Upgrade upgrade) throws GameActionException;

    void layMine() throws GameActionException;

    void defuseMine(MapLocation location) throws GameActionException;

    void captureEncampment(RobotType type) throws GameActionException;

    void attackSquare(MapLocation location) throws GameActionException;

    /** Both teams share one radio. */
    void broadcast(int channel, int data) throws GameActionException;

    int readBroadcast(int channel) throws GameActionException;

    void wearHat() throws GameActionException;

    /** Ends the turn, and gets power back for the bytecodes that are left. */
    void yield();

    void suicide();

    void resign();

    void setTeamMemory(int index, long value);

    /** Changes only the bits that are set in the mask. */
    void setTeamMemory(int index, long value, long mask);

    void setIndicatorString(int stringIndex, String text);

    void addMatchObservation(String observation);

    void breakpoint();
}
