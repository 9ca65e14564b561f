package probe;

/** Each class breaks one rule, in code that never runs. */
class Offences {
    static class Files {
        static void run() {}

        static void never(java.io.File file) {}
    }

    static class Locks {
        static void run() {}

        void never() {
            synchronized (this) {}
        }
    }

    static class Interns {
        static void run() {}

        String never() {
            return "text".intern();
        }
    }

    static class Lambdas {
        static void run() {}

        Runnable never() {
            return () -> {};
        }
    }
}
