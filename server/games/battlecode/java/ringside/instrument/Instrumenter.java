package ringside.instrument;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites each counted class once, for all the robots of the team. Names are those that robots know. */
public final class Instrumenter {
    private final ClassFiles files;
    private final boolean runsDebugMethods;
    private final Map<String, byte[]> rewritten = new HashMap<>();
    private final Map<String, Liveness> liveness = new HashMap<>();
    private Violation violation;

    public Instrumenter(ClassFiles files, boolean runsDebugMethods) {
        this.files = files;
        this.runsDebugMethods = runsDebugMethods;
    }

    public boolean isCounted(String name) {
        return files.isTeams(name) || Names.isPerRobot(name);
    }

    /** After one violation, the team can load no more classes. */
    public byte[] bytesOf(String name) throws ClassNotFoundException {
        if (violation != null) throw violation;
        try {
            if (!rewritten.containsKey(name)) rewritten.put(name, rewrite(name));
            return rewritten.get(name);
        } catch (Violation first) {
            violation = first;
            throw first;
        }
    }

    /** For a class that some robot has loaded. */
    public Liveness livenessOf(String name) {
        if (!liveness.containsKey(name)) liveness.put(name, new Liveness(rewritten.get(name)));
        return liveness.get(name);
    }

    private byte[] rewrite(String name) throws ClassNotFoundException {
        ClassNode node = files.read(Names.original(name), 0);
        if (node == null) throw new ClassNotFoundException(name.replace('/', '.'));
        boolean isTeams = files.isTeams(name);
        if (isTeams) Policy.check(files, node);
        for (MethodNode method : node.methods) {
            disarmFinalizer(method);
            if (method.instructions.size() > 0) rewrite(method, isTeams);
        }
        ClassWriter writer = new ClassWriter(0);
        node.accept(new ClassRemapper(writer, new Names()));
        return writer.toByteArray();
    }

    private void rewrite(MethodNode method, boolean isTeams) {
        method.access &= ~Opcodes.ACC_SYNCHRONIZED;
        if (!isTeams) Tables.shorten(method);
        Checkpoints.insert(files, method);
        Allocations.report(method);
        Redirects.apply(files, method, isTeams);
        if (isTeams && runsDebugMethods) DebugMethods.putOnAllowance(method);
        if (isTeams && !runsDebugMethods) DebugMethods.dropCalls(files, method);
        Handlers.letFatalErrorsPass(method);
        // Its labels have served as checkpoints, and every robot would have to parse the table again.
        method.localVariables = null;
    }

    /** The JVM would run finalize() on a thread of its own, in the middle of some robot's turn. */
    private void disarmFinalizer(MethodNode method) {
        if (method.name.equals("finalize") && method.desc.equals("()V")) method.name = "finalize$";
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof MethodInsnNode call && call.name.equals("finalize") && call.desc.equals("()V")
                    && call.getOpcode() != Opcodes.INVOKESPECIAL && files.isTeams(call.owner)) {
                call.name = "finalize$";
            }
        }
    }
}
