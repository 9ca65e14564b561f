package ringside.instrument;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;

import battlecode.common.GameConstants;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Makes a method pay for itself. Costs add up in file order, and are charged just before each label, each
 * change of flow, and each call that could run counted code or see the game.
 */
final class Checkpoints {
    private final ClassFiles files;
    private final MethodNode method;
    private int pending;

    private Checkpoints(ClassFiles files, MethodNode method) {
        this.files = files;
        this.method = method;
    }

    static void insert(ClassFiles files, MethodNode method) {
        new Checkpoints(files, method).walk();
    }

    private void walk() {
        Set<LabelNode> handlers = new HashSet<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) handlers.add(block.handler);

        for (AbstractInsnNode node : method.instructions.toArray()) {
            if (node instanceof LabelNode) {
                chargeBefore(node);
                if (handlers.contains(node)) pending = GameConstants.EXCEPTION_BYTECODE_PENALTY;
            } else if (node instanceof MethodInsnNode call) {
                count(call);
            } else if (node.getOpcode() >= 0) {
                pending++;
                if (changesFlow(node.getOpcode())) chargeBefore(node);
            }
        }
        method.maxStack++;
    }

    private void count(MethodInsnNode call) {
        if (isFree(call)) return;
        String owner = files.isKindOf(call.owner, Costs.CONTROLLER) ? Costs.CONTROLLER : call.owner;
        int price = Costs.of(owner, call.name);
        pending += 1 + price;
        if (owner.equals(Costs.CONTROLLER) || (price == 0 && isWatched(call))) chargeBefore(call);
    }

    private boolean isFree(MethodInsnNode call) {
        return DebugMethods.isCalledBy(files, call)
                || (call.owner.equals("java/lang/System") && call.name.equals("identityHashCode"))
                || (call.owner.equals("java/util/Random") && call.name.equals("<init>") && call.desc.equals("()V"));
    }

    private boolean isWatched(MethodInsnNode call) {
        return files.isTeams(call.owner)
                || call.owner.startsWith("battlecode/")
                || Names.isCountedLibrary(call.owner)
                || Redirects.isHashCode(call)
                || Redirects.isRandom(call)
                || Redirects.isPattern(call);
    }

    /** The jumps, switches and returns have neighbouring opcodes, but for two jumps. */
    private static boolean changesFlow(int opcode) {
        return (opcode >= IFEQ && opcode <= RETURN) || opcode == IFNULL || opcode == IFNONNULL || opcode == ATHROW;
    }

    private void chargeBefore(AbstractInsnNode node) {
        if (pending == 0) return;
        boolean isShort = pending <= Short.MAX_VALUE;
        method.instructions.insertBefore(node, isShort ? new IntInsnNode(SIPUSH, pending) : new LdcInsnNode(pending));
        method.instructions.insertBefore(node, new MethodInsnNode(INVOKESTATIC, Names.METER, "charge", "(I)V"));
        pending = 0;
    }
}
