package ringside.instrument;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** The team's void methods whose names begin with debug_ are either skipped, or run on an allowance of their own. */
final class DebugMethods {
    private DebugMethods() {}

    static boolean isCalledBy(ClassFiles files, MethodInsnNode call) {
        return isDebug(call.name, call.desc) && files.isTeams(call.owner);
    }

    /** The arguments are still worked out, and then thrown away. */
    static void dropCalls(ClassFiles files, MethodNode method) {
        for (AbstractInsnNode node : method.instructions.toArray()) {
            if (!(node instanceof MethodInsnNode call) || !isCalledBy(files, call)) continue;
            if (call.getOpcode() != INVOKESTATIC) method.instructions.insert(call, new InsnNode(POP));
            for (Type argument : Type.getArgumentTypes(call.desc)) {
                method.instructions.insert(call, new InsnNode(argument.getSize() == 2 ? POP2 : POP));
            }
            // The JVM refuses a try block with nothing in it.
            method.instructions.set(call, new InsnNode(NOP));
        }
    }

    static void putOnAllowance(MethodNode method) {
        if (!isDebug(method.name, method.desc)) return;
        InsnList code = method.instructions;
        for (AbstractInsnNode node : code.toArray()) {
            if (node.getOpcode() == RETURN) code.insertBefore(node, tellMeter("leaveDebug"));
        }
        LabelNode start = new LabelNode();
        code.insert(start);
        code.insert(tellMeter("enterDebug"));
        LabelNode handler = Handlers.appendRethrow(method, tellMeter("leaveDebug"));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private static boolean isDebug(String name, String descriptor) {
        return name.startsWith("debug_") && descriptor.endsWith(")V");
    }

    private static MethodInsnNode tellMeter(String what) {
        return new MethodInsnNode(INVOKESTATIC, Names.METER, what, "()V");
    }
}
