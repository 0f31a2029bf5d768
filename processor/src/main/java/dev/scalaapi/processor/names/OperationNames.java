package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Placeholders;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.settings.Edition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The names of tags, of their operations and of those operations' arguments. */
public final class OperationNames {
    private static final List<String> PLACES_BY_RANK =
            List.of("path", "query", "querystring", "form", "header", "cookie", "body", "part_header");

    private final Api api;
    private final NameMappings mappings;
    private final Edition edition;
    private final Map<String, String> classStems = new HashMap<>();
    private final Map<String, String> tags = new HashMap<>();
    private final Map<String, MemberName> methods = new HashMap<>();
    private final Map<String, String> tagsByOperation = new HashMap<>();
    private final Map<String, Namespace> takenByTag = new HashMap<>();
    private final Map<String, List<MemberName>> arguments = new HashMap<>();

    OperationNames(Api api, NameMappings mappings, Edition edition) {
        this.api = api;
        this.edition = edition;
        this.mappings = mappings;
        List<String> stems = Namespace.caseBlind()
                .grant(api.tags().stream().map(this::wishFor).toList());
        for (int i = 0; i < stems.size(); i++) {
            tags.put(api.tags().get(i).name(), stems.get(i));
            nameMethods(api.tags().get(i), stems.get(i));
        }
        api.webhookGroups().forEach(group -> nameMethods(group, tag(group)));
    }

    /** What stands before "Api", "Service", "ApiMain" and "Operations"; for webhooks, before "Sender" and "Handler". */
    public String tag(Tag tag) {
        return tag.ofWebhooks()
                ? Words.capitalized(tag.name().replaceFirst("s$", ""))
                : Objects.requireNonNull(tags.get(tag.name()));
    }

    /**
     * Unique in its tag whatever the case of its letters, and so are the plain name with "Async", "WithResponse" or
     * "WithResponseAsync" after it.
     */
    public MemberName method(Operation operation) {
        return method(operation.key());
    }

    /**
     * The name of a further method: the operation's with this suffix, and with a number if an operation has that name. The
     * endings that {@link #method} lists are free after it too.
     */
    public MemberName furtherMethod(Operation operation, String suffix) {
        return leftOver(tagOf(operation.key()), method(operation).plain() + suffix);
    }

    /** The same for a method of the client itself. */
    public MemberName furtherMethod(Tag tag, String wanted) {
        return leftOver(tag(tag), wanted);
    }

    private MemberName leftOver(String stem, String wanted) {
        return MemberName.of(Objects.requireNonNull(takenByTag.get(stem)).peek(wanted));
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

    public MemberName method(String operationKey) {
        return Objects.requireNonNull(methods.get(operationKey));
    }

    /** What the names of an operation's classes begin with. It keeps the tag, as models of all tags share a package. */
    public String classStem(String operationKey) {
        return Objects.requireNonNull(classStems.get(operationKey));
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
        List<Operation> operations = tag.operations().stream()
                .sorted(Comparator.comparing(Operation::key))
                .toList();
        Map<String, String> full = grant(operations, this::wishFor);
        Map<String, String> names = edition.dropsTagFromMethods() && !tag.ofWebhooks()
                ? grant(operations, each -> wishWithoutTag(each, Objects.requireNonNull(full.get(each.key()))))
                : full;
        for (Operation operation : tag.operationsWithVariants()) {
            MemberName name = MemberName.of(Objects.requireNonNull(names.get(operation.key())));
            methods.put(
                    operation.key(),
                    hidesStatic(name, operation)
                            ? new MemberName(name.plain(), name.scala(), name.plain() + "_")
                            : name);
            tagsByOperation.put(operation.key(), stem);
        }
        // A tag may have the stem of the webhooks, and then the two share their names.
        takenByTag.computeIfAbsent(stem, unused -> methodNamespace()).reserve(names.values());
        full.forEach((key, name) -> classStems.put(key, Words.capitalized(name)));
    }

    /** Names by key. Variants come later, and streams last, so that they take no name from an older kind of method. */
    private Map<String, String> grant(List<Operation> operations, Function<Operation, Namespace.Wish> wishes) {
        Namespace namespace = methodNamespace();
        Map<String, String> names = new HashMap<>();
        Map<Boolean, List<Operation>> variants = operations.stream()
                .flatMap(each -> each.variants().stream())
                .collect(Collectors.partitioningBy(Operation::setsStreamFlag));
        for (List<Operation> round : List.of(operations, variants.get(false), variants.get(true))) {
            List<String> granted = namespace.grant(round.stream()
                    .map(each -> each.variant() == null
                            ? wishes.apply(each)
                            : wishForVariant(each, Objects.requireNonNull(names.get(each.route()))))
                    .toList());
            for (int i = 0; i < granted.size(); i++) {
                names.put(round.get(i).key(), granted.get(i));
            }
        }
        return names;
    }

    private static Namespace methodNamespace() {
        // Released names depend on this list, so a new kind of method must take a name that is left, and not join it.
        Namespace namespace = new Namespace(name -> {
            String key = name.toLowerCase(Locale.ROOT);
            return List.of(key, key + "async", key + "withresponse", key + "withresponseasync");
        });
        return namespace.reserve(ReservedNames.OF_OBJECTS).reserve(ReservedNames.OF_APIS);
    }

    private Namespace.Wish wishForVariant(Operation variant, String baseName) {
        String words = Objects.requireNonNull(variant.variant()).words();
        Optional<String> mapped = mappings.get("operation:" + variant.key());
        String name = mapped.orElseGet(() -> baseName + Words.typeName(words, "", 60));
        return new Namespace.Wish(mapped.isPresent() ? 0 : 1, variant.key(), name, List::of);
    }

    /** A name without its tag loses any collision, since it can fall back on the full name. */
    private Namespace.Wish wishWithoutTag(Operation operation, String full) {
        String tag = Words.typeName(operation.tag(), "Tag", 80);
        boolean repeatsTag = !operation.id().isBlank()
                && !operation.tags().isEmpty()
                && mappings.operation(operation).isEmpty()
                && full.length() > tag.length()
                && full.regionMatches(true, 0, tag, 0, tag.length())
                && Character.isUpperCase(full.charAt(tag.length()));
        if (!repeatsTag) {
            return new Namespace.Wish(0, full, full, List::of);
        }
        // NestJS writes UsersController_findAll for the tag Users.
        String rest = full.substring(tag.length());
        String name = operation.id().contains("Controller_") ? rest.replaceFirst("^Controller(?=[A-Z])", "") : rest;
        return new Namespace.Wish(1, full, Words.memberName(name), () -> List.of(full));
    }

    /** Whether it would clash with a static method in Java. It need not if no factory has parameters like its own. */
    private boolean hidesStatic(MemberName name, Operation operation) {
        if (!ReservedNames.OF_JAVA_APIS.contains(name.plain())) {
            return false;
        }
        List<Argument> required =
                operation.signature().stream().filter(Argument::required).toList();
        boolean isDistinct = required.size() > 1
                || (required.size() == 1 && api.resolve(required.get(0).type()) instanceof Type.Ref);
        return !(edition.dropsTagFromMethods() && isDistinct);
    }

    private Namespace.Wish wishFor(Operation operation) {
        Optional<String> mapped = mappings.operation(operation);
        String method = operation.method().toLowerCase(Locale.ROOT);
        String source = operation.id().isBlank()
                ? method + " " + Placeholders.PATTERN.matcher(operation.path()).replaceAll(" by $1 ")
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
