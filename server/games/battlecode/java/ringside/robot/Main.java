package ringside.robot;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import jdk.internal.module.Modules;
import ringside.instrument.ClassFiles;
import ringside.mirror.EnginePipes;
import ringside.mirror.TeamView;

/** Runs one team for one game. The arguments are the folder of its classes, and the name of its package. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // The robots' copies of java.util use the JDK's internals, as the real one does. Players may not name them.
        Module base = Object.class.getModule();
        for (String name : base.getPackages()) Modules.addExportsToAllUnnamed(base, name);
        System.setIn(new NoInput());

        EnginePipes pipes = new EnginePipes();
        TeamView view = new TeamView(pipes.receive());
        Scheduler scheduler = new Scheduler(pipes, view, new ClassFiles(arguments[0], arguments[1]));
        scheduler.standBy();
    }

    private static final class NoInput extends InputStream {
        @Override
        public int read() throws IOException {
            throw new EOFException("robots have no input");
        }
    }
}
