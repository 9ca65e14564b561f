package library;

import battlecode.common.*;
import java.math.*;
import java.util.*;
import java.util.regex.*;

/** Prints one line for each part of the counted libraries. Every JDK must give the same lines. */
public class RobotPlayer {
    private static final int PARTS = 16;

    public static void run(RobotController rc) {
        for (int part = 0; part < PARTS; part++) {
            try {
                System.out.println(use(part));
            } catch (Exception | LinkageError failure) {
                System.out.println("part " + part + " failed: " + failure);
            }
        }
        System.out.println("done");
        while (true) rc.yield();
    }

    private static Object use(int part) {
        switch (part) {
            case 0: return new BigDecimal("1.50").add(BigDecimal.valueOf(7)).divide(new BigDecimal(3), 4, RoundingMode.HALF_UP);
            case 1: return BigDecimal.valueOf(2.5).pow(3).setScale(2, RoundingMode.DOWN) + " " + new BigDecimal("12e40").setScale(2).stripTrailingZeros();
            case 2: return new BigDecimal(0.25).round(new MathContext(1)).toPlainString() + " " + new BigDecimal("1e30").doubleValue();
            case 3: return new BigInteger("123456789012345678901234567890").modPow(BigInteger.TEN, BigInteger.valueOf(97));
            case 4: return BigInteger.ONE.shiftLeft(70).toString(16) + " " + BigInteger.TEN.hashCode();
            case 5: return new TreeMap<>(Collections.singletonMap("b", 2)).headMap("c");
            case 6: return new LinkedHashSet<>(new LinkedList<>(new ArrayDeque<>(Arrays.asList(3, 1, 3))));
            case 7: return BitSet.valueOf(new long[] {5}) + " " + new Vector<>(new Stack<Integer>());
            case 8: return Arrays.hashCode(new int[] {1, 2}) + " " + Arrays.equals(new byte[9], new byte[9]);
            case 9: return Arrays.deepToString(new int[][] {sorted(60)}).length();
            case 10: return new StringTokenizer("a b").countTokens() + " " + Objects.hash(1, "a");
            case 11: return Pattern.compile("(\\w+)@(\\d+)").matcher("hq@12").replaceAll("$2 $1");
            case 12: return new StringJoiner(",", "<", ">").add("a").add("b");
            case 13: return Base64.getEncoder().encodeToString(new byte[] {1, 2, 3});
            case 14: return String.format("%.2f %s", 1.005f, BigDecimal.ONE);
            default: return new Scanner("4 5").nextInt();
        }
    }

    private static int[] sorted(int length) {
        int[] numbers = new int[length];
        for (int at = 0; at < length; at++) numbers[at] = at * 37 % length;
        Arrays.sort(numbers);
        return numbers;
    }
}
