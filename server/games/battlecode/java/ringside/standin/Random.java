package ringside.standin;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import ringside.robot.Meter;
import ringside.robot.RobotThread;

/**
 * Stands in for java.util.Random. It gives the same numbers, and charges what Java 6's did whichever JDK is
 * installed, since nearly every player draws from it in nearly every turn.
 */
public class Random implements RandomGenerator, Serializable {
    private static final long serialVersionUID = 1;
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;

    /** What the real class and Math keep in static fields, of which each robot has its own. */
    public static final class Statics {
        private boolean isInitialised;
        private Random ofMath;
    }

    private long state;
    private double spareGaussian = Double.NaN;

    public Random() {
        this(RobotThread.running().setup().seed);
    }

    public Random(long seed) {
        Statics statics = RobotThread.running().randomStatics;
        Meter.charge(statics.isInitialised ? 29 : 68);
        statics.isInitialised = true;
        state = (seed ^ MULTIPLIER) & MASK;
    }

    /** Stands in for Math.random(). */
    public static double random() {
        Statics statics = RobotThread.running().randomStatics;
        Meter.charge(statics.ofMath == null ? 12 : 7);
        if (statics.ofMath == null) statics.ofMath = new Random();
        return statics.ofMath.nextDouble();
    }

    /** Stands in for ThreadLocalRandom.current(), which newer libraries use where Java 6's made a Random. */
    public static Random current() {
        return new Random();
    }

    public void setSeed(long seed) {
        Meter.charge(14);
        state = (seed ^ MULTIPLIER) & MASK;
        spareGaussian = Double.NaN;
    }

    protected int next(int bits) {
        Meter.charge(26);
        state = (state * MULTIPLIER + 11) & MASK;
        return (int) (state >>> (48 - bits));
    }

    @Override
    public int nextInt() {
        Meter.charge(4);
        return next(32);
    }

    @Override
    public int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("the bound must be positive");
        if (Integer.bitCount(bound) == 1) {
            Meter.charge(19);
            return (int) ((long) bound * next(31) >> 31);
        }
        Meter.charge(10);
        while (true) {
            Meter.charge(16);
            int bits = next(31);
            boolean isInUnevenTail = bits - bits % bound + (bound - 1) < 0;
            if (!isInUnevenTail) return bits % bound;
        }
    }

    @Override
    public long nextLong() {
        Meter.charge(12);
        return ((long) next(32) << 32) + next(32);
    }

    @Override
    public boolean nextBoolean() {
        boolean result = next(1) != 0;
        Meter.charge(result ? 7 : 6);
        return result;
    }

    @Override
    public float nextFloat() {
        Meter.charge(7);
        return next(24) * 0x1p-24f;
    }

    @Override
    public double nextDouble() {
        Meter.charge(15);
        return (((long) next(26) << 27) + next(27)) * 0x1p-53;
    }

    @Override
    public void nextBytes(byte[] bytes) {
        int bits = 0;
        for (int index = 0; index < bytes.length; index++) {
            Meter.charge(18);
            bits = index % 4 == 0 ? nextInt() : bits >> 8;
            bytes[index] = (byte) bits;
        }
    }

    /** The polar method, which makes two numbers at a time. */
    @Override
    public double nextGaussian() {
        Meter.charge(9);
        double spare = spareGaussian;
        spareGaussian = Double.NaN;
        if (!Double.isNaN(spare)) return spare;
        while (true) {
            Meter.charge(30);
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double squared = x * x + y * y;
            if (squared >= 1 || squared == 0) continue;
            Meter.charge(84);
            double scale = StrictMath.sqrt(-2 * StrictMath.log(squared) / squared);
            spareGaussian = y * scale;
            return x * scale;
        }
    }
}
