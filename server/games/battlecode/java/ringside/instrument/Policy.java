package ringside.instrument;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What a team's class may refer to, whether or not that code ever runs. */
final class Policy extends Remapper {
    private static final Set<String> PACKAGES = new HashSet<>(Set.of("battlecode/common", "scala"));
    private static final Set<String> EXTRA_CLASSES = new HashSet<>();
    private static final Set<String> FORBIDDEN = new HashSet<>();

    static {
        list(PACKAGES, "java/", "io lang math util util/regex");
        list(PACKAGES, "scala/", "collection math reflect runtime util");
        list(PACKAGES, "scala/collection/", "generic immutable interfaces mutable script");
        list(PACKAGES, "scala/util/", "automata continuations control grammar logging regexp");
        list(EXTRA_CLASSES, "java/util/concurrent/", "ConcurrentHashMap");
        list(EXTRA_CLASSES, "java/util/concurrent/atomic/", "AtomicInteger AtomicLong AtomicReference");

        list(FORBIDDEN, "java/io/File", "Descriptor InputStream OutputStream Permission Reader Writer");
        list(FORBIDDEN, "java/io/", "File RandomAccessFile SerializablePermission");
        list(FORBIDDEN, "java/lang/", "Thread ThreadGroup ThreadLocal InheritableThreadLocal Compiler Package");
        list(FORBIDDEN, "java/lang/", "Process ProcessBuilder Runtime RuntimePermission SecurityManager");
        list(FORBIDDEN, "java/util/", "Date Calendar GregorianCalendar TimeZone SimpleTimeZone Timer TimerTask");
        list(FORBIDDEN, "java/util/", "Locale Currency Formatter FormattableFlags Properties PropertyPermission");
        list(FORBIDDEN, "java/util/", "ResourceBundle ListResourceBundle PropertyResourceBundle");
        list(FORBIDDEN, "java/util/", "EventListener EventListenerProxy EventObject");
        list(FORBIDDEN, "java/util/", "MissingResourceException UUID WeakHashMap");
        list(FORBIDDEN, "scala/", "Symbol Symbol$ runtime/MethodCache util/DynamicVariable");
        // Not forbidden in 2013, but each leads to code that is not counted or to chance that is not seeded.
        list(FORBIDDEN, "java/", "lang/ClassLoader io/ObjectInputStream util/ServiceLoader util/SplittableRandom");
    }

    private final ClassFiles files;
    private final ClassNode subject;

    private Policy(ClassFiles files, ClassNode subject) {
        this.files = files;
        this.subject = subject;
    }

    /** Throws a Violation for the first offence. */
    static void check(ClassFiles files, ClassNode subject) {
        Policy policy = new Policy(files, subject);
        for (MethodNode method : subject.methods) {
            for (AbstractInsnNode instruction : method.instructions) policy.checkOperation(instruction);
        }
        // A remapper is shown every name in the class.
        subject.accept(new ClassRemapper(new ClassNode(), policy));
    }

    @Override
    public String map(String name) {
        boolean isLibrary = PACKAGES.contains(Names.packageOf(name)) && !FORBIDDEN.contains(name);
        if (isLibrary || EXTRA_CLASSES.contains(name) || files.isTeams(name)) return name;
        throw new Violation(subject.name, "refers to " + name.replace('/', '.'));
    }

    private void checkOperation(AbstractInsnNode instruction) {
        if (instruction.getOpcode() == Opcodes.MONITORENTER) {
            throw new Violation(subject.name, "has a synchronized block");
        }
        if (instruction.getOpcode() == Opcodes.INVOKEDYNAMIC) {
            throw new Violation(subject.name, "has a lambda or a method reference");
        }
        if (instruction instanceof MethodInsnNode call && isForbidden(call)) {
            throw new Violation(subject.name, "calls " + call.owner.replace('/', '.') + "." + call.name);
        }
    }

    private static boolean isForbidden(MethodInsnNode call) {
        return switch (call.name) {
            case "wait" -> Set.of("()V", "(J)V", "(JI)V").contains(call.desc);
            case "notify", "notifyAll" -> call.desc.equals("()V");
            case "forName" -> call.owner.equals("java/lang/Class");
            case "intern" -> call.owner.equals("java/lang/String");
            case "parallelSort" -> call.owner.equals("java/util/Arrays");
            case "<init>" -> call.owner.startsWith("java/io/Print") && call.desc.startsWith("(Ljava/lang/String;");
            default -> false;
        };
    }

    private static void list(Set<String> set, String prefix, String endings) {
        for (String ending : endings.split(" ")) set.add(prefix + ending);
    }
}
