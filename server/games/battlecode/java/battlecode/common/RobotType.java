package battlecode.common;

/** The attack power of a medbay or of shields is what it gives to allies. */
public enum RobotType {
    HQ(500, 0, 0, 0, false),
    SOLDIER(40, 2, 1, 6, false),
    MEDBAY(100, 2, 1, 2, true),
    SHIELDS(100, 2, 1, 10, true),
    ARTILLERY(100, 63, 20, 60, true),
    GENERATOR(100, 0, 0, 0, true),
    SUPPLIER(100, 0, 0, 0, true);

    public final RobotLevel level;
    public final double maxEnergon;
    public final int sensorRadiusSquared;
    public final double sensorAngle;
    public final double sensorCosHalfTheta;
    public final int attackRadiusMinSquared;
    public final int attackRadiusMaxSquared;
    public final double attackAngle;
    public final double attackCosHalfTheta;
    public final int attackDelay;
    public final double attackPower;
    public final boolean canAttack;
    public final boolean isEncampment;

    // The figures that all types share are set here too: as constants, the compiler would copy them into
    // players, and reading one would cost other bytecodes than it did in 2013.
    RobotType(double maxEnergon, int reach, int attackDelay, double attackPower, boolean isEncampment) {
        this.level = RobotLevel.ON_GROUND;
        this.maxEnergon = maxEnergon;
        this.sensorRadiusSquared = 14;
        this.sensorAngle = 360;
        this.sensorCosHalfTheta = -1;
        this.attackRadiusMinSquared = 0;
        this.attackRadiusMaxSquared = reach;
        this.attackAngle = reach > 0 ? 360 : 0;
        this.attackCosHalfTheta = reach > 0 ? -1 : 1;
        this.attackDelay = attackDelay;
        this.attackPower = attackPower;
        this.canAttack = true;
        this.isEncampment = isEncampment;
    }

    public boolean canAttack(RobotLevel level) {
        return canAttack;
    }
}
