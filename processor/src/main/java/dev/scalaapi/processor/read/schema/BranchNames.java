package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a word for each branch of a union. It comes from the branch itself, so that reordering renames none. */
final class BranchNames {
    private static final int LONGEST_TITLE = 48;
    private static final Set<String> JSON_TYPES = Set.of("string", "integer", "number", "boolean", "array", "object");

    private final TypeResolver types;
    private final FlatSchema schema;
    private final List<FlatSchema> options;
    private int unnamedObjects;

    BranchNames(TypeResolver types, FlatSchema schema, List<FlatSchema> options) {
        this.types = types;
        this.schema = schema;
        this.options = options;
    }

    /** {@code tags} are those of each option. */
    List<String> of(List<List<String>> tags) {
        List<Deque<String>> offers = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            FlatSchema option = options.get(i);
            offers.add(new ArrayDeque<>(
                    types.edition.hasEasyUnions() ? wordsFor(option, tags.get(i)) : firstWordFor(option, tags.get(i))));
        }
        passOverShared(offers);
        List<String> names = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            FlatSchema option = options.get(i);
            names.add(
                    offers.get(i).isEmpty()
                            ? describe(option, alone(option), 0)
                            : offers.get(i).getFirst());
        }
        return names;
    }

    /** A word that several branches have tells none of them, so each takes its next if it has one. */
    private static void passOverShared(List<Deque<String>> offers) {
        for (boolean moved = true; moved; ) {
            Map<String, List<Deque<String>>> byWord = offers.stream()
                    .filter(words -> !words.isEmpty())
                    .collect(Collectors.groupingBy(words -> letters(words.getFirst())));
            List<Deque<String>> yielding = byWord.values().stream()
                    .filter(rivals -> rivals.size() > 1)
                    .flatMap(List::stream)
                    .filter(words -> words.size() > 1)
                    .toList();
            yielding.forEach(Deque::removeFirst);
            moved = !yielding.isEmpty();
        }
    }

    private static String letters(String word) {
        String letters = word.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return letters.isEmpty() ? word : letters;
    }

    /** The branch without what stands beside the choice. */
    private FlatSchema alone(FlatSchema option) {
        return option.onlyType() != null && Nodes.same(option.anchor(), schema.anchor())
                ? option
                : types.flatten(option.anchor());
    }

    private static String titleOf(FlatSchema alone) {
        return alone.onlyType() != null ? "" : Nodes.textOf(FlatSchema.lastIn(alone.own(), "title"));
    }

    private static boolean isTelling(String title) {
        return !title.isEmpty() && title.length() <= LONGEST_TITLE && !JSON_TYPES.contains(letters(title));
    }

    /** What the closed editions take: the first word that there is, if any. */
    private List<String> firstWordFor(FlatSchema option, List<String> tags) {
        FlatSchema alone = alone(option);
        String title = titleOf(alone);
        if (!alone.targets().isEmpty() && (title.isEmpty() || alone.anchor().get("$ref") != null)) {
            return List.of(types.declarations.wordFor(alone.targets().get(0)));
        } else if (!title.isEmpty() && title.length() <= LONGEST_TITLE) {
            return List.of(title);
        }
        return tags.size() == 1 ? tags : List.of();
    }

    /** All the words that the spec offers, the best first. */
    private List<String> wordsFor(FlatSchema option, List<String> tags) {
        FlatSchema alone = alone(option);
        Optional<String> target = alone.targets().stream().findFirst().map(types.declarations::wordFor);
        String title = titleOf(alone);
        boolean isReference = target.isPresent()
                && types.plainReferences.coveringTarget(alone).isPresent();
        if (isReference && (title.isEmpty() || alone.anchor().get("$ref") != null)) {
            return List.of(target.orElseThrow());
        }
        List<String> words = new ArrayList<>();
        if (isTelling(title)) {
            words.add(title);
        }
        if (tags.size() == 1) {
            words.add(tags.get(0));
        }
        if (types.shapes.kind(option) != SchemaKind.OBJECT) {
            target.ifPresent(words::add);
            words.add(describe(option, alone, 0));
            if (!option.text("format").isEmpty()) {
                words.add(option.text("format"));
            }
            return words;
        }
        words.addAll(fixedValuesOf(option, alone));
        target.ifPresent(words::add);
        // Optional properties come and go between versions of a spec, so only a required one gives a name.
        if (alone.required().size() == 1
                || options.stream().filter(this::isInlineObject).count() > 1) {
            alone.required().keySet().stream()
                    .filter(key -> options.stream()
                                    .filter(other -> alone(other).required().containsKey(key))
                                    .count()
                            == 1)
                    .findFirst()
                    .ifPresent(words::add);
        }
        return words;
    }

    private boolean isInlineObject(FlatSchema option) {
        return types.shapes.kind(option) == SchemaKind.OBJECT
                && alone(option).targets().isEmpty();
    }

    /** The words that required properties of the branch's own must be, as in a tag that not every branch has. */
    private List<String> fixedValuesOf(FlatSchema option, FlatSchema alone) {
        List<String> words = new ArrayList<>();
        for (Node part : alone.own()) {
            Nodes.members(part, "properties").forEach((name, property) -> {
                List<EnumModel.Constant> listed = types.shapes.constants(types.flatten(property));
                if (option.required().containsKey(name)
                        && listed.size() == 1
                        && listed.get(0).value() instanceof Node.Text) {
                    words.add(Nodes.textOf(listed.get(0).value()));
                }
            });
        }
        return words;
    }

    private String describe(FlatSchema option, FlatSchema alone, int depth) {
        return switch (types.shapes.kind(option)) {
            case SCALAR -> describeScalar(option);
            case ENUM -> {
                List<EnumModel.Constant> constants = types.shapes.constants(option);
                yield constants.size() == 1
                        ? Nodes.textOf(constants.get(0).value())
                        : "known " + describeScalar(option);
            }
            case LIST -> describeItem(option.last("items"), depth) + " list";
            case MAP -> describeItem(option.last("additionalProperties"), depth) + " map";
            case OBJECT -> {
                if (types.edition.hasStableBranchNames()) {
                    // Properties come and go between versions of a spec, so the branch is named by its position.
                    yield ++unnamedObjects == 1 ? "fields" : "fields " + unnamedObjects;
                }
                Set<String> names = alone.required().isEmpty()
                        ? alone.properties().keySet()
                        : alone.required().keySet();
                yield names.isEmpty()
                        ? "other"
                        : "with " + names.stream().sorted().limit(2).collect(Collectors.joining(" and "));
            }
            case UNION -> "choice";
            case ANY, ANY_OBJECT -> "json";
        };
    }

    private String describeItem(@Nullable Node item, int depth) {
        if (item == null || depth > 2) {
            return "json";
        }
        FlatSchema held = types.flatten(item);
        if (!held.targets().isEmpty()) {
            return types.declarations.wordFor(held.targets().get(0));
        }
        if (types.edition.hasEasyUnions() && isTelling(titleOf(held))) {
            return titleOf(held);
        }
        return types.shapes.kind(held) == SchemaKind.OBJECT ? "object" : describe(held, held, depth + 1);
    }

    /** Not "string" or "boolean": a case of that name would hide the type of its own value. */
    private String describeScalar(FlatSchema option) {
        String type = types.shapes.types(option).get(0);
        return switch (ScalarKinds.of(option, type)) {
            case STRING -> "text";
            case BOOLEAN -> "bool";
            case INT32, INT64, BIG_INTEGER, FLOAT, DOUBLE, DECIMAL -> type;
            case BINARY -> "file";
            case BYTES -> "base64";
            default -> option.text("format");
        };
    }
}
