package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.client.request.RequestWriter.Draft;
import dev.scalaapi.runtime.internal.client.settings.ClientSettings;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.Representation;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the media types in a configuration that are mistakes. One configuration serves all methods, so a type that is
 * meant for another operation is none, and the method falls back on its usual one. Before edition 3 it may serve other
 * specs too, so only a misspelt request type or a mistaken patch is one.
 */
public final class TypeChecks {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String JSON_PATCH = "application/json-patch+json";
    private static final Pattern PATCH = Pattern.compile("(?<!dis)patch");

    private final OperationTable table;
    private final ClientSettings settings;
    private final boolean isStrict;

    /** Throws {@link IllegalArgumentException} for a type that the spec does not have. */
    public TypeChecks(OperationTable table, ClientSettings settings) {
        this.table = table;
        this.settings = settings;
        isStrict = table.apiInfo().responseTypes() != null;
        settings.requestTypes.forEach(
                type -> refuse("withRequestType", ofRequests().faultOf(type, isStrict)));
        if (isStrict) {
            settings.responseTypes.forEach(
                    type -> refuse("withResponseType", ofResponses().faultOf(type, true)));
        }
    }

    /** The types to prefer for the operation's body. A range holds a patch only if the method is PATCH. */
    public List<String> preferredFor(Operation operation) {
        return settings.requestTypes.isEmpty() ? List.of() : applicable(operation, settings.requestTypes);
    }

    /** Throws {@link IllegalArgumentException} if the type that is asked for is another method's. */
    public void checkResponse(Operation operation, List<Operation> siblings) {
        List<String> wanted = settings.responseTypes;
        if (isStrict
                && !wanted.isEmpty()
                && !PreferredTypes.results(operation).isEmpty()
                && PreferredTypes.among(PreferredTypes.results(operation), wanted)
                        .isEmpty()
                && !isChosenByName(operation, siblings, PreferredTypes::results)) {
            refuse(
                    operation.id() + ": withResponseType",
                    otherMethod(operation, siblings, wanted, PreferredTypes::results, TypeChecks::bodiesOf));
        }
    }

    /** What each request of the operation must pass. It throws {@link IllegalArgumentException} for a mistake. */
    public UnaryOperator<Draft> ofRequest(Operation operation, List<Operation> siblings) {
        String header = settings.headers.first(CONTENT_TYPE).orElse(null);
        if (operation.body() == null || (header == null && settings.requestTypes.isEmpty())) {
            return UnaryOperator.identity();
        }
        List<String> wanted = preferredFor(operation);
        boolean fallsBack = PreferredTypes.among(bodiesOf(operation), wanted).isEmpty();
        String label = fallsBack ? rawJsonPatch(operation, siblings, wanted) : null;
        String fault = fallsBack && label == null ? faultOfFallback(operation, siblings, wanted) : null;
        boolean headerIsMeant =
                header != null && (isStrict || isPatchType(header)) && isMeantFor(operation, siblings, header);
        return draft -> {
            RequestPayload payload = draft.payload();
            if (payload == null || isLabelledByArgument(operation, draft, payload)) {
                return draft;
            }
            refuse("withRequestType", fault);
            String sent = label != null ? label : payload.contentType();
            if (header != null && headerIsMeant && !essenceOf(header).equals(essenceOf(sent))) {
                throw new IllegalArgumentException("withHeader cannot make " + JsonPaths.quote(header)
                        + " the type of a body that is written as " + essenceOf(sent) + "; use withRequestType");
            }
            return label == null
                    ? draft
                    : new Draft(draft.method(), draft.uri(), draft.headers().updated(CONTENT_TYPE, label), payload);
        };
    }

    private static boolean isLabelledByArgument(Operation operation, Draft draft, RequestPayload payload) {
        return !draft.headers().all(CONTENT_TYPE).contains(payload.contentType())
                || (formatOf(operation) == Format.BINARY
                        && payload.pieces().get(0).contentType().isPresent());
    }

    private @Nullable String faultOfFallback(Operation operation, List<Operation> siblings, List<String> wanted) {
        boolean isPatch = operation.method().equals("PATCH");
        // Parts hold files, which no other type could. And the name of a method for raw patches tells no type.
        if (formatOf(operation) == Format.MULTIPART
                || (isChosenByName(operation, siblings, TypeChecks::bodiesOf) && !isRawPatch(operation))) {
            return null;
        }
        List<String> binding =
                wanted.stream().filter(type -> isStrict || isPatchType(type)).toList();
        String other = otherMethod(operation, siblings, binding, TypeChecks::bodiesOf, PreferredTypes::results);
        if (other != null || !isPatch || (bodiesOf(operation).size() == 1 && siblings.isEmpty())) {
            return other;
        }
        return wanted.stream()
                .filter(this::mayMeanAnotherPatch)
                .findFirst()
                .map(type -> "the operation does not declare " + JsonPaths.quote(type) + "; " + operation.name()
                        + " writes " + String.join(", ", typesOf(bodiesOf(operation))))
                .orElse(null);
    }

