package dev.scalaapi.tests.server;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each method of the resource RoundTrips.scala. */
@ParameterizedClass
@EnumSource(Engine.class)
class RoundTripTest {
    @Parameter
    Engine engine;

    private static Engine.Started server;

    @BeforeParameterizedClassInvocation
    static void start(Engine engine) throws Throwable {
        server = engine.start(WireProject.server().idleTimeout(Duration.ofSeconds(30)));
    }

    @AfterParameterizedClassInvocation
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
