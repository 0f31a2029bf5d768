package dev.scalaapi.tests.server;

import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each method of the resource RoundTrips.scala. */
@ParameterizedClass
@MethodSource("dev.scalaapi.tests.server.Connections#ways")
class RoundTripTest {
    @Parameter
    String way;

    @TestFactory
    Stream<DynamicTest> theServerReadsWhatTheClientSends() throws Throwable {
        Connections connections = new Connections(way);
        ClientConfig config = connections.apply(WireProject.server().idleTimeout(Duration.ofSeconds(30)));
        Class<?> trips = WireProject.BUILT.classLoader().loadClass("com.acme.demo.RoundTrips");
        boolean decodesUrl =
                Stream.of(Engine.values()).anyMatch(each -> each.name().equals(way) && each.decodesUrl());
        return ScalaChecks.of(
                        trips.getConstructor(ClientConfig.class, boolean.class).newInstance(config, decodesUrl))
                .onClose(connections::close);
    }
}
