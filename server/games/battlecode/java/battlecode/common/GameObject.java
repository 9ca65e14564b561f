package battlecode.common;

/** Something on the map. These methods work even when it is out of sight or gone. */
public interface GameObject {
    int getID();

    Team getTeam();

    RobotLevel getRobotLevel();
}
