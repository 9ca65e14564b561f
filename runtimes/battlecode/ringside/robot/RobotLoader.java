package ringside.robot;

import ringside.instrument.Instrumenter;

/** Gives one robot its own copy of every counted class, and so its own static fields. */
final class RobotLoader extends ClassLoader {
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
        return defineClass(name, bytes, 0, bytes.length);
    }
}
