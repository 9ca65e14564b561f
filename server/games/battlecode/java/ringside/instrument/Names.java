package ringside.instrument;

import java.util.Set;
import org.objectweb.asm.commons.Remapper;

/** Which library classes are counted, and what robots know them as. Names are internal, as in java/util/List. */
final class Names extends Remapper {
    static final String METER = "ringside/robot/Meter";
    static final String QUOTA = "ringside/memory/Quota";
    static final String HASHES = "ringside/standin/Hashes";
    static final String RANDOM = "ringside/standin/Random";
    static final String SYSTEM = "ringside/standin/RobotSystem";
    static final String PATTERNS = "ringside/standin/Patterns";

    /** Only the JVM itself may define a class under java/, so the counted copies go under this. */
    private static final String COPY = "counted/";
    private static final Set<String> COPIED_PACKAGES = Set.of("java/util", "java/util/regex", "java/math");
    /** Newer libraries have moved loops of java.util here. */
    private static final String ARRAY_LOOPS = "jdk/internal/util/ArraysSupport";
    /** These appear in the signatures of java.lang, so there can be only one of each. */
    private static final Set<String> SHARED = Set.of(
            "java/util/Iterator", "java/util/Comparator", "java/util/Properties",
            "java/util/Locale", "java/util/Locale$Category");

    @Override
    public String map(String name) {
        if (name.equals("java/util/Random") || name.equals("java/util/concurrent/ThreadLocalRandom")) return RANDOM;
        if (name.equals("java/util/concurrent/ConcurrentHashMap")) return COPY + "java/util/Hashtable";
        return isCopied(name) ? COPY + name : name;
    }

    static String original(String name) {
        return name.startsWith(COPY) ? name.substring(COPY.length()) : name;
    }

    /** Whether each robot has its own copy of the library class that it knows by this name. */
    static boolean isPerRobot(String name) {
        return name.startsWith(COPY) || name.startsWith("scala/") || name.equals(PATTERNS);
    }

    static boolean isCountedLibrary(String name) {
        return isCopied(name) || isPerRobot(name);
    }

    static String packageOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('/')));
    }

    private static boolean isCopied(String name) {
        if (SHARED.contains(name) || name.endsWith("Exception")) return false;
        return COPIED_PACKAGES.contains(packageOf(name)) || name.equals(ARRAY_LOOPS);
    }
}
