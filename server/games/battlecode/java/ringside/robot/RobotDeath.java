package ringside.robot;

/** Unwinds the thread of a robot that is gone. As a VirtualMachineError, it passes every handler of the player. */
final class RobotDeath extends VirtualMachineError {
    private static final long serialVersionUID = 1;

    @Override
    public Throwable fillInStackTrace() {
        return this;
    }
}
