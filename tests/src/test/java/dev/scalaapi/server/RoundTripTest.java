package dev.scalaapi.server;

import dev.scalaapi.runtime.server.ApiServer;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each method of the resource RoundTrips.scala. */
class RoundTripTest {
    private static ApiServer server;

    @BeforeAll
    static void start() throws Throwable {
        server = WireProject.server().idleTimeout(Duration.ofSeconds(30)).start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @TestFactory
    Stream<DynamicTest> theServerReadsWhatTheClientSends() throws ReflectiveOperationException {
        Class<?> type = WireProject.BUILT.classLoader().loadClass("com.acme.demo.RoundTrips");
        Object trips = type.getConstructor(String.class).newInstance(server.baseUrl());
        return Stream.of(type.getMethods())
                .filter(method ->
                        method.getDeclaringClass() == type && !method.getName().contains("$"))
                .sorted(Comparator.comparing(Method::getName))
                .map(method -> DynamicTest.dynamicTest(method.getName(), () -> {
                    try {
                        method.invoke(trips);
                    } catch (InvocationTargetException e) {
                        throw new AssertionError(method.getName() + ": " + e.getCause(), e.getCause());
                    }
                }));
    }
}
