package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.internal.server.body.RequestBodyReader;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.response.Negotiation;
import dev.scalaapi.runtime.internal.server.response.ResultWriter;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One method of a service for an operation, with what reads its arguments and writes its result. */
record MediaVariant(
        Operation operation,
        RouteTable.Handler handler,
        Negotiation negotiation,
        @Nullable RequestBodyReader body,
        ArgumentReader arguments,
        ResultWriter results) {
    static MediaVariant of(RouteTable routes, Operation operation, PathTemplate template, ServerSettings settings) {
        return new MediaVariant(
                operation,
                routes.handlerOf(operation),
                new Negotiation(operation),
                operation.body() == null
                        ? null
                        : new RequestBodyReader(operation, operation.body(), routes.kind(), settings),
                new ArgumentReader(routes.operations().apiInfo(), operation, template),
                new ResultWriter(operation, routes.kind() == RouteTable.Kind.JAVA));
    }

    /** Whether the two take the same arguments. */
    boolean readsAs(MediaVariant other) {
        return Objects.equals(operation.body(), other.operation.body());
    }
}
