package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.ResourceName;
import dev.scalaapi.runtime.internal.http.styles.StyleParser;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.server.body.RequestBody;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.Scheme;
import dev.scalaapi.runtime.support.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Reads and validates all arguments of an operation, and refuses the request with all their faults. */
final class ArgumentReader {
    private static final Set<Argument.In> IN_BODY =
            EnumSet.of(Argument.In.BODY, Argument.In.FORM, Argument.In.PART_HEADER);

    private final ApiInfo api;
    private final Operation operation;
    private final PathTemplate template;
    // Made on first use, as it loads every model that the arguments name. A race makes two equal ones.
    private volatile @Nullable List<PreparedArgument> prepared;
    private final Map<Representation, List<PreparedArgument>> preparedByForm = new ConcurrentHashMap<>();

    /** {@code inPath} is null unless the argument is a variable of the path. */
    private record PreparedArgument(
            Argument argument,
            StyleParser parser,
            @Nullable Function<List<String>, String> inPath,
            @Nullable Object defaultValue,
            boolean dropsReadOnly) {}

    /**
     * How well a request suits an operation.
     *
     * @param typedBytes how much of the request is left, as JSON, once it is read into the operation's types
     */
    record Match(int faults, long typedBytes) {
        static final Match NONE = new Match(Integer.MAX_VALUE, 0);
        static final Comparator<Match> BEST_FIRST =
                Comparator.comparingInt(Match::faults).thenComparingLong(match -> -match.typedBytes());
    }

    ArgumentReader(ApiInfo api, Operation operation, PathTemplate template) {
        this.api = api;
        this.operation = operation;
        this.template = template;
    }

