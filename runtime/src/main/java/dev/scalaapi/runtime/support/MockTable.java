package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.server.MockHandler;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The mock's answers for one tag. The generated Scala object {@code p.internal.<Tag>Mock} extends it. */
public abstract class MockTable {
    private final Map<String, String> bodies = new HashMap<>();
    private final Map<String, String> headers = new HashMap<>();
    private boolean declared;

    protected MockTable() {}

    /** Calls {@link #body} and {@link #headers}. */
    protected abstract void declare();

    /** The body of the first successful response of these operations, as JSON. */
    protected final void body(String json, String... operations) {
        Stream.of(operations).forEach(name -> bodies.put(name, json));
    }

    /** The model of the response headers of these operations, as JSON. */
    protected final void headers(String json, String... operations) {
        Stream.of(operations).forEach(name -> headers.put(name, json));
    }

    final synchronized RouteTable routes(OperationTable operations) {
        if (!declared) {
            declare();
            declared = true;
        }
        RouteTable routes = new RouteTable(operations, RouteTable.Kind.MOCK);
        operations
                .operationsByName()
                .forEach((name, operation) ->
                        routes.on(name, new MockHandler(operation, bodies.get(name), headers.get(name))));
        return routes;
    }
}
