package ringside.instrument;

/** A class of the team breaks the rules. As a VirtualMachineError, it passes every handler of the player. */
public final class Violation extends VirtualMachineError {
    private static final long serialVersionUID = 1;

    Violation(String className, String offence) {
        super(className.replace('/', '.') + " " + offence + ", which the rules do not allow");
    }
}
