package ringside.memory;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;

/** Adds up the objects that can be reached from some roots. Sizes are a 64-bit JVM's, with references of 4 bytes. */
final class Footprint {
    static final int OBJECT_HEADER = 12;
    static final int REFERENCE = 4;
    private static final int ARRAY_HEADER = 16;
    private static final int ALIGNMENT = 8;

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();

    /** With its rows, if it was made with several dimensions. They are all alike. */
    static long ofNewArray(Object array) {
        boolean hasRows = array instanceof Object[] rows && rows.length > 0 && rows[0] != null;
        return ofArray(array) + (hasRows ? ((Object[]) array).length * ofNewArray(((Object[]) array)[0]) : 0);
    }

    static long align(long bytes) {
        return (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    }

    void add(Object object) {
        if (object != null && seen.add(object)) waiting.push(object);
    }

    /** In bytes. It stops counting once it is past `enough`. */
    long total(long enough) {
        long bytes = 0;
        while (!waiting.isEmpty()) {
            Object object = waiting.pop();
            Layout layout = object.getClass().isArray() ? null : Layout.of(object.getClass());
            bytes += layout == null ? ofArray(object) : layout.bytes;
            if (bytes > enough) break;
            if (layout != null) layout.addFields(object, this);
            else if (object instanceof Object[] elements) for (Object element : elements) add(element);
        }
        return bytes;
    }

    private static long ofArray(Object array) {
        return align(ARRAY_HEADER + ofElements(array));
    }

    private static long ofElements(Object array) {
        if (array instanceof Object[] references) return (long) REFERENCE * references.length;
        if (array instanceof int[] ints) return 4L * ints.length;
        if (array instanceof boolean[] booleans) return booleans.length;
        if (array instanceof byte[] bytes) return bytes.length;
        if (array instanceof char[] chars) return 2L * chars.length;
        if (array instanceof short[] shorts) return 2L * shorts.length;
        if (array instanceof float[] floats) return 4L * floats.length;
        if (array instanceof long[] longs) return 8L * longs.length;
        return 8L * ((double[]) array).length;
    }
}
