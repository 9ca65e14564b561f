package battlecode.common;

public enum TerrainTile {
    LAND,
    VOID,
    OFF_MAP;

    public boolean isTraversableAtHeight(RobotLevel level) {
        return this == LAND;
    }
}
