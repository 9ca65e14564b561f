package ringside.instrument;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.F_FULL;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Adds exception handlers of the runtime's own to a method. */
final class Handlers {
    private static final String FATAL = "java/lang/VirtualMachineError";

    private Handlers() {}

    /** Lets a VirtualMachineError, such as the end of a robot, skip every catch and finally block. */
    static void letFatalErrorsPass(MethodNode method) {
        if (method.tryCatchBlocks.isEmpty()) return;
        LabelNode rethrow = appendRethrow(method);
        List<TryCatchBlockNode> first = new ArrayList<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            first.add(new TryCatchBlockNode(block.start, block.end, rethrow, FATAL));
        }
        method.tryCatchBlocks.addAll(0, first);
    }

    /** Appends a handler that does some work and then throws again what it caught. */
    static LabelNode appendRethrow(MethodNode method, AbstractInsnNode... work) {
        LabelNode handler = new LabelNode();
        method.instructions.add(handler);
        method.instructions.add(new FrameNode(F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"}));
        for (AbstractInsnNode instruction : work) method.instructions.add(instruction);
        method.instructions.add(new InsnNode(ATHROW));
        return handler;
    }
}
