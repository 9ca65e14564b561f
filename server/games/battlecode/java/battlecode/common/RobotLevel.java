package battlecode.common;

/** Nothing flies in 2013. */
public enum RobotLevel {
    ON_GROUND;

    public int getHeight() {
        return 1;
    }
}
