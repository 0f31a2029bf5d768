package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Notation;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import dev.scalaapi.processor.settings.Edition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the class of each scalar, by the user's {@code typeMappings} where one applies. */
public final class TypeMappings {
    private static final String NAME = "[A-Za-z_]\\w*(?:\\.[A-Za-z_]\\w*)+";
    private static final Pattern OWN_CLASS =
            Pattern.compile("(" + NAME + ") +via +(" + NAME + ")\\.([A-Za-z_]\\w*(?:\\(\\))?)");
    private static final List<String> TYPES = List.of("string", "integer", "number", "boolean");

    private final Map<String, ScalarClass> mapped = new HashMap<>();
    private final Map<String, ScalarClass> bySchema = new HashMap<>();
    private final Edition edition;

    /** {@code visibleToJava} tells whether the facades can name a class. */
    public TypeMappings(
            String[] entries, Api api, Edition edition, Predicate<String> visibleToJava, Problems problems) {
        this.edition = edition;
        for (String entry : entries) {
            int equals = entry.lastIndexOf('=');
            String from = entry.substring(0, Math.max(0, equals)).strip();
            String type = from.replaceFirst(":.*", "");
            Consumer<String> fail = why -> problems.error(Location.NONE, "the type mapping \"" + entry + "\" " + why);
            String to = entry.substring(equals + 1).strip();
            if (TYPES.contains(type)) {
                target(to, builtInFor(type, !from.equals(type)), visibleToJava, fail)
                        .ifPresent(chosen -> mapped.put(from, chosen));
            } else if (scalarOf(api.models().get(new ModelId(from))) instanceof Type.Scalar scalar) {
                target(to, builtInFor(scalar.jsonType(), true), visibleToJava, fail)
                        .ifPresent(chosen -> bySchema.put(from, chosen));
            } else {
                List<String> known = new ArrayList<>(TYPES);
                api.models().values().stream()
                        .filter(model -> scalarOf(model) != null)
                        .forEach(model -> known.add(model.id().value()));
                fail.accept(
                        "must begin with string, integer, number or boolean, then \":format\" or not, or with the name"
                                + " of a schema of such a type that is no enum or reference; then \"=\""
                                + Suggestions.didYouMean(type, known));
            }
        }
    }

    private static @Nullable Type scalarOf(@Nullable Model model) {
        return model instanceof AliasModel alias
                        && alias.type().bare() instanceof Type.Scalar scalar
                        && scalar.kind() != ScalarKind.BINARY
                ? scalar
                : null;
    }

    /** The API with a mark on the scalar of each schema that is mapped by name, since renderers look through aliases. */
    public Api marking(Api api) {
        if (bySchema.isEmpty()) {
            return api;
        }
        Map<ModelId, Model> models = new LinkedHashMap<>(api.models());
        models.replaceAll((id, model) -> model instanceof AliasModel alias && bySchema.containsKey(id.value())
                ? new AliasModel(id, alias.origin(), alias.meta(), marked(alias.type(), id.value()), alias.distinct())
                : model);
        return api.withModels(Collections.unmodifiableMap(models));
    }

    private static Type marked(Type type, String schema) {
        if (type instanceof Type.Constrained constrained) {
            return new Type.Constrained(marked(constrained.value(), schema), constrained.constraints());
        }
        return type instanceof Type.Scalar scalar
                ? new Type.Scalar(scalar.kind(), scalar.format(), scalar.notation(), schema)
                : type;
    }

    /** Whether an entry of {@code typeMappings} maps to a class of the user's. */
    public static boolean namesOwnClass(String entry) {
        return OWN_CLASS.matcher(entry).find();
    }

    public ScalarClass of(Type.Scalar scalar) {
        ScalarClass named = bySchema.get(scalar.mappedSchema());
        if (named != null) {
            return named.writing(scalar);
        }
        ScalarClass own = defaultOf(scalar);
        if (mapped.isEmpty() || scalar.kind() == ScalarKind.BINARY) {
            return own;
        }
        ScalarClass chosen = mapped.get(scalar.jsonType() + ":" + scalar.format());
        // A mapping of a whole type spares dates and the like, and integers that need all their digits.
        boolean special = own.kind() == ScalarKind.BIG_INTEGER
                || (own.kind() != ScalarKind.STRING && scalar.jsonType().equals("string"));
        if (chosen == null && !special) {
            chosen = mapped.get(scalar.jsonType());
        }
        return chosen == null ? own : chosen.writing(scalar);
    }

    private ScalarClass defaultOf(Type.Scalar scalar) {
        Notation notation = scalar.notation();
        if (notation == Notation.PLAIN) {
            return ScalarClass.of(scalar.kind());
        } else if (scalar.kind() != ScalarKind.STRING) {
            return ScalarClass.of(scalar.kind()).writing(scalar);
        } else if (!edition.typesStringFormats() || notation.quotedKind().isPresent()) {
            return ScalarClass.checkedText(notation);
        }
        return notation == Notation.TIME ? ScalarClass.TIME : ScalarClass.DURATION.writing(scalar);
    }

    /** The classes that a JSON type can be mapped to. Only a string with a format can be a number. */
    private static List<ScalarClass> builtInFor(String type, boolean hasFormat) {
        List<ScalarClass> classes = new ArrayList<>(type.equals("string") ? ScalarClass.OF_TEXTS : List.of());
        for (ScalarKind kind : ScalarKind.values()) {
            boolean quoted =
                    hasFormat && type.equals("string") && ScalarClass.of(kind).isNumber();
            if (quoted || (kind.jsonType().equals(type) && kind != ScalarKind.BINARY)) {
                classes.add(ScalarClass.of(kind));
            }
        }
        return classes;
    }

    private static Optional<ScalarClass> target(
            String to, List<ScalarClass> offered, Predicate<String> visibleToJava, Consumer<String> fail) {
        Matcher own = OWN_CLASS.matcher(to);
        if (own.matches()) {
            if (!visibleToJava.test(own.group(1))) {
                fail.accept(
                        "names a class that javac cannot find. The facades name it too, so write it in Java, take it from"
                                + " a dependency, or set javaFacades = false");
            }
            return Optional.of(new ScalarClass(null, own.group(1), own.group(1), own.group(2), own.group(3)));
        }
        Map<String, ScalarClass> builtIn = new TreeMap<>();
        for (ScalarClass known : offered) {
            if (to.equals(known.scala()) || to.equals(known.java())) {
                return Optional.of(known);
            }
            builtIn.put(known.scala().replaceFirst(".*\\.", ""), known);
        }
        if (!builtIn.containsKey(to)) {
            fail.accept("must map to one of " + String.join(", ", builtIn.keySet())
                    + ", or to \"com.acme.YourClass via com.acme.YourCodecs.member\""
                    + Suggestions.didYouMean(to, builtIn.keySet()));
        }
        return Optional.ofNullable(builtIn.get(to));
    }
}
