package ringside.mirror;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The pipes to the engine: a binary frame comes in for each turn, and a line goes out. The JVM ends with them. */
public final class EnginePipes {
    private final InputStream input = new BufferedInputStream(new FileInputStream(FileDescriptor.in));
    private final OutputStream output = new FileOutputStream(FileDescriptor.out);
    private ByteBuffer frame = ByteBuffer.allocate(1 << 17);

    /** The frame is good until the next call. */
    public ByteBuffer receive() {
        int length = read(Integer.BYTES).getInt();
        if (length > frame.capacity()) frame = ByteBuffer.allocate(length);
        return read(length);
    }

    public void send(String line) {
        try {
            output.write(line.getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
    }

    private ByteBuffer read(int length) {
        try {
            if (input.readNBytes(frame.array(), 0, length) < length) Runtime.getRuntime().halt(0);
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
        return frame.clear().limit(length);
    }
}
