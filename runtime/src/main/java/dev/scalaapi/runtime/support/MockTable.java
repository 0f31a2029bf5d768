package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.server.mock.MockAnswers;
import dev.scalaapi.runtime.internal.server.mock.MockHandler;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The mock's answers for one tag. The generated Scala object {@code p.internal.<Tag>Mock} extends it. */
public abstract class MockTable {
    private final Map<String, MockAnswers> answers = new HashMap<>();

    protected MockTable() {}

    /** Gives the answers to the methods below. */
    protected abstract void declare();

    /** The body of the first successful response of these operations, as JSON. */
    protected final void body(String json, String... operations) {
        Stream.of(operations).forEach(name -> answersOf(name).body = json);
    }

    /** The model of the response headers of these operations, as JSON. */
    protected final void headers(String json, String... operations) {
        Stream.of(operations).forEach(name -> answersOf(name).headers = json);
    }

    /** The body that {@code Prefer: code=404} asks these operations for. {@code status} is as the spec has it. */
    protected final void statusBody(String status, String json, String... operations) {
        namedExample(status, MockAnswers.USUAL, json, operations);
    }

    /** The body that {@code Prefer: example=name} asks these operations for. */
    protected final void namedExample(String status, String name, String json, String... operations) {
        Stream.of(operations).forEach(operation -> answersOf(operation).add(status, name, json));
    }

    /** For released templates. A line has JSON, then an operation, status and name for each use, between tabs. */
    protected final void preferable(String table) {
        table.lines().map(line -> line.split("\t", -1)).forEach(cells -> {
            for (int i = 1; i < cells.length; i += 3) {
                namedExample(cells[i + 1], cells[i + 2], cells[0], cells[i]);
            }
        });
    }

    private MockAnswers answersOf(String operation) {
        return answers.computeIfAbsent(operation, unused -> new MockAnswers());
    }

    final synchronized RouteTable routes(OperationTable operations) {
        if (answers.isEmpty()) {
            declare();
        }
        RouteTable routes = new RouteTable(operations, RouteTable.Kind.MOCK);
        operations
                .operationsByName()
                .forEach((name, operation) -> routes.on(name, new MockHandler(operation, answersOf(name))));
        return routes;
    }
}
