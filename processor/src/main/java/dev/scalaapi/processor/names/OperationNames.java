package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Tag;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names of tags, of their operations and of those operations' arguments. */
public final class OperationNames {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
    private static final List<String> PLACES_BY_RANK = List.of("path", "query", "form", "header", "cookie", "body");

    private final NameMappings mappings;
    private final Map<String, String> tags = new HashMap<>();
    private final Map<String, MemberName> methods = new HashMap<>();
    private final Map<String, String> tagsByOperation = new HashMap<>();
    private final Map<String, List<MemberName>> arguments = new HashMap<>();

    OperationNames(Api api, NameMappings mappings) {
        this.mappings = mappings;
        List<String> stems = Namespace.caseBlind()
                .grant(api.tags().stream().map(this::wishFor).toList());
        for (int i = 0; i < stems.size(); i++) {
            tags.put(api.tags().get(i).name(), stems.get(i));
            nameMethods(api.tags().get(i), stems.get(i));
        }
    }

    /** What stands before "Api", "Service", "ApiMain" and "Operations". */
    public String tag(Tag tag) {
        return Objects.requireNonNull(tags.get(tag.name()));
    }

    /**
     * Unique in its tag whatever the case of its letters, and so are the plain name with "Async", "WithResponse" or
     * "WithResponseAsync" after it.
     */
    public MemberName method(Operation operation) {
        return method(operation.key());
    }

    /** In the order of {@link Operation#signature}. For a local of ours beside them, see {@link MemberName#avoiding}. */
    public List<MemberName> arguments(Operation operation) {
        return arguments.computeIfAbsent(operation.key(), unused -> {
            List<Namespace.Wish> wishes =
                    operation.signature().stream().map(this::wishFor).toList();
            // Java's builder of optional arguments has a method for each.
            return Namespace.exact().reserve(List.of("wait", "equals")).grant(wishes).stream()
                    .map(MemberName::of)
                    .toList();
        });
    }

    MemberName method(String operationKey) {
        return Objects.requireNonNull(methods.get(operationKey));
    }

    String tagOf(String operationKey) {
        return Objects.requireNonNull(tagsByOperation.get(operationKey));
    }

    private Namespace.Wish wishFor(Tag tag) {
        Optional<String> mapped = mappings.get("tag:" + tag.name());
        return new Namespace.Wish(
                mapped.isPresent() ? 0 : 1,
                tag.name(),
                mapped.orElseGet(() -> Words.typeName(tag.name(), "Tag", 80)),
                () -> List.of(Words.typeName(Words.spelledOut(tag.name()), "Tag", 80)));
    }

    private Namespace.Wish wishFor(Argument argument) {
        Optional<String> mapped = mappings.get("parameter:" + argument.name());
        String name = mapped.orElseGet(() -> Words.memberName(argument.name()));
        Parameter parameter = argument.parameter();
        String place = parameter == null ? "body" : parameter.in().name().toLowerCase(Locale.ROOT);
        int rank = mapped.isPresent() ? 0 : PLACES_BY_RANK.indexOf(place) + 1;
        return new Namespace.Wish(
                rank,
                argument.name(),
                name,
                () -> List.of(Words.memberName(Words.spelledOut(argument.name())), name + Words.capitalized(place)));
    }

    private void nameMethods(Tag tag, String stem) {
        Namespace namespace = new Namespace(name -> {
            String key = name.toLowerCase(Locale.ROOT);
            return List.of(key, key + "async", key + "withresponse", key + "withresponseasync");
        });
        namespace.reserve(Reserved.OF_OBJECTS).reserve(Reserved.OF_APIS);
        List<Operation> operations = tag.operations().stream()
                .sorted(Comparator.comparing(Operation::key))
                .toList();
        List<String> names =
                namespace.grant(operations.stream().map(this::wishFor).toList());
        for (int i = 0; i < names.size(); i++) {
            MemberName name = MemberName.of(names.get(i));
            boolean hidesStatic = Reserved.OF_JAVA_APIS.contains(name.plain());
            methods.put(
                    operations.get(i).key(),
                    hidesStatic ? new MemberName(name.plain(), name.scala(), name.plain() + "_") : name);
            tagsByOperation.put(operations.get(i).key(), stem);
        }
    }

    private Namespace.Wish wishFor(Operation operation) {
        Optional<String> mapped = mappings.operation(operation);
        String method = operation.method().toLowerCase(Locale.ROOT);
        String source = operation.id().isBlank()
                ? method + " " + PLACEHOLDER.matcher(operation.path()).replaceAll(" by $1 ")
                : operation.id();
        String name = mapped.orElseGet(() -> asciiMemberName(source));
        return new Namespace.Wish(
                mapped.isPresent() ? 0 : operation.id().isBlank() ? 2 : 1,
                source,
                name,
                () -> List.of(name + Words.capitalized(method), name + "_" + Words.hash(operation.key())));
    }

    /** Classes are named after methods, so these keep to what a file name may hold. */
    private static String asciiMemberName(String source) {
        return Words.memberName(Words.isAscii(source) ? source : Words.typeName(source, "Value", 100));
    }
}
