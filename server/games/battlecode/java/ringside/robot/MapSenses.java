package ringside.robot;

import static battlecode.common.GameActionExceptionType.CANT_SENSE_THAT;

import battlecode.common.Direction;
import battlecode.common.GameActionException;
import battlecode.common.GameObject;
import battlecode.common.MapLocation;
import battlecode.common.Robot;
import battlecode.common.RobotInfo;
import battlecode.common.Team;
import battlecode.common.TerrainTile;
import java.lang.reflect.Array;
import java.util.Arrays;
import ringside.mirror.TeamView;
import ringside.mirror.Unit;

/** The part of the controller that tells a robot about the map and what is on it. */
abstract class MapSenses extends SelfSenses {
    /** From this squared radius on, a search for mines covers the map wherever its centre is. */
    private static final int WHOLE_MAP = 9800;

    MapSenses(TeamView view, Unit self, Turn turn) {
        super(view, self, turn);
    }

    @Override
    public int getMapWidth() {
        return view.board.width;
    }

    @Override
    public int getMapHeight() {
        return view.board.height;
    }

    @Override
    public MapLocation senseHQLocation() {
        return view.board.hqOf(self.team);
    }

    @Override
    public MapLocation senseEnemyHQLocation() {
        return view.board.hqOf(self.team.opponent());
    }

    @Override
    public TerrainTile senseTerrainTile(MapLocation location) {
        return view.board.terrainAt(location);
    }

    @Override
    public boolean canSenseSquare(MapLocation location) {
        return view.senses(location);
    }

    @Override
    public boolean canSenseObject(GameObject object) {
        return unitOf(object).isSensed;
    }

    @Override
    public boolean canMove(Direction direction) {
        if (direction.dx == 0 && direction.dy == 0) throw new IllegalArgumentException(direction + " leads nowhere");
        return view.isFree(self.location.add(direction));
    }

    @Override
    public GameObject senseObjectAtLocation(MapLocation location) throws GameActionException {
        if (!view.senses(location)) throw new GameActionException(CANT_SENSE_THAT, location + " is out of sight");
        return view.occupantOf(location);
    }

    @Override
    public MapLocation senseLocationOf(GameObject object) throws GameActionException {
        return sensed(object).location;
    }

    @Override
    public RobotInfo senseRobotInfo(Robot robot) throws GameActionException {
        Unit unit = sensed(robot);
        int attackDelay = unit == self ? turn.attackDelay : unit.attackDelay;
        int moveDelay = unit == self ? turn.moveDelay : unit.moveDelay;
        return new RobotInfo(unit, unit.location, unit.energon, unit.shields, null, unit.type, unit.team, false,
                attackDelay, moveDelay);
    }

    @Override
    public <T extends GameObject> T[] senseNearbyGameObjects(Class<T> type) {
        return senseNearbyGameObjects(type, self.location, Integer.MAX_VALUE, null);
    }

    @Override
    public <T extends GameObject> T[] senseNearbyGameObjects(Class<T> type, int radiusSquared) {
        return senseNearbyGameObjects(type, self.location, radiusSquared, null);
    }

    @Override
    public <T extends GameObject> T[] senseNearbyGameObjects(Class<T> type, int radiusSquared, Team team) {
        return senseNearbyGameObjects(type, self.location, radiusSquared, team);
    }

    @Override
    public <T extends GameObject> T[] senseNearbyGameObjects(
            Class<T> type, MapLocation center, int radiusSquared, Team team) {
        Unit[] found = new Unit[view.sensedUnits.length];
        int count = 0;
        for (Unit unit : view.sensedUnits) {
            boolean isNear = unit.location.distanceSquaredTo(center) <= radiusSquared;
            if (isNear && unit != self && (team == null || unit.team == team)) found[count++] = unit;
        }
        @SuppressWarnings("unchecked")
        T[] objects = (T[]) Array.newInstance(type, type.isInstance(self) ? count : 0);
        System.arraycopy(found, 0, objects, 0, objects.length);
        return objects;
    }

    @Override
    public boolean senseEncampmentSquare(MapLocation location) {
        return location != null && view.board.isEncampment(location);
    }

    @Override
    public MapLocation[] senseAllEncampmentSquares() {
        return view.board.sortedEncampments.clone();
    }

    @Override
    public MapLocation[] senseAlliedEncampmentSquares() {
        return encampments(self.location, Integer.MAX_VALUE, self.team);
    }

    @Override
    public MapLocation[] senseEncampmentSquares(MapLocation center, int radiusSquared, Team team)
            throws GameActionException {
        if (team == self.team.opponent()) throw forbidden("the enemy's encampments cannot be listed");
        return encampments(center, radiusSquared, team);
    }

    @Override
    public Team senseMine(MapLocation location) {
        return location == null ? null : view.mines.ownerAt(location);
    }

    @Override
    public MapLocation[] senseMineLocations(MapLocation center, int radiusSquared, Team team) {
        return mines(center, radiusSquared, team, null);
    }

    @Override
    public MapLocation[] senseNonAlliedMineLocations(MapLocation center, int radiusSquared) {
        return mines(center, radiusSquared, null, self.team);
    }

    private MapLocation[] encampments(MapLocation center, int radiusSquared, Team team) {
        MapLocation[] found = new MapLocation[view.board.encampments.length];
        int count = 0;
        for (MapLocation square : view.board.encampments) {
            if (square.distanceSquaredTo(center) > radiusSquared) continue;
            if (team == null || view.owns(square) == (team == self.team)) found[count++] = square;
        }
        return Arrays.copyOf(found, count);
    }

    private MapLocation[] mines(MapLocation center, int radiusSquared, Team only, Team except) {
        MapLocation[] known = view.mines.inOrder();
        MapLocation[] found = new MapLocation[known.length];
        int count = 0;
        for (MapLocation mine : known) {
            if (radiusSquared < WHOLE_MAP && mine.distanceSquaredTo(center) > radiusSquared) continue;
            Team owner = view.mines.ownerAt(mine);
            if (owner != except && (only == null || owner == only)) found[count++] = mine;
        }
        return Arrays.copyOf(found, count);
    }

    private static Unit sensed(GameObject object) throws GameActionException {
        Unit unit = unitOf(object);
        if (!unit.isSensed) throw new GameActionException(CANT_SENSE_THAT, "that robot is out of sight or gone");
        return unit;
    }

    private static Unit unitOf(GameObject object) {
        if (object instanceof Unit unit) return unit;
        throw new IllegalArgumentException("a " + object.getClass().getName() + " is not an object of the game");
    }
}
