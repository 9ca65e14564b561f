package battlecode.common;

/** Why a call was refused. INTERNAL_ERROR and MISSING_UPGRADE never occur. */
public enum GameActionExceptionType {
    INTERNAL_ERROR,
    NOT_ENOUGH_RESOURCE,
    MISSING_UPGRADE,
    CANT_MOVE_THERE,
    NOT_ACTIVE,
    CANT_SENSE_THAT,
    OUT_OF_RANGE,
    CANT_DO_THAT_BRO,
    NO_ROBOT_THERE
}
