package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Example values for the mock server, request files and contract tests. The same API always gives the same ones. */
public final class Examples {
    private final Api api;
    private final Conformance conformance;
    private final Scalars scalars = new Scalars();
    private final Map<Boolean, Heights> heights = new HashMap<>();
    private final Map<Wish, Node> made = new HashMap<>();

    private record Wish(Type type, boolean request) {}

    public Examples(Api api) {
        this.api = api;
        this.conformance = new Conformance(api.models());
    }

    /**
     * The first candidate that satisfies the type, else an example of the type's own, else a made-up value. A stream
     * gives the list of its items. If no value is found that satisfies the type, the result at least decodes.
     */
    public Node of(Type type, List<Node> candidates, boolean request) {
        Heights lowest = heights.computeIfAbsent(
                request,
                unused -> new Heights(api.models(), each -> each.required() && Conformance.travels(each, request)));
        Maker maker = new Maker(api, conformance, scalars, lowest, request);
        return maker.firstFitting(candidates, type)
                .orElseGet(() -> made.computeIfAbsent(new Wish(type, request), unused -> maker.make(type)));
    }
}
