package ringside.memory;

import java.lang.StackWalker.StackFrame;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import jdk.internal.module.Modules;
import ringside.instrument.Instrumenter;

/** Finds the objects that counted methods hold on the running thread's stack, through the JDK's LiveStackFrame. */
final class StackRoots implements Consumer<StackFrame> {
    private static final StackWalker WALKER;
    private static final Method LOCALS;
    private static final Method OPERANDS;
    /** The wrapper of a slot that holds no reference. */
    private static final Class<?> PRIMITIVE;

    static {
        Modules.addOpensToAllUnnamed(Object.class.getModule(), "java.lang");
        try {
            Class<?> frame = Class.forName("java.lang.LiveStackFrame");
            PRIMITIVE = Class.forName("java.lang.LiveStackFrame$PrimitiveSlot");
            LOCALS = open(frame.getMethod("getLocals"));
            OPERANDS = open(frame.getMethod("getStack"));
            Method walker = open(frame.getMethod("getStackWalker", Set.class));
            WALKER = (StackWalker) walker.invoke(null, EnumSet.of(StackWalker.Option.RETAIN_CLASS_REFERENCE));
        } catch (ReflectiveOperationException failure) {
            throw new InternalError("this JDK cannot show a robot's stack", failure);
        }
    }

    private final Footprint footprint;
    private final Instrumenter instrumenter;

    private StackRoots(Footprint footprint, Instrumenter instrumenter) {
        this.footprint = footprint;
        this.instrumenter = instrumenter;
    }

    static void addTo(Footprint footprint, Instrumenter instrumenter) {
        WALKER.forEach(new StackRoots(footprint, instrumenter));
    }

    /** An interpreted method still has the variables that it is done with, and a compiled one has not. Neither counts. */
    @Override
    public void accept(StackFrame frame) {
        String name = frame.getClassName().replace('.', '/');
        if (!instrumenter.isCounted(name)) return;
        String method = frame.getMethodName() + frame.getDescriptor();
        BitSet live = instrumenter.livenessOf(name).at(method, frame.getByteCodeIndex());
        Object[] locals = slots(LOCALS, frame);
        for (int slot = 0; slot < locals.length; slot++) {
            if (live == null || live.get(slot)) add(locals[slot]);
        }
        for (Object operand : slots(OPERANDS, frame)) add(operand);
    }

    private void add(Object value) {
        if (!PRIMITIVE.isInstance(value)) footprint.add(value);
    }

    private static Object[] slots(Method getter, StackFrame frame) {
        try {
            return (Object[]) getter.invoke(frame);
        } catch (IllegalAccessException | InvocationTargetException failure) {
            throw new InternalError("a robot's stack could not be read", failure);
        }
    }

    private static Method open(Method method) {
        method.setAccessible(true);
        return method;
    }
}
