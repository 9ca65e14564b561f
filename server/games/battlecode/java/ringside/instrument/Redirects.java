package ringside.instrument;

import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MONITOREXIT;
import static org.objectweb.asm.Opcodes.POP;

import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Sends to stand-ins the calls that would be uncounted, or would differ from one run or machine to the next. */
final class Redirects {
    private static final String STRING = "java/lang/String";
    private static final String HASH_OF_OBJECT = "(Ljava/lang/Object;)I";
    private static final Set<String> PATTERN_METHODS = Set.of("matches", "replaceAll", "replaceFirst", "split");
    private static final Set<String> DEFAULT_CHARSET = Set.of("<init>([B)V", "<init>([BII)V", "getBytes()[B");

    private Redirects() {}

    static void apply(ClassFiles files, MethodNode method, boolean isTeams) {
        for (AbstractInsnNode node : method.instructions.toArray()) {
            if (node.getOpcode() == MONITORENTER || node.getOpcode() == MONITOREXIT || registersLibrary(node)) {
                method.instructions.set(node, new InsnNode(POP));
            } else if (usesOutput(node)) {
                method.instructions.insertBefore(
                        node, new MethodInsnNode(INVOKESTATIC, Names.SYSTEM, "claimOutput", "()V"));
            } else if (node instanceof MethodInsnNode call) {
                redirect(files, call, isTeams);
                if (call.owner.equals(STRING) && DEFAULT_CHARSET.contains(call.name + call.desc)) {
                    method.instructions.insertBefore(call, new LdcInsnNode("UTF-16"));
                    call.desc = call.desc.replace(")", "Ljava/lang/String;)");
                }
            }
        }
    }

    static boolean isHashCode(MethodInsnNode call) {
        return call.getOpcode() != INVOKESTATIC && call.name.equals("hashCode") && call.desc.equals("()I");
    }

    static boolean isRandom(MethodInsnNode call) {
        return call.name.equals("random")
                && (call.owner.equals("java/lang/Math") || call.owner.equals("java/lang/StrictMath"));
    }

    static boolean isPattern(MethodInsnNode call) {
        return call.owner.equals(STRING) && PATTERN_METHODS.contains(call.name);
    }

    private static void redirect(ClassFiles files, MethodInsnNode call, boolean isTeams) {
        if (isHashCode(call)) {
            if (call.getOpcode() != INVOKESPECIAL) send(call, Names.HASHES, "of", HASH_OF_OBJECT);
            else if (files.hasIdentityHash(call.owner)) send(call, Names.HASHES, "identityOf", HASH_OF_OBJECT);
        } else if (isRandom(call)) {
            send(call, Names.RANDOM, "random", call.desc);
        } else if (isPattern(call)) {
            send(call, Names.PATTERNS, call.name, call.desc.replace("(", "(Ljava/lang/String;"));
        } else if (call.owner.equals("java/lang/System")) {
            if (call.name.equals("identityHashCode")) send(call, Names.HASHES, "identityOf", HASH_OF_OBJECT);
            else if (isTeams || call.name.equals("arraycopy")) call.owner = Names.SYSTEM;
        }
    }

    private static boolean usesOutput(AbstractInsnNode node) {
        if (node instanceof FieldInsnNode field) return field.owner.equals("java/lang/System");
        return node instanceof MethodInsnNode call && call.name.equals("printStackTrace") && call.desc.equals("()V");
    }

    /** A robot's copy of a library class must not offer itself to the JVM in place of the real one. */
    private static boolean registersLibrary(AbstractInsnNode node) {
        return node instanceof MethodInsnNode call
                && call.owner.equals("jdk/internal/access/SharedSecrets")
                && call.name.startsWith("set");
    }

    private static void send(MethodInsnNode call, String owner, String name, String descriptor) {
        call.setOpcode(INVOKESTATIC);
        call.owner = owner;
        call.name = name;
        call.desc = descriptor;
        call.itf = false;
    }
}
