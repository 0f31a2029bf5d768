package dev.scalaapi.tests.wire;

import dev.scalaapi.tests.harness.GeneratedProject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs checks that are written in Scala against generated code, and kept as resources. */
public final class ScalaChecks {
    private ScalaChecks() {}

    public static String resource(String name) {
        try (InputStream in = ScalaChecks.class.getResourceAsStream("/wire/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A test for each public method of the class, whose instance is closed after the last. */
    public static Stream<DynamicTest> of(GeneratedProject project, String className)
            throws ReflectiveOperationException {
        Class<?> type = project.classLoader().loadClass("com.acme.demo." + className);
        Object checks = type.getConstructor().newInstance();
        return of(checks).onClose(() -> call(checks, "close"));
    }

    /** A test for each public method that the object's class declares. */
    public static Stream<DynamicTest> of(Object checks) {
        Class<?> type = checks.getClass();
        return Stream.of(type.getMethods())
                .filter(method ->
                        method.getDeclaringClass() == type && method.getName().matches("(?!close$)\\w+"))
                .sorted(Comparator.comparing(Method::getName))
                .map(method -> DynamicTest.dynamicTest(method.getName(), () -> call(checks, method.getName())));
    }

    private static void call(Object checks, String method) {
        try {
            checks.getClass().getMethod(method).invoke(checks);
        } catch (InvocationTargetException e) {
            throw new AssertionError(method + ": " + e.getCause(), e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method, e);
        }
    }
}
