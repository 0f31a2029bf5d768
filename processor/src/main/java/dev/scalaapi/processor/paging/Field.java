package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value in a request or a response, with what the spec says of it.
 *
 * @param path the properties that lead to it from the body or the parameter
 * @param key its name, as the {@link Vocabulary} has it
 * @param parent the key of what holds it, or empty. That of {@code page[after]} is "page"
 */
record Field(
        Api api,
        List<String> path,
        String key,
        String parent,
        Type type,
        Meta meta,
        @Nullable Node defaultValue) {
    private static final int DEEPEST_UNION = 3;
    private static final Set<String> INTEGER_FORMATS = Vocabulary.setOf("int32 int64 uint32 uint64");
    private static final Set<String> SHORT_WORDS = Vocabulary.setOf("per is has max min num end top");

    /** What a value may be. */
    enum Sort {
        TEXT,
        NUMBER,
        BOOLEAN,
        TIME,
        CHOICE,
        LIST,
        OBJECT,
        ANY
    }

    static Field body(Api api, Type type, Meta meta) {
        return new Field(api, List.of(), "", "", type, meta, null);
    }

    static Field parameter(Api api, String name, Type type, Meta meta, @Nullable Node defaultValue) {
        return named(api, List.of(), name, "", type, meta, defaultValue);
    }

    /** Its key is without the prefixes that headers have, as in X-Pagination-Total or X-Abc-Total. */
    static Field header(Api api, String name, Type type, Meta meta, @Nullable Node defaultValue) {
        String rest = name.toLowerCase(Locale.ROOT);
        for (int dash = rest.indexOf('-'); dash > 0; dash = rest.indexOf('-')) {
            String word = rest.substring(0, dash);
            if (word.length() > 3 ? !word.startsWith("pagin") : SHORT_WORDS.contains(word)) {
                break;
            }
            rest = rest.substring(dash + 1);
        }
        return new Field(api, List.of(), Vocabulary.key(rest), "", type, meta, defaultValue);
    }

    private static Field named(
            Api api, List<String> path, String name, String holder, Type type, Meta meta, @Nullable Node preset) {
        int split = Math.max(Math.max(name.lastIndexOf('.'), name.lastIndexOf(':')), name.lastIndexOf('['));
        String parent = split > 0 ? Vocabulary.key(name.substring(0, split)) : holder;
        String key = Vocabulary.key(name.substring(split + 1));
        boolean needsParent = key.equals("token") || key.equals("key") || key.equals("number") || key.equals("size");
        return new Field(
                api,
                path,
                needsParent && Vocabulary.isAboutPages(parent) ? "page" + key : key,
                parent,
                type,
                meta,
                preset);
    }

    Field child(Property property) {
        List<String> longer = new ArrayList<>(path);
        longer.add(property.name());
        return named(
                api,
                List.copyOf(longer),
                property.name(),
                key,
                property.type(),
                property.meta(),
                property.defaultValue());
    }

    /** As the spec spells it; empty for a whole body or parameter. */
    String name() {
        return path.isEmpty() ? "" : path.get(path.size() - 1);
    }

    /** Its model, if that is an object without subtypes. */
    @Nullable
    ObjectModel plainObject() {
        return modelOf(type) instanceof ObjectModel object && object.family() == null ? object : null;
    }

    /** The type of its items, if it is a list. */
    @Nullable
    Type item() {
        return api.resolve(type) instanceof Type.ListOf list ? list.item() : null;
    }

    /** Its properties, or those of all its branches. */
    List<Field> children() {
        List<Field> children = new ArrayList<>();
        for (Type each : alternatives()) {
            if (modelOf(each) instanceof ObjectModel object) {
                for (Property property : object.properties()) {
                    children.add(child(property));
                }
            }
        }
        return children;
    }

    Optional<Field> child(String wantedKey) {
        return children().stream().filter(each -> each.key.equals(wantedKey)).findFirst();
    }

    /** Its type, or those of its branches, each resolved. */
    List<Type> alternatives() {
        List<Type> all = new ArrayList<>();
        addAlternatives(type, DEEPEST_UNION, all);
        return all;
    }

    private void addAlternatives(Type of, int depth, List<Type> all) {
        if (depth > 0 && modelOf(of) instanceof UnionModel union) {
            for (Type branch : union.types()) {
                addAlternatives(branch, depth - 1, all);
            }
        } else {
            all.add(api.resolve(of));
        }
    }

    private @Nullable Model modelOf(Type of) {
        return api.resolve(of) instanceof Type.Ref ref ? api.model(ref.id()) : null;
    }

    Set<Sort> sorts() {
        Set<Sort> sorts = EnumSet.noneOf(Sort.class);
        for (Type each : alternatives()) {
            if (each instanceof Type.Scalar scalar) {
                sorts.add(sortOf(scalar));
            } else if (each instanceof Type.FreeForm free && !free.objectOnly()) {
                sorts.add(Sort.ANY);
            } else if (each instanceof Type.ListOf) {
                sorts.add(Sort.LIST);
            } else {
                sorts.add(modelOf(each) instanceof EnumModel ? Sort.CHOICE : Sort.OBJECT);
            }
        }
        return sorts;
    }

    private static Sort sortOf(Type.Scalar scalar) {
        return switch (scalar.kind()) {
            case BOOLEAN -> Sort.BOOLEAN;
            case INT32, INT64, BIG_INTEGER, FLOAT, DOUBLE, DECIMAL -> Sort.NUMBER;
            case DATE, DATE_TIME, TIMESTAMP, LOCAL_TIME, LOCAL_DATE_TIME -> Sort.TIME;
            // Only the newest edition makes a number of an integer in a string.
            case STRING -> INTEGER_FORMATS.contains(scalar.format()) ? Sort.NUMBER : Sort.TEXT;
            case UUID, BYTES, BINARY -> Sort.TEXT;
        };
    }

    boolean is(Sort sort) {
        return sorts().equals(Set.of(sort));
    }

    boolean mayBe(Sort sort) {
        Set<Sort> sorts = sorts();
        return sorts.contains(sort) || sorts.contains(Sort.ANY);
    }

    /** Whether this parameter has room for that value. Digits in a text are not counted on. */
    boolean takes(Field value) {
        if (value.is(Sort.BOOLEAN) || is(Sort.BOOLEAN) || is(Sort.CHOICE)) {
            return false;
        }
        return api.resolve(type).equals(api.resolve(value.type))
                || (mayBe(Sort.TEXT) && (value.mayBe(Sort.TEXT) || value.mayBe(Sort.NUMBER) || value.is(Sort.TIME)))
                || (mayBe(Sort.NUMBER) && value.mayBe(Sort.NUMBER))
                || (is(Sort.TIME) && value.is(Sort.TIME));
    }

    String format() {
        for (Type each : alternatives()) {
            if (each instanceof Type.Scalar scalar && !scalar.format().isEmpty()) {
                return scalar.format();
            }
        }
        return "";
    }

    /** Its description and that of the schema that it names, in lower case and on one line. */
    String description() {
        String text = meta.description();
        if (type.bare() instanceof Type.Ref ref) {
            text += " " + api.model(ref.id()).meta().description();
        }
        return text.toLowerCase(Locale.ROOT).replace('\n', ' ').strip();
    }

    boolean says(Pattern words) {
        return words.matcher(description()).find();
    }

    /** Its first example that is a text, or else empty. */
    String example() {
        List<Node> examples = new ArrayList<>(meta.examples());
        if (type.bare() instanceof Type.Ref ref) {
            examples.addAll(api.model(ref.id()).meta().examples());
        }
        for (Node example : examples) {
            if (example instanceof Node.Text text) {
                return text.value();
            }
        }
        return "";
    }

    /** The least whole number that it may be. */
    Optional<BigDecimal> minimum() {
        Type layer = type;
        while (layer != null) {
            if (layer instanceof Type.Constrained constrained) {
                for (Constraint constraint : constrained.constraints()) {
                    if (constraint instanceof Constraint.Minimum least) {
                        return Optional.of(least.exclusive() ? least.bound().add(BigDecimal.ONE) : least.bound());
                    }
                }
            }
            layer = layer instanceof Type.Ref ref && api.model(ref.id()) instanceof AliasModel alias
                    ? alias.type()
                    : layer.inner().orElse(null);
        }
        return Optional.empty();
    }
}
