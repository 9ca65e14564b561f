package ringside.memory;

import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jdk.internal.misc.Unsafe;
import org.objectweb.asm.tree.FieldNode;
import ringside.robot.RobotLoader;
import ringside.robot.RobotThread;

/**
 * How large a class's objects are, and where they and the class keep references. Reflection will not do for a robot's
 * classes: it would load the types of their fields and run their initialisers, and the player could tell.
 */
final class Layout {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    /** What these hold is the runtime's or the JVM's, and is no robot's to answer for. */
    private static final Set<String> HOST_PACKAGES =
            Set.of("ringside.robot", "ringside.mirror", "java.lang.invoke", "java.lang.reflect");
    private static final List<Class<?>> HOST_CLASSES =
            List.of(Class.class, ClassLoader.class, Module.class, Thread.class, Reference.class);

    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return new Layout(type);
        }
    };

    final long bytes;

    private final List<Long> fieldOffsets = new ArrayList<>();
    private final List<Long> staticOffsets = new ArrayList<>();
    private long fieldBytes;

    private Layout(Class<?> type) {
        if (isHosts(type)) {
            bytes = 0;
            return;
        }
        if (type.getSuperclass() != null) {
            Layout parent = of(type.getSuperclass());
            fieldOffsets.addAll(parent.fieldOffsets);
            fieldBytes = parent.fieldBytes;
        }
        if (type.getClassLoader() instanceof RobotLoader && !type.isHidden()) readClassFile(type);
        else reflect(type);
        bytes = Footprint.align(Footprint.OBJECT_HEADER + fieldBytes);
    }

    static Layout of(Class<?> type) {
        return LAYOUTS.get(type);
    }

    void addFields(Object object, Footprint footprint) {
        for (long offset : fieldOffsets) footprint.add(UNSAFE.getReference(object, offset));
    }

    /** The JVM keeps static fields in the Class object. */
    void addStatics(Class<?> type, Footprint footprint) {
        for (long offset : staticOffsets) footprint.add(UNSAFE.getReference(type, offset));
    }

    private static boolean isHosts(Class<?> type) {
        if (type.getClassLoader() instanceof RobotLoader) return false;
        for (Class<?> host : HOST_CLASSES) {
            if (host.isAssignableFrom(type)) return true;
        }
        return HOST_PACKAGES.contains(type.getPackageName());
    }

    private void readClassFile(Class<?> type) {
        for (FieldNode field : RobotThread.running().classFiles().fieldsOf(type.getName().replace('.', '/'))) {
            if (!Modifier.isStatic(field.access)) {
                addField(field.desc, UNSAFE.objectFieldOffset(type, field.name));
            } else if (isReference(field.desc) && field.value == null) {
                // A constant is left out, as it is there as soon as the JVM chooses to load its class.
                staticOffsets.add(UNSAFE.objectFieldOffset(type, field.name));
            }
        }
    }

    private void reflect(Class<?> type) {
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers())) continue;
            addField(field.getType().descriptorString(), UNSAFE.objectFieldOffset(field));
        }
    }

    private void addField(String descriptor, long offset) {
        if (isReference(descriptor)) fieldOffsets.add(offset);
        fieldBytes += switch (descriptor) {
            case "Z", "B" -> 1;
            case "C", "S" -> 2;
            case "I", "F" -> 4;
            case "J", "D" -> 8;
            default -> Footprint.REFERENCE;
        };
    }

    private static boolean isReference(String descriptor) {
        return descriptor.length() > 1;
    }
}
