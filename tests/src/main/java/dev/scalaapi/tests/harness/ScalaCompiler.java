package dev.scalaapi.tests.harness;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A Scala compiler that runs in the test's JVM, where it stays warm. A warning fails it. */
public enum ScalaCompiler {
    SCALA_2 {
        @Override
        List<String> options(ScalaFlags flags) {
            return flags.forScala2();
        }

        @Override
        Outcome run(String[] arguments) {
            return capture(
                    ScalaCompiler.class.getClassLoader(), () -> new scala.tools.nsc.MainClass().process(arguments));
        }
    },
    SCALA_3 {
        @Override
        List<String> options(ScalaFlags flags) {
            return flags.forScala3();
        }

        @Override
        Outcome run(String[] arguments) {
            return capture(Dotty.LOADER, () -> {
                Class<?> main = Dotty.LOADER.loadClass("dotty.tools.dotc.Main");
                Object reporter = main.getMethod("process", String[].class).invoke(null, (Object) arguments);
                return !(Boolean) reporter.getClass().getMethod("hasErrors").invoke(reporter);
            });
        }

        @Override
        List<Path> library() {
            return List.of(Dotty.FOLDER.resolve("scala3-library_3.jar"));
        }
    };

    abstract List<String> options(ScalaFlags flags);

    abstract Outcome run(String[] arguments);

    /** What this compiler's output needs besides Scala 2.13's library. */
    List<Path> library() {
        return List.of();
    }

    Outcome compile(ScalaFlags flags, List<Path> sources, List<Path> classPath, Path classes) {
        List<String> arguments = new ArrayList<>(options(flags));
        arguments.addAll(
                List.of("-encoding", "UTF-8", "-classpath", Libraries.join(classPath), "-d", classes.toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        return run(arguments.toArray(String[]::new));
    }

    /** Both compilers report to the {@code scala.Console} of their own class loader. */
    private static Outcome capture(ClassLoader loader, Callable<Boolean> compilation) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        boolean succeeded =
                Consoles.redirect(loader, new PrintStream(printed, true, StandardCharsets.UTF_8), compilation);
        return new Outcome(succeeded ? 0 : 1, printed.toString(StandardCharsets.UTF_8));
    }

    private static final class Dotty {
        static final Path FOLDER = Path.of("target", "scala3").toAbsolutePath();
        static final URLClassLoader LOADER = Libraries.loader(
                Stream.concat(Folders.files(FOLDER, ".jar").stream(), Libraries.holding("scala.Option").stream())
                        .toList(),
                ClassLoader.getPlatformClassLoader());
    }
}