    /** The type of a patch is its meaning, so a range in another operation is too little to fall back on. */
    private boolean mayMeanAnotherPatch(String type) {
        if (ofRequests().names(type)) {
            return isStrict && isPatchType(type);
        }
        MediaType given = MediaType.parse(type);
        boolean isForModels =
                given.essence().equals(MediaType.JSON) || given.subtype().startsWith("vnd.");
        return isPatchType(type) || (given.isJson() && (isStrict || !isForModels));
    }

    private static boolean isPatchType(String type) {
        return PATCH.matcher(essenceOf(type)).find();
    }

    /** A JSON Patch is a list. Where the spec calls every patch an object, only bytes can hold one. */
    private static @Nullable String rawJsonPatch(Operation operation, List<Operation> siblings, List<String> wanted) {
        return wanted.stream()
                .filter(type -> isRawPatch(operation) && essenceOf(type).equals(JSON_PATCH))
                .filter(type -> siblings.stream().anyMatch(each -> names(bodiesOf(each), type)))
                .findFirst()
                .orElse(null);
    }

    /** Whether a Content-Type among the headers of all calls is more than a habit, or meant for other operations. */
    private boolean isMeantFor(Operation operation, List<Operation> siblings, String header) {
        List<String> wanted = applicable(operation, List.of(header));
        if (PreferredTypes.among(bodiesOf(operation), wanted).isPresent()) {
            return formatOf(operation) != Format.BINARY || !essenceOf(header).equals(MediaType.JSON);
        }
        return !essenceOf(header).equals(MediaType.JSON)
                && (ofRequests().faultOf(header, isStrict) != null
                        || faultOfFallback(operation, siblings, wanted) != null);
    }

    private static List<String> applicable(Operation operation, List<String> types) {
        return types.stream()
                .filter(type -> operation.method().equals("PATCH")
                        || !essenceOf(type).contains("-patch+")
                        || names(bodiesOf(operation), type))
                .toList();
    }

    /** Whether this is a further method for other types than its operation's own, as {@code exportAsCsv} is. */
    private static boolean isChosenByName(
            Operation operation, List<Operation> siblings, Function<Operation, List<Representation>> side) {
        return operation.isVariant()
                && siblings.stream().noneMatch(each -> !each.isVariant() && agree(each, operation, side));
    }

    private static @Nullable String otherMethod(
            Operation operation,
            List<Operation> siblings,
            List<String> wanted,
            Function<Operation, List<Representation>> side,
            Function<Operation, List<Representation>> otherSide) {
        return wanted.stream()
                .flatMap(type -> siblings.stream()
                        .filter(each -> names(side.apply(each), type))
                        .sorted(Comparator.comparing(each -> !agree(each, operation, otherSide)))
                        .map(each -> type + " is not a type of " + operation.name() + ", but of " + each.name()
                                + "; call that, or also list one of "
                                + String.join(", ", typesOf(side.apply(operation)))))
                .findFirst()
                .orElse(null);
    }

    private static boolean agree(Operation one, Operation other, Function<Operation, List<Representation>> side) {
        return typesOf(side.apply(one)).equals(typesOf(side.apply(other)));
    }

    private static boolean isRawPatch(Operation operation) {
        return operation.method().equals("PATCH") && formatOf(operation) == Format.BINARY;
    }

    private static Format formatOf(Operation operation) {
        return bodiesOf(operation).get(0).format();
    }

    private static boolean names(List<Representation> all, String type) {
        return all.stream().anyMatch(each -> essenceOf(each.mediaType()).equals(essenceOf(type)));
    }

    private static String essenceOf(String type) {
        return MediaType.parse(type).essence();
    }

    private static List<String> typesOf(List<Representation> all) {
        return all.stream().map(Representation::mediaType).distinct().toList();
    }

    private static List<Representation> bodiesOf(Operation operation) {
        Operation.RequestBody body = operation.body();
        return body == null ? List.of() : body.representations();
    }

    private KnownTypes ofRequests() {
        return new KnownTypes(table.apiInfo().requestTypes(), () -> ofTable(TypeChecks::bodiesOf));
    }

    private KnownTypes ofResponses() {
        return new KnownTypes(table.apiInfo().responseTypes(), () -> ofTable(PreferredTypes::results));
    }

    private Stream<String> ofTable(Function<Operation, List<Representation>> side) {
        return table.operationsByName().values().stream().flatMap(each -> typesOf(side.apply(each)).stream());
    }

    private static void refuse(String setting, @Nullable String fault) {
        if (fault != null) {
            throw new IllegalArgumentException(setting + ": " + fault);
        }
    }
}
