package ringside.robot;

import java.util.ArrayList;
import java.util.List;
import ringside.instrument.Instrumenter;

/** Gives one robot its own copy of every counted class, and so its own static fields. */
public final class RobotLoader extends ClassLoader {
    final List<Class<?>> classes = new ArrayList<>();

    private final Instrumenter instrumenter;

    RobotLoader(Instrumenter instrumenter) {
        this.instrumenter = instrumenter;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) return loaded;
        String internalName = name.replace('.', '/');
        if (!instrumenter.isCounted(internalName)) return getParent().loadClass(name);
        byte[] bytes = instrumenter.bytesOf(internalName);
        Class<?> defined = defineClass(name, bytes, 0, bytes.length);
        classes.add(defined);
        return defined;
    }
}
