package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.Decoded;
import dev.scalaapi.runtime.internal.http.Received;
import dev.scalaapi.runtime.internal.http.StyleParser;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Scheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and validates all arguments of an operation, and refuses the request with all their faults. */
final class ArgumentReader {
    private final ApiInfo api;
    private final Operation operation;
    private final PathTemplate template;
    // Made on first use, as it loads every model that the arguments name. A race makes two equal ones.
    private volatile @Nullable List<Slot> slots;

    /** {@code pathIndex} is negative unless the argument is a variable of the path. */
    private record Slot(
            Argument argument,
            StyleParser parser,
            int pathIndex,
            @Nullable Object fallback) {}

    ArgumentReader(ApiInfo api, Operation operation, PathTemplate template) {
        this.api = api;
        this.operation = operation;
        this.template = template;
    }

    /** Scala's values with defaults applied, and null for what is absent. */
    @Nullable
    Object[] read(ActiveRequest request, RequestBody body) {
        List<Slot> all = slots();
        @Nullable Object[] values = new Object[all.size()];
        List<ProblemJson.Fault> faults = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Slot slot = all.get(i);
            Decoded decoded = read(slot, request, request.pathValues(), body);
            for (Violation violation : decoded.faults()) {
                faults.add(new ProblemJson.Fault(slot.argument(), violation));
            }
            values[i] = decoded.value() == null ? slot.fallback() : decoded.value();
        }
        if (!faults.isEmpty()) {
            throw ProblemJson.badRequest(faults);
        }
        return values;
    }

    /** The number of valid parameters that the request has, less a large number for each that is wrong. */
    int fit(ActiveRequest request, List<String> pathValues) {
        int fit = 0;
        for (Slot slot : slots()) {
            if (slot.argument().in() != Argument.In.BODY && slot.argument().in() != Argument.In.FORM) {
                Decoded decoded = read(slot, request, pathValues, RequestBody.ABSENT);
                fit += !decoded.isValid() ? -1000 : decoded.value() == null ? 0 : 1;
            }
        }
        return fit;
    }

    private Decoded read(Slot slot, ActiveRequest request, List<String> pathValues, RequestBody body) {
        Argument argument = slot.argument();
        Received fields = body.fields();
        Decoded decoded = switch (argument.in()) {
            case PATH ->
                slot.pathIndex() < 0
                        ? template.valueInQuery(argument.name(), request.queryPairs())
                                .map(slot.parser()::fromPath)
                                .orElse(Decoded.ABSENT)
                        : slot.parser().fromPath(pathValues.get(slot.pathIndex()));
            case QUERY -> slot.parser().fromPairs(request.queryPairs());
            case HEADER -> slot.parser().fromHeader(request.exchange.headerLines(argument.name()));
            case COOKIE -> slot.parser().fromPairs(request.cookies());
            case FORM -> fields == null ? Decoded.ABSENT : fromFields(slot.parser(), fields);
            case BODY -> body.whole();
        };
        boolean demanded = argument.isRequired() || (argument.isNeededInBody() && fields != null);
        if (demanded && decoded.value() == null && decoded.isValid()) {
            return Decoded.fault(
                    argument.in() == Argument.In.BODY ? "the body is missing" : "the required parameter is missing");
        }
        return decoded;
    }

    private Decoded fromFields(StyleParser parser, Received fields) {
        boolean hasParts = Objects.requireNonNull(operation.body()).format() == Format.MULTIPART;
        return hasParts ? parser.fromParts(fields) : parser.fromPairs(fields);
    }

    private List<Slot> slots() {
        List<Slot> known = slots;
        if (known == null) {
            Map<Argument.In, Set<String>> names = new HashMap<>();
            Map<Argument.In, Set<String>> spread = operation.arguments().stream()
                    .collect(Collectors.groupingBy(
                            Argument::in,
                            Collectors.flatMapping(
                                    each -> StyleParser.spreadFieldsOf(each).stream(), Collectors.toSet())));
            known = operation.arguments().stream()
                    .map(argument -> new Slot(
                            argument,
                            new StyleParser(
                                    argument,
                                    names.computeIfAbsent(argument.in(), this::namesIn),
                                    spread.getOrDefault(argument.in(), Set.of())),
                            template.variables().indexOf(argument.name()),
                            argument.defaultJson() == null
                                    ? null
                                    : Json.read(argument.codec(), argument.defaultJson())))
                    .toList();
            slots = known;
        }
        return known;
    }

    private Set<String> namesIn(Argument.In place) {
        Set<String> names =
                new HashSet<>(place == Argument.In.QUERY ? template.query().keySet() : Set.of());
        operation.arguments().stream().filter(each -> each.in() == place).forEach(each -> names.add(each.name()));
        for (Scheme scheme : api.schemes()) {
            if ((scheme.kind() == Scheme.Kind.API_KEY_QUERY && place == Argument.In.QUERY)
                    || (scheme.kind() == Scheme.Kind.API_KEY_COOKIE && place == Argument.In.COOKIE)) {
                names.add(scheme.key());
            }
        }
        return names;
    }
}
