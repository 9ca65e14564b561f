package battlecode.common;

public enum Upgrade {
    FUSION(25),
    VISION(25),
    DEFUSION(25),
    PICKAXE(25),
    NUKE(404);

    /** The points of research that it takes. */
    public final int numRounds;

    Upgrade(int numRounds) {
        this.numRounds = numRounds;
    }
}
