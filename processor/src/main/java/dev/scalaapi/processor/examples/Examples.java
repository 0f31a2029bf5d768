package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.ValueValidator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Example values for the mock server, request files and contract tests. The same API always gives the same ones. */
public final class Examples {
    private final Api api;
    private final ValueValidator validator;
    private final ScalarExamples scalars = new ScalarExamples();
    private final NamedValues named = new NamedValues();
    private final Map<Boolean, NestingDepths> depths = new HashMap<>();
    private final Map<Wish, Node> made = new HashMap<>();

    private record Wish(Type type, boolean request) {}

    public Examples(Api api) {
        this.api = api;
        this.validator = new ValueValidator(api.models());
    }

    /**
     * The first candidate that satisfies the type, else an example of the type's own, else a made-up value. A stream
     * gives the list of its items. If no value is found that satisfies the type, the result at least decodes.
     */
    public Node of(Type type, List<Node> candidates, boolean request) {
        NestingDepths lowest = depths.computeIfAbsent(
                request,
                unused -> new NestingDepths(
                        api.models(), each -> each.required() && ValueValidator.travels(each, request)));
        ExampleGenerator generator = new ExampleGenerator(api, validator, scalars, lowest, named, request);
        return generator
                .firstFitting(candidates, type)
                .orElseGet(() -> made.computeIfAbsent(new Wish(type, request), unused -> generator.make(type)));
    }
}
