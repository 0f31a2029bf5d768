package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.paging.Field.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Tells which list of a body holds the items. */
final class ItemLists {
    private static final int DEEPEST = 2;

    /** What a thing has, and a page of things has not. */
    private static final Set<String> IDENTITY = Vocabulary.setOf("id uuid sha name title createdat created");

    private ItemLists() {}

    /** Empty if there is none, or if it is not plain which. */
    static Optional<Field> find(Operation operation, Field body) {
        return body.item() != null ? Optional.of(body) : within(operation, body, DEEPEST);
    }

    private static Optional<Field> within(Operation operation, Field holder, int depth) {
        if (holder.plainObject() == null) {
            return Optional.empty();
        }
        List<Field> children = holder.children();
        List<Field> lists = new ArrayList<>();
        List<Field> objects = new ArrayList<>();
        boolean isThing = false;
        boolean hasErrors = false;
        for (Field child : children) {
            isThing |= IDENTITY.contains(child.key());
            hasErrors |= child.key().equals("errors");
            if (child.item() != null) {
                lists.add(child);
            } else if (child.plainObject() != null) {
                objects.add(child);
            }
        }
        if (lists.isEmpty() && (isThing || objects.isEmpty())) {
            return Optional.empty();
        }
        List<Field> general = only(lists, list -> Vocabulary.ITEMS.contains(list.key()));
        if (!general.isEmpty()) {
            return isThing && !isNamedBy(operation, general.get(0)) && endsInParameter(operation)
                    ? Optional.empty()
                    : best(operation, general);
        }
        List<Field> named = only(lists, list -> isNamedBy(operation, list));
        if (named.size() == 1) {
            return Optional.of(named.get(0));
        }
        if (isThing) {
            return Optional.empty();
        }
        if (depth > 0) {
            List<Field> inner =
                    inner(operation, only(objects, each -> Vocabulary.WRAPPERS.contains(each.key())), depth);
            if (inner.size() == 1) {
                return Optional.of(inner.get(0));
            }
        }
        // Beside errors, messages are more of the same.
        boolean skipsMessages = hasErrors;
        lists.removeIf(list -> Vocabulary.ASIDES.contains(list.key())
                || (skipsMessages && list.key().equals("messages")));
        if (!lists.isEmpty()) {
            // Where the data is no list, a list beside it is not the data.
            boolean hasData = children.stream()
                    .anyMatch(each -> Vocabulary.ITEMS.contains(each.key())
                            && (each.mayBe(Sort.OBJECT) || each.mayBe(Sort.LIST)));
            return hasData ? Optional.empty() : best(operation, lists);
        }
        List<Field> parts =
                only(objects, each -> !Vocabulary.tellsOfPage(each.key()) && !Vocabulary.ASIDES.contains(each.key()));
        List<Field> wrappers = parts.isEmpty() ? objects : parts;
        if (depth == 0 || wrappers.size() > 1) {
            wrappers = depth == 0 ? List.of() : only(wrappers, each -> isNamedBy(operation, each));
        }
        return single(inner(operation, wrappers, depth));
    }

    private static List<Field> inner(Operation operation, List<Field> wrappers, int depth) {
        List<Field> found = new ArrayList<>();
        for (Field wrapper : wrappers) {
            within(operation, wrapper, depth - 1).ifPresent(found::add);
        }
        return found;
    }

    private static Optional<Field> best(Operation operation, List<Field> lists) {
        return single(lists)
                .or(() -> single(only(lists, list -> isNamedBy(operation, list))))
                .or(() -> single(only(lists, ItemLists::holdsObjects)));
    }

    private static boolean holdsObjects(Field list) {
        Type item = list.item();
        return item != null && Field.body(list.api(), item, list.meta()).mayBe(Sort.OBJECT);
    }

    private static boolean endsInParameter(Operation operation) {
        return operation.path().endsWith("}") || operation.path().endsWith("}/");
    }

    /** Whether the path or the id ends in the list's name, as /pets and listPets do in that of {@code pets}. */
    private static boolean isNamedBy(Operation operation, Field list) {
        String key = list.key();
        return key.length() > 2
                && (Vocabulary.key(operation.id()).endsWith(key)
                        || (!endsInParameter(operation)
                                && Vocabulary.key(operation.path().replace(".json", ""))
                                        .endsWith(key)));
    }

    private static List<Field> only(List<Field> fields, Predicate<Field> test) {
        List<Field> kept = new ArrayList<>();
        for (Field field : fields) {
            if (test.test(field)) {
                kept.add(field);
            }
        }
        return kept;
    }

    private static Optional<Field> single(List<Field> fields) {
        return fields.size() == 1 ? Optional.of(fields.get(0)) : Optional.empty();
    }
}
