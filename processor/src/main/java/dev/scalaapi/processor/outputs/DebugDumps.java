package dev.scalaapi.processor.outputs;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.render.template.LayeredData;
import dev.scalaapi.processor.render.template.RecordAccessors;
import dev.scalaapi.processor.settings.ProcessorOption;
import dev.scalaapi.processor.write.OutputFile;
import dev.scalaapi.processor.write.PrettyJson;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What templates see, as JSON files in the folder {@code debug} of the annotated package. */
public final class DebugDumps {
    private static final Map<ProcessorOption, String> FILES = Map.of(
            ProcessorOption.DEBUG_MODELS, "models",
            ProcessorOption.DEBUG_OPERATIONS, "operations",
            ProcessorOption.DEBUG_SUPPORTING_FILES, "supportingFiles");

    private final Map<ProcessorOption, Map<String, List<Object>>> seen = new TreeMap<>();

    public DebugDumps(Map<String, String> options) {
        FILES.keySet().stream()
                .filter(option -> option.isOn(options))
                .forEach(option -> seen.put(option, new TreeMap<>()));
    }

    public boolean isOn() {
        return !seen.isEmpty();
    }

    /** Notes the data that a built-in template is rendered with. */
    public void record(String template, Object data) {
        if (isOn() && !(data instanceof LayeredData)) {
            ProcessorOption kind = switch (template) {
                case "api", "failures", "operations", "service", "mock" -> ProcessorOption.DEBUG_OPERATIONS;
                case "model", "distinct", "package" -> ProcessorOption.DEBUG_MODELS;
                default -> ProcessorOption.DEBUG_SUPPORTING_FILES;
            };
            Optional.ofNullable(seen.get(kind))
                    .ifPresent(all -> all.computeIfAbsent(template, unused -> new ArrayList<>())
                            .add(data));
        }
    }

    public List<OutputFile> files(ApiOutline outline) {
        List<OutputFile> files = new ArrayList<>();
        seen.forEach((option, builtIn) -> {
            Map<String, Node> dump = new LinkedHashMap<>();
            switch (option) {
                case DEBUG_MODELS -> dump.put("models", json(outline.models()));
                case DEBUG_OPERATIONS -> dump.put("apis", json(outline.apis()));
                default -> dump.putAll(json(outline).members());
            }
            dump.put("builtInTemplates", json(builtIn));
            files.add(OutputFile.ofText(
                    outline.packagePath() + "/debug/" + FILES.get(option) + ".json",
                    PrettyJson.of(new Node.Mapping(dump, Location.NONE)) + "\n"));
        });
        return files;
    }

    private static Node json(@Nullable Object value) {
        Map<String, Node> members = new LinkedHashMap<>();
        if (value == null) {
            return new Node.Null(Location.NONE);
        } else if (value instanceof Node node) {
            return node;
        } else if (value instanceof Optional<?> optional) {
            return json(optional.orElse(null));
        } else if (value instanceof Supplier<?> lazy) {
            return json(lazy.get());
        } else if (value instanceof Boolean truth) {
            return new Node.Bool(truth, Location.NONE);
        } else if (value instanceof Integer number) {
            return new Node.Numeral(BigDecimal.valueOf(number), number.toString(), Location.NONE);
        } else if (value instanceof Collection<?> items) {
            return new Node.Sequence(items.stream().map(DebugDumps::json).toList(), Location.NONE);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> members.put(key.toString(), json(member)));
        } else if (value instanceof Record) {
            RecordAccessors.of(value.getClass()).forEach((name, accessor) -> {
                Object member = read(accessor, value);
                // A model's "model" is the model itself, and so on.
                if (!value.equals(member)) {
                    members.put(name, json(member));
                }
            });
        } else {
            return new Node.Text(value.toString(), Location.NONE);
        }
        return new Node.Mapping(members, Location.NONE);
    }

    private static @Nullable Object read(Method accessor, Object data) {
        try {
            return accessor.invoke(data);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
