package ringside.instrument;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads the team's and the libraries' class files, and answers questions about them without loading any. */
public final class ClassFiles {
    private static final int MAJOR_VERSION_OFFSET = 7;

    private final String folder;
    private final String teamPackage;
    private final Map<String, ClassNode> outlines = new HashMap<>();

    /** The package is given with dots, and may be the nameless one. */
    public ClassFiles(String folder, String teamPackage) {
        this.folder = folder;
        this.teamPackage = teamPackage.replace('.', '/');
    }

    public String playerClass() {
        return teamPackage.isEmpty() ? "RobotPlayer" : teamPackage.replace('/', '.') + ".RobotPlayer";
    }

    /** Whether hashCode() on an object of this class would give the JVM's identity hash. */
    public boolean hasIdentityHash(String name) {
        if (name.equals("java/lang/Object") || name.equals("java/lang/Enum")) return true;
        ClassNode outline = outline(Names.original(name));
        if (outline == null) return true;
        for (MethodNode method : outline.methods) {
            if (method.name.equals("hashCode") && method.desc.equals("()I")) return false;
        }
        return hasIdentityHash(outline.superName);
    }

    /** Those that a counted class declares itself. */
    public List<FieldNode> fieldsOf(String name) {
        return outline(Names.original(name)).fields;
    }

    boolean isTeams(String name) {
        return teamPackage.isEmpty() ? name.indexOf('/') < 0 : name.startsWith(teamPackage + "/");
    }

    /** Whether this is the given interface, or a class of the team that inherits from it. */
    boolean isKindOf(String name, String ancestor) {
        if (name.equals(ancestor)) return true;
        ClassNode outline = isTeams(name) ? outline(name) : null;
        if (outline == null) return false;
        for (String parent : outline.interfaces) {
            if (isKindOf(parent, ancestor)) return true;
        }
        return isKindOf(outline.superName, ancestor);
    }

    /** Null if there is no such class. */
    ClassNode read(String name, int flags) {
        try (InputStream input = open(name)) {
            if (input == null) return null;
            byte[] bytes = input.readAllBytes();
            // ASM refuses versions newer than itself, although their instructions are the same.
            if (bytes[MAJOR_VERSION_OFFSET] > Opcodes.V17) bytes[MAJOR_VERSION_OFFSET] = Opcodes.V17;
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, flags);
            return node;
        } catch (FileNotFoundException absent) {
            return null;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private InputStream open(String name) throws IOException {
        String file = name + ".class";
        return isTeams(name) ? new FileInputStream(folder + "/" + file) : ClassLoader.getSystemResourceAsStream(file);
    }

    private ClassNode outline(String name) {
        if (!outlines.containsKey(name)) outlines.put(name, read(name, ClassReader.SKIP_CODE));
        return outlines.get(name);
    }
}
