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
    /** How many objects may be between the body and the list. */
    private static final int DEEPEST = 2;

    /** What a thing has, and a page of things has not. */
    private static final Set<String> IDENTITY = Vocabulary.setOf("id uuid sha name title createdat created");

    private final Operation operation;

    ItemLists(Operation operation) {
        this.operation = operation;
    }

    /** Empty if there is none, or if it is not plain which. */
    Optional<Field> in(Field body) {
        return body.item() != null ? Optional.of(body) : within(body);
    }

    /** Whether this may be a mere property of the one thing that the path names. */
    boolean mayBelongToThing(Field list) {
        return endsInParameter() && !list.path().isEmpty() && !isGeneral(list) && !isNamed(list);
    }

    private Optional<Field> within(Field holder) {
        if (holder.plainObject() == null) {
            return Optional.empty();
        }
        List<Field> children = holder.children();
        List<Field> lists = only(children, each -> each.item() != null);
        boolean isThing = has(children, each -> IDENTITY.contains(each.key()));
        List<Field> general = only(lists, ItemLists::isGeneral);
        if (!general.isEmpty()) {
            boolean hasRival = has(
                    lists,
                    list -> !isGeneral(list) && !Vocabulary.isAside(list.key()) && isNamed(list) && holdsObjects(list));
            return choose(general)
                    .or(() -> single(only(general, ItemLists::holdsObjects)))
                    .filter(list -> isNamed(list) || !(hasRival || (isThing && endsInParameter())));
        }
        Optional<Field> named = single(only(lists, this::isNamed));
        if (named.isPresent() || isThing || holder.path().size() == DEEPEST) {
            return named;
        }
        List<Field> objects = only(children, each -> each.plainObject() != null);
        return inOneOf(only(objects, each -> Vocabulary.WRAPPERS.contains(each.key())))
                .or(() -> whatIsLeft(children, lists, objects));
    }

    /** No name says that it is the list, so there must be nothing else that could be. */
    private Optional<Field> whatIsLeft(List<Field> children, List<Field> lists, List<Field> objects) {
        boolean hasErrors = has(children, each -> each.key().equals("errors"));
        List<Field> left = only(
                lists,
                list -> !Vocabulary.isAside(list.key())
                        && !(hasErrors && list.key().equals("messages")));
        if (!left.isEmpty()) {
            boolean hasOtherData =
                    has(children, each -> isGeneral(each) && (each.mayBe(Sort.OBJECT) || each.mayBe(Sort.LIST)));
            return hasOtherData ? Optional.empty() : choose(left);
        }
        List<Field> parts =
                only(objects, each -> !Vocabulary.tellsOfPage(each.key()) && !Vocabulary.isAside(each.key()));
        List<Field> wrappers = parts.isEmpty() ? objects : parts;
        return inOneOf(wrappers.size() > 1 ? only(wrappers, this::isNamed) : wrappers);
    }

    private Optional<Field> inOneOf(List<Field> wrappers) {
        List<Field> found = new ArrayList<>();
        for (Field wrapper : wrappers) {
            within(wrapper).ifPresent(found::add);
        }
        return single(found);
    }

    private Optional<Field> choose(List<Field> lists) {
        return single(lists)
                .or(() -> single(only(lists, this::isNamed)))
                .or(() -> single(
                        only(lists, list -> Vocabulary.key(operation.id()).contains(list.key()))));
    }

    private static boolean isGeneral(Field list) {
        return Vocabulary.ITEMS.contains(list.key());
    }

    /** Whether the path or the id ends in its name, as /pets and listPets do in that of {@code pets}. */
    private boolean isNamed(Field field) {
        String key = field.key();
        return key.length() > 2
                && (Vocabulary.key(operation.id()).endsWith(key)
                        || (!endsInParameter()
                                && Vocabulary.key(operation.path().replace(".json", ""))
                                        .endsWith(key)));
    }

    private static boolean holdsObjects(Field list) {
        Type item = list.item();
        return item != null && Field.body(list.api(), item, list.meta()).mayBe(Sort.OBJECT);
    }

    private boolean endsInParameter() {
        return operation.path().endsWith("}") || operation.path().endsWith("}/");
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

    private static boolean has(List<Field> fields, Predicate<Field> test) {
        return !only(fields, test).isEmpty();
    }

    private static Optional<Field> single(List<Field> fields) {
        return fields.size() == 1 ? Optional.of(fields.get(0)) : Optional.empty();
    }
}
