package ringside.instrument;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEWARRAY;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Shows new arrays to the robot's memory quota, as one instruction can make an array of any size. */
final class Allocations {
    private Allocations() {}

    /** Call it after the checkpoints are in, so that what it adds costs no bytecodes. */
    static void report(MethodNode method) {
        for (AbstractInsnNode node : method.instructions.toArray()) {
            if (!mayBeLarge(node)) continue;
            method.instructions.insert(
                    node, new MethodInsnNode(INVOKESTATIC, Names.QUOTA, "noteArray", "(Ljava/lang/Object;)V"));
            method.instructions.insert(node, new InsnNode(DUP));
        }
        method.maxStack++;
    }

    /** Short arrays of a fixed length are left alone, or a method full of tables could outgrow a class file. */
    private static boolean mayBeLarge(AbstractInsnNode node) {
        if (node.getOpcode() != NEWARRAY && node.getOpcode() != ANEWARRAY) return node.getOpcode() == MULTIANEWARRAY;
        int length = node.getPrevious().getOpcode();
        return length != BIPUSH && (length < ICONST_0 || length > ICONST_5);
    }
}
