package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.ValueValidator;
import dev.scalaapi.processor.report.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Example values for the mock server, request files and contract tests. The same API always gives the same ones. */
public final class Examples {
    public static final String TOO_LARGE =
            "its smallest value has over " + ExampleGenerator.MOST_VALUES + " parts, which is too many to make up";

    private final Api api;
    private final ValueValidator validator;
    private final ScalarExamples scalars = new ScalarExamples();
    private final NamedValues named = new NamedValues();
    private final Map<Boolean, NestingDepths> depths = new HashMap<>();
    private final Map<Boolean, SmallestSizes> sizes = new HashMap<>();
    private final Map<Wish, Node> made = new HashMap<>();

    private record Wish(Type type, boolean request) {}

    public Examples(Api api) {
        this.api = api;
        this.validator = new ValueValidator(api.models());
    }

    /**
     * The first candidate that satisfies the type, else an example of the type's own, else a made-up value. A stream
     * gives the list of its items. If no value is found that satisfies the type, the result at least decodes,
     * unless the type {@link #lacksRoom}.
     */
    public Node of(Type type, List<Node> candidates, boolean request) {
        NestingDepths lowest =
                depths.computeIfAbsent(request, unused -> new NestingDepths(api.models(), sizes(request)));
        ExampleGenerator generator = new ExampleGenerator(api, validator, scalars, lowest, named, request);
        return generator
                .firstFitting(candidates, type)
                .orElseGet(() -> made.computeIfAbsent(new Wish(type, request), unused -> generator.make(type)));
    }

    /** Whether even the smallest value of the type is too large to make up, and the spec has none to take instead. */
    public boolean lacksRoom(Type type, List<Node> candidates, boolean request) {
        return sizes(request).isTooLarge(type) && !validator.satisfies(of(type, candidates, request), type, request);
    }

    /** Tells of each response of the mock that {@link #lacksRoom}. */
    public void warnOfLargeAnswers(Problems problems) {
        for (Operation operation : api.operations()) {
            for (Response response : operation.responses()) {
                Content content = response.content();
                Type type = content == null ? null : content.type();
                if (content != null && type != null && lacksRoom(type, content.examples(), false)) {
                    problems.warning(
                            response.meta().location(),
                            "the mock cannot give the response " + response.status() + " of " + operation.key() + ": "
                                    + TOO_LARGE);
                }
            }
        }
    }

    private SmallestSizes sizes(boolean request) {
        return sizes.computeIfAbsent(request, unused -> new SmallestSizes(api.models(), request));
    }
}
