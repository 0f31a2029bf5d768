package dev.scalaapi.processor.render.template;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Suggestions;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells jmustache what a name means in a value. */
final class VariableResolver implements Mustache.Collector {
    private static final Object MISSING = Template.NO_FETCHER_FOUND;

    private final Globals globals;
    private final Function<CompiledTemplate.Inclusion, Mustache.Lambda> partials;
    private final Map<String, Set<Class<?>>> searched = new HashMap<>();

    /** The last name that data from the spec lacked. Such data has no fixed shape, so that is no misspelling. */
    private String absentFromSpec = "";

    /** What every template sees beneath its own data. */
    record Globals(Supplier<Map<String, Mustache.Lambda>> lambda, Supplier<?> apiInfo) {}

    VariableResolver(Globals globals, Function<CompiledTemplate.Inclusion, Mustache.Lambda> partials) {
        this.globals = globals;
        this.partials = partials;
    }

    Object globals() {
        return globals;
    }

    static CharSequence format(Object value) {
        if (value instanceof Node node) {
            return node instanceof Node.Text text ? text.value() : node.toJson();
        }
        return value.toString();
    }

    String didYouMean(String name) {
        Set<String> known = new TreeSet<>();
        String last = name.substring(name.lastIndexOf('.') + 1);
        if (name.startsWith("lambda.")) {
            return Suggestions.didYouMean(last, globals.lambda().get().keySet());
        }
        searched.getOrDefault(last, Set.of())
                .forEach(type -> known.addAll(RecordAccessors.of(type).keySet()));
        known.remove(last);
        return Suggestions.didYouMean(last, known);
    }

    @Override
    public @Nullable Iterator<?> toIterator(Object value) {
        if (value instanceof Collection<?> items) {
            return items.iterator();
        } else if (value instanceof Node.Sequence sequence) {
            return sequence.items().stream()
                    .map(VariableResolver::plain)
                    .filter(Objects::nonNull)
                    .iterator();
        }
        boolean empty = value instanceof String text ? text.isEmpty() : value instanceof Map<?, ?> map && map.isEmpty();
        return empty ? Collections.emptyIterator() : null;
    }

    @Override
    public Mustache.@Nullable VariableFetcher createFetcher(Object context, String name) {
        Optional<Mustache.Lambda> partial =
                CompiledTemplate.Inclusion.ofSection(name).map(partials);
        if (partial.isPresent()) {
            return (data, unused) -> partial.get();
        }
        if (context instanceof LayeredData) {
            return (data, unused) -> inLayers((LayeredData) data, name);
        }
        Method accessor = context instanceof Node
                ? null
                : RecordAccessors.of(context.getClass()).get(name);
        if (accessor != null) {
            return (data, unused) -> plain(accessor.invoke(data));
        }
        String[] steps = name.split("\\.", -1);
        if (context instanceof Globals && !RecordAccessors.of(Globals.class).containsKey(steps[0])) {
            return (data, unused) -> absentFromSpec.equals(name) ? null : MISSING;
        }
        if (context instanceof Map
                || context instanceof Node
                || RecordAccessors.of(context.getClass()).containsKey(steps[0])) {
            return (data, unused) -> follow(data, name, steps);
        }
        noteSearch(context, name);
        return null;
    }

    @Override
    public <K, V> Map<K, V> createFetcherCache() {
        return new HashMap<>();
    }

    private @Nullable Object inLayers(LayeredData layers, String name) throws ReflectiveOperationException {
        String[] steps = name.split("\\.", -1);
        for (Record layer : layers.records()) {
            Object value = follow(layer, name, steps);
            if (!isMissing(value)) {
                return value;
            }
        }
        return MISSING;
    }

    private @Nullable Object follow(Object data, String name, String[] steps) throws ReflectiveOperationException {
        Object value = member(data, steps[0]);
        if (isMissing(value) && data instanceof Node) {
            absentFromSpec = name;
        }
        for (int i = 1; i < steps.length && value != null && !isMissing(value); i++) {
            Object member = member(value, steps[i]);
            value = isMissing(member) && (value instanceof Node || steps[i - 1].startsWith("x-")) ? null : member;
        }
        return value;
    }

    private @Nullable Object member(Object data, String name) throws ReflectiveOperationException {
        Map<?, ?> members = data instanceof Node node ? node.members() : data instanceof Map<?, ?> map ? map : null;
        if (members != null) {
            return members.containsKey(name) ? plain(members.get(name)) : name.startsWith("x-") ? null : MISSING;
        }
        Method accessor = RecordAccessors.of(data.getClass()).get(name);
        if (accessor == null) {
            noteSearch(data, name);
            return MISSING;
        }
        return plain(accessor.invoke(data));
    }

    private void noteSearch(Object data, String name) {
        searched.computeIfAbsent(name, unused -> new HashSet<>()).add(data.getClass());
    }

    @SuppressWarnings("ReferenceEquality") // The marker is a string, which data could equal.
    private static boolean isMissing(@Nullable Object value) {
        return value == MISSING;
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        } else if (value instanceof Supplier<?> lazy) {
            return lazy.get();
        } else if (value instanceof Node.Bool bool) {
            return bool.value();
        } else if (value instanceof Node node && !(node instanceof Node.Mapping || node instanceof Node.Sequence)) {
            return node.asText();
        }
        return value;
    }
}