    /** Scala's values with defaults applied, and null for what is absent. */
    @Nullable
    Object[] read(ActiveRequest request, RequestBody body) {
        List<PreparedArgument> all = preparedFor(body);
        @Nullable Object[] values = new Object[all.size()];
        List<ProblemJson.Fault> faults = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            PreparedArgument each = all.get(i);
            DecodedValue decoded = read(each, request, request.pathValues(), body);
            for (Violation violation : decoded.faults()) {
                faults.add(new ProblemJson.Fault(each.argument(), violation));
            }
            Object value = decoded.value();
            values[i] = value == null
                    ? each.defaultValue()
                    : each.dropsReadOnly()
                            ? ReadOnlyValues.without(each.argument().codec().shape(), value)
                            : value;
        }
        if (!faults.isEmpty()) {
            throw Refusals.badRequest(faults);
        }
        return values;
    }

    /** Without a body, only the parameters are judged. */
    Match match(ActiveRequest request, @Nullable RequestBody body) {
        RequestBody content = Objects.requireNonNullElse(body, RequestBody.ABSENT);
        int faults = 0;
        long typedBytes = 0;
        for (PreparedArgument each : preparedFor(content)) {
            JsonCodec<Object> codec = each.argument().codec();
            if (body != null || !IN_BODY.contains(each.argument().in())) {
                DecodedValue decoded = read(each, request, request.pathValues(), content);
                faults += decoded.faults().size();
                if (decoded.value() != null && !(decoded.value() instanceof JValue)) {
                    typedBytes += Json.write(codec, decoded.value()).length;
                }
            }
        }
        return new Match(faults, typedBytes);
    }

    private List<PreparedArgument> preparedFor(RequestBody body) {
        Representation form = body.representation();
        return form == null || form.encodings().isEmpty()
                ? prepared()
                : preparedByForm.computeIfAbsent(form, this::prepareForm);
    }

    /** The number of valid parameters that the request has, less a large number for each that is wrong. */
    int fit(ActiveRequest request, List<String> pathValues) {
        int fit = 0;
        for (PreparedArgument each : prepared()) {
            if (!IN_BODY.contains(each.argument().in())) {
                DecodedValue decoded = read(each, request, pathValues, RequestBody.ABSENT);
                fit += !decoded.isValid() ? -1000 : decoded.value() == null ? 0 : 1;
            }
        }
        return fit;
    }

    private DecodedValue read(
            PreparedArgument target, ActiveRequest request, List<String> pathValues, RequestBody body) {
        Argument argument = target.argument();
        RawFields fields = body.fields();
        DecodedValue decoded = switch (argument.in()) {
            case PATH ->
                target.inPath() == null
                        ? template.valueInQuery(argument.name(), request.queryPairs())
                                .map(target.parser()::fromPath)
                                .orElse(DecodedValue.ABSENT)
                        : fromPath(target, target.inPath().apply(pathValues));
            case QUERY -> fromPairs(target, request.queryPairs(), request.exchange.rawQuery());
            case HEADER -> target.parser().fromHeader(request.exchange.headerLines(argument.name()));
            case QUERYSTRING -> target.parser().fromQuery(Objects.requireNonNullElse(request.exchange.rawQuery(), ""));
            case COOKIE ->
                target.parser()
                        .fromPairs(
                                argument.style() == Style.COOKIE
                                        ? RawFields.pairs(
                                                String.join(";", request.exchange.headerLines("Cookie")),
                                                ';',
                                                RawValue.Escaping.NONE)
                                        : request.cookies());
            case FORM ->
                fields == null
                        ? DecodedValue.ABSENT
                        : body.hasParts() ? target.parser().fromParts(fields) : fromPairs(target, fields, null);
            case PART_HEADER ->
                target.parser()
                        .fromHeader(body.partHeaders()
                                .getOrDefault(argument.partName(), Headers.empty())
                                .all(argument.headerName()));
            case BODY -> body.whole();
        };
        boolean demanded = argument.isRequired() || (argument.isNeededInBody() && fields != null);
        if (demanded && decoded.value() == null && decoded.isValid()) {
            return DecodedValue.fault(
                    argument.in() == Argument.In.BODY ? "the body is missing" : "the required parameter is missing");
        }
        return decoded;
    }

    /** An escaped slash passes the routing as part of one segment, and must not give the handler a name of another form. */
    private static DecodedValue fromPath(PreparedArgument target, String raw) {
        String form = target.argument().resourceName();
        return form == null || new ResourceName(form).fits(PathTemplate.unescaped(raw))
                ? target.parser().fromPath(raw)
                : DecodedValue.fault("must have the form " + form);
    }

    /**
     * With {@code allowEmptyValue}, an empty value that does not decode counts as absent. An empty boolean is true
     * instead if it is sent as a bare name, as in {@code ?verbose}, or is required.
     */
    private DecodedValue fromPairs(PreparedArgument target, RawFields pairs, @Nullable String rawQuery) {
        Argument argument = target.argument();
        DecodedValue decoded = target.parser().fromPairs(pairs);
        if (decoded.isValid()
                || !operation.mayBeEmpty().contains(argument.name())
                || !pairs.named(argument.name()).stream()
                        .allMatch(value -> value instanceof RawValue.Text text
                                && text.raw().isEmpty())) {
            return decoded;
        }
        boolean standsAlone = rawQuery != null
                && Stream.of(rawQuery.split("&")).map(PathTemplate::unescaped).anyMatch(argument.name()::equals);
        if (argument.codec().shape().accepts(JsonKind.BOOLEAN) && (standsAlone || argument.isRequired())) {
            return DecodedValue.text(argument.codec(), "true");
        }
        return argument.isRequired() || pairs.named(argument.name()).isEmpty() ? decoded : DecodedValue.ABSENT;
    }

    private List<PreparedArgument> prepared() {
        List<PreparedArgument> known = prepared;
        if (known == null) {
            known = prepare(operation.arguments());
            prepared = known;
        }
        return known;
    }

    private List<PreparedArgument> prepareForm(Representation form) {
        return prepare(operation.arguments().stream()
                .map(each -> each.in() == Argument.In.FORM
                        ? form.encodingOf(each.name()).appliedTo(each)
                        : each)
                .toList());
    }

    private List<PreparedArgument> prepare(List<Argument> arguments) {
        Map<Argument.In, Set<String>> names = new HashMap<>();
        Map<Argument.In, Set<String>> spread = arguments.stream()
                .collect(Collectors.groupingBy(
                        Argument::in,
                        Collectors.flatMapping(each -> StyleParser.spreadFieldsOf(each).stream(), Collectors.toSet())));
        return arguments.stream()
                .map(argument -> new PreparedArgument(
                        argument,
                        new StyleParser(
                                argument,
                                names.computeIfAbsent(argument.in(), this::namesIn),
                                spread.getOrDefault(argument.in(), Set.of())),
                        template.readerOf(argument),
                        argument.defaultJson() == null ? null : Json.read(argument.codec(), argument.defaultJson()),
                        // A webhook comes from the API.
                        api.hasEdition3()
                                && !operation.isWebhook()
                                && ReadOnlyValues.mayBeIn(argument.codec().shape())))
                .toList();
    }

    private Set<String> namesIn(Argument.In in) {
        Argument.In place = in == Argument.In.QUERYSTRING ? Argument.In.QUERY : in;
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
