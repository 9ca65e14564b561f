package battlecode.common;

public enum Team {
    A,
    B,
    NEUTRAL;

    public Team opponent() {
        if (this == NEUTRAL) return NEUTRAL;
        return this == A ? B : A;
    }
}
