package ringside.standin;

import battlecode.common.MapLocation;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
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

    /** Weak, or a robot's garbage would fill the team's heap without counting against the robot. */
    private final Map<Key, Integer> numbers = new HashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
    private int count;

    /** Stands in for object.hashCode(). */
    public static int of(Object object) {
        if (object instanceof MapLocation location) return location.hashCode();
        Class<?> type = object.getClass();
        return type.isArray() || BY_IDENTITY.get(type) ? identityOf(object) : object.hashCode();
    }

    public static int identityOf(Object object) {
        return object == null ? 0 : RobotThread.running().hashes.numberOf(object);
    }

    private int numberOf(Object object) {
        Integer known = numbers.putIfAbsent(new Key(object, collected), count);
        if (known != null) return known;
        for (Reference<?> key = collected.poll(); key != null; key = collected.poll()) numbers.remove(key);
        return count++;
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object object, ReferenceQueue<Object> queue) {
            super(object, queue);
            hash = System.identityHashCode(object);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(Object other) {
            Object object = get();
            return other == this || (object != null && other instanceof Key key && key.get() == object);
        }
    }
}
