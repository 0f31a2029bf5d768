package dev.scalaapi.processor.select;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.Webhook;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import dev.scalaapi.processor.settings.Edition;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The named tags, operations and models of an API, with exactly the models that they need. The three add up.
 *
 * @param operations ids, or a method and path such as {@code GET /pets}; {@code *} is all of them, with the webhooks and
 *     callbacks
 * @param models names of declared schemas; {@code *} is all of them
 * @param isImplied whether {@code lenient} selects, and not the user
 */
public record Selection(List<String> tags, List<String> operations, List<String> models, boolean isImplied) {
    private static final String ALL = "*";
    private static final int MOST_LISTED = 20;

    public Selection(List<String> tags, List<String> operations, List<String> models) {
        this(tags, operations, models, false);
    }

    public static Selection of(GenerateScalaApi annotation) {
        Selection named = new Selection(
                List.of(annotation.tags()), List.of(annotation.operations()), List.of(annotation.models()));
        return named.isEmpty() && annotation.lenient() && Edition.of(annotation).hasThoroughLenience()
                ? new Selection(List.of(), List.of(ALL), List.of(), true)
                : named;
    }

    /** Whether nothing is named, so that all is generated. */
    public boolean isEmpty() {
        return tags.isEmpty() && operations.isEmpty() && models.isEmpty();
    }

    public Api apply(Api api, Problems problems) {
        // A spec without operations is there for its models.
        if (isEmpty() || (isImplied && api.allOperations().isEmpty())) {
            return api;
        }
        List<Operation> all = api.allOperations();
        check(
                "tags",
                tags,
                Stream.concat(
                        all.stream().flatMap(Selection::tagsOf),
                        api.tags().stream().flatMap(tag -> tag.ancestors().stream())),
                problems);
        check("operations", withoutAll(operations), all.stream().flatMap(Selection::namesOf), problems);
        check("models", withoutAll(models), api.models().values().stream().flatMap(Selection::declaredName), problems);
        // An operation whose id is "*" can still be selected alone.
        boolean wantsAll = operations.contains(ALL)
                && all.stream().noneMatch(each -> each.id().equals(ALL));
        return keep(api, operation -> wantsAll || wants(operation));
    }

    /** Every operation, and the models that they need. */
    static Api allOperationsOf(Api api) {
        return new Selection(List.of(), List.of(), List.of()).keep(api, operation -> true);
    }

    private Api keep(Api api, Predicate<Operation> wanted) {
        List<Tag> kept = api.tags().stream()
                .map(tag -> tag.ancestors().stream().anyMatch(tags::contains)
                        ? tag
                        : tag.withOperations(
                                tag.operations().stream().filter(wanted).toList()))
                .filter(tag -> !tag.operations().isEmpty())
                .toList();
        List<Operation> chosen =
                kept.stream().flatMap(tag -> tag.operations().stream()).toList();
        Set<String> keys = chosen.stream().map(Operation::key).collect(Collectors.toSet());
        List<Webhook> webhooks = api.webhooks().stream()
                .filter(each -> wanted.test(each.operation())
                        || each.triggers().stream().anyMatch(keys::contains))
                .toList();
        return new Api(
                api.title(),
                api.version(),
                api.meta(),
                api.servers(),
                api.securitySchemes(),
                needed(api, Stream.concat(chosen.stream(), webhooks.stream().map(Webhook::operation))),
                kept,
                api.secondaryModels(),
                webhooks);
    }

    private boolean wants(Operation operation) {
        return tagsOf(operation).anyMatch(tags::contains) || namesOf(operation).anyMatch(operations::contains);
    }

    private Map<ModelId, Model> needed(Api api, Stream<Operation> kept) {
        Deque<ModelId> pending = new ArrayDeque<>();
        Consumer<Type> need = type -> type.neededModels().forEach(pending::add);
        kept.forEach(operation -> operation.types().forEach(need));
        api.models().values().stream()
                .filter(model -> declaredName(model).anyMatch(name -> models.contains(ALL) || models.contains(name)))
                .forEach(model -> pending.add(model.id()));
        Map<ModelId, Model> needed = new TreeMap<>();
        while (!pending.isEmpty()) {
            Model model = api.model(pending.remove());
            if (needed.put(model.id(), model) == null) {
                model.types().forEach(need);
                if (model.origin() instanceof Origin.Nested nested) {
                    pending.add(nested.owner());
                }
            }
        }
        return Collections.unmodifiableMap(needed);
    }

    private static List<String> withoutAll(List<String> names) {
        return names.stream().filter(name -> !name.equals(ALL)).toList();
    }

    private static void check(String element, List<String> wanted, Stream<String> present, Problems problems) {
        Set<String> known = present.collect(Collectors.toCollection(TreeSet::new));
        for (String name : wanted) {
            if (!known.contains(name)) {
                String hint = Suggestions.didYouMean(name, known);
                if (hint.isEmpty() && !known.isEmpty() && known.size() <= MOST_LISTED) {
                    hint = "; it has " + String.join(", ", known);
                }
                problems.error(Location.NONE, element + " names \"" + name + "\", which the spec does not have" + hint);
            }
        }
    }

    private static Stream<String> tagsOf(Operation operation) {
        return Stream.concat(Stream.of(operation.tag()), operation.tags().stream());
    }

    private static Stream<String> namesOf(Operation operation) {
        return Stream.of(operation.id(), operation.key()).filter(name -> !name.isEmpty());
    }

    private static Stream<String> declaredName(Model model) {
        return model.origin() instanceof Origin.Declared declared ? Stream.of(declared.name()) : Stream.empty();
    }
}
