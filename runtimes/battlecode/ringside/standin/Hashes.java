package ringside.standin;

import battlecode.common.MapLocation;
import java.util.IdentityHashMap;
import java.util.Map;
import ringside.robot.RobotThread;

/** One robot's identity hashes: it numbers objects from 0, in the order in which it first asks about them. */
public final class Hashes {
    private static final ClassValue<Boolean> BY_IDENTITY = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return RobotThread.running().classFiles().hasIdentityHash(type.getName().replace('.', '/'));
        }
    };

    private final Map<Object, Integer> numbers = new IdentityHashMap<>();

    /** Stands in for object.hashCode(). */
    public static int of(Object object) {
        if (object instanceof MapLocation location) return location.hashCode();
        Class<?> type = object.getClass();
        return type.isArray() || BY_IDENTITY.get(type) ? identityOf(object) : object.hashCode();
    }

    public static int identityOf(Object object) {
        if (object == null) return 0;
        Map<Object, Integer> numbers = RobotThread.running().hashes.numbers;
        Integer known = numbers.putIfAbsent(object, numbers.size());
        return known == null ? numbers.size() - 1 : known;
    }
}
