package dev.scalaapi.tests.harness;

import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;

/** Captures what Java and Scala code prints. */
final class Consoles {
    private Consoles() {}

    static synchronized <T> T redirect(ClassLoader scalaLoader, PrintStream to, Callable<T> work) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        try {
            use(scalaLoader, to, to);
            return work.call();
        } catch (InvocationTargetException e) {
            throw new AssertionError("the program threw " + e.getCause(), e.getCause());
        } catch (Exception e) {
            throw new IllegalStateException(e);
        } finally {
            use(scalaLoader, out, err);
        }
    }

    private static void use(ClassLoader scalaLoader, PrintStream out, PrintStream err) {
        try {
            Object console =
                    scalaLoader.loadClass("scala.Console$").getField("MODULE$").get(null);
            console.getClass().getMethod("setOutDirect", PrintStream.class).invoke(console, out);
            console.getClass().getMethod("setErrDirect", PrintStream.class).invoke(console, err);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        System.setOut(out);
        System.setErr(err);
    }
}
