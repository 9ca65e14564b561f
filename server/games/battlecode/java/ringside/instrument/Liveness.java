package ringside.instrument;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** For each place in a rewritten class, the local variables whose references may yet be read. */
public final class Liveness {
    private final ClassReader reader;
    private final Map<String, Map<Integer, BitSet>> methods = new HashMap<>();

    Liveness(byte[] classFile) {
        reader = new ClassReader(classFile);
    }

    /**
     * The method is a name and a descriptor. Null where no instruction is known to start, which takes a jump of over
     * 32 KB. The JVM never compiles a method so long.
     */
    public BitSet at(String method, int offset) {
        if (!methods.containsKey(method)) methods.put(method, analyse(method));
        return methods.get(method).get(offset);
    }

    private Map<Integer, BitSet> analyse(String signature) {
        ClassNode node = new ClassNode();
        reader.accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        MethodNode method = null;
        for (MethodNode candidate : node.methods) {
            if (signature.equals(candidate.name + candidate.desc)) method = candidate;
        }
        // ASM tells offsets only for labels that it has written. With the same constant pool, they are the same.
        InsnList code = method.instructions;
        for (AbstractInsnNode instruction : code.toArray()) code.insertBefore(instruction, new LabelNode());
        method.accept(new ClassWriter(reader, 0));

        BitSet[] live = solve(method);
        Map<Integer, BitSet> byOffset = new HashMap<>();
        for (int index = 0; index < live.length; index++) {
            if (code.get(index) instanceof LabelNode label) byOffset.put(label.getLabel().getOffset(), live[index]);
        }
        return byOffset;
    }

    /** What is live on entry to each instruction. */
    private static BitSet[] solve(MethodNode method) {
        InsnList code = method.instructions;
        BitSet[] live = new BitSet[code.size()];
        for (int index = 0; index < live.length; index++) live[index] = new BitSet();
        for (boolean hasChanged = true; hasChanged; ) {
            hasChanged = false;
            for (int index = live.length - 1; index >= 0; index--) {
                BitSet now = new BitSet();
                for (AbstractInsnNode next : successors(code.get(index))) now.or(live[code.indexOf(next)]);
                if (code.get(index) instanceof VarInsnNode use) {
                    if (use.getOpcode() == ALOAD) now.set(use.var);
                    if (use.getOpcode() == ASTORE) now.clear(use.var);
                }
                for (TryCatchBlockNode block : method.tryCatchBlocks) {
                    boolean isCovered = code.indexOf(block.start) <= index && index < code.indexOf(block.end);
                    if (isCovered) now.or(live[code.indexOf(block.handler)]);
                }
                hasChanged |= !now.equals(live[index]);
                live[index] = now;
            }
        }
        return live;
    }

    private static List<AbstractInsnNode> successors(AbstractInsnNode node) {
        List<AbstractInsnNode> next = new ArrayList<>();
        if (node instanceof JumpInsnNode jump) next.add(jump.label);
        if (node instanceof TableSwitchInsnNode table) {
            next.addAll(table.labels);
            next.add(table.dflt);
        }
        if (node instanceof LookupSwitchInsnNode lookup) {
            next.addAll(lookup.labels);
            next.add(lookup.dflt);
        }
        // The switches and returns have the opcodes after GOTO's.
        boolean leaves = (node.getOpcode() >= GOTO && node.getOpcode() <= RETURN) || node.getOpcode() == ATHROW;
        if (!leaves && node.getNext() != null) next.add(node.getNext());
        return next;
    }
}
