package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.server.mock.MockAnswers;
import dev.scalaapi.runtime.internal.server.mock.MockHandler;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The mock's answers for one tag. The generated Scala object {@code p.internal.<Tag>Mock} extends it. */
public abstract class MockTable {
    private final Map<String, MockAnswers> answers = new HashMap<>();
    private boolean declared;

    protected MockTable() {}

    /** Calls {@link #body}, {@link #headers} and {@link #preferable}. */
    protected abstract void declare();

    /** The body of the first successful response of these operations, as JSON. */
    protected final void body(String json, String... operations) {
        Stream.of(operations).forEach(name -> answersOf(name).body = json);
    }

    /** The model of the response headers of these operations, as JSON. */
    protected final void headers(String json, String... operations) {
        Stream.of(operations).forEach(name -> answersOf(name).headers = json);
    }

    /**
     * The bodies that a {@code Prefer} header can ask for. Each line has a body as JSON, and then, for each use of it,
     * an operation, a status and the name of the example, all separated by tabs.
     */
    protected final void preferable(String table) {
        table.lines().map(line -> line.split("\t", -1)).forEach(cells -> {
            for (int i = 1; i < cells.length; i += 3) {
                answersOf(cells[i]).add(cells[i + 1], cells[i + 2], cells[0]);
            }
        });
    }

    private MockAnswers answersOf(String operation) {
        return answers.computeIfAbsent(operation, unused -> new MockAnswers());
    }

    final synchronized RouteTable routes(OperationTable operations) {
        if (!declared) {
            declare();
            declared = true;
        }
        RouteTable routes = new RouteTable(operations, RouteTable.Kind.MOCK);
        operations
                .operationsByName()
                .forEach((name, operation) -> routes.on(name, new MockHandler(operation, answersOf(name))));
        return routes;
    }
}
