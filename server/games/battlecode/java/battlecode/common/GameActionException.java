package battlecode.common;

/** A call that the rules refused. It changed nothing. */
public class GameActionException extends Exception {
    private static final long serialVersionUID = 1;

    private final GameActionExceptionType type;

    public GameActionException(GameActionExceptionType type, String message) {
        super(message);
        this.type = type;
    }

    public GameActionExceptionType getType() {
        return type;
    }
}
