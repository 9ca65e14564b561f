package ringside.instrument;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Keeps a library from filling a large table as it is loaded, which every robot would pay for. */
final class Tables {
    /** These fit in a long. BigDecimal works out any later one when it needs it. */
    private static final int POWERS_OF_FIVE = 5;

    private Tables() {}

    /** JDK 25's BigDecimal squares 5 sixteen times, which keeps a robot busy for hundreds of rounds. */
    static void shorten(MethodNode method) {
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof FieldInsnNode field && field.getOpcode() == Opcodes.PUTSTATIC
                    && field.owner.equals("java/math/BigDecimal") && field.name.equals("FIVE_TO_2_TO")
                    && field.getPrevious().getPrevious() instanceof IntInsnNode length) {
                length.operand = POWERS_OF_FIVE;
            }
        }
    }
}
