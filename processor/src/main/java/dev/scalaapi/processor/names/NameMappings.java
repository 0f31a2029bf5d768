package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The user's {@code nameMappings}. */
final class NameMappings {
    private static final Pattern TYPE_NAME = Pattern.compile("[A-Z][A-Za-z0-9]{0,47}(_[A-Za-z0-9]{1,8})*");
    private static final Pattern MEMBER_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]{0,79}(_[A-Za-z0-9]{1,20})*");

    private final Map<String, String> names = new HashMap<>();

    NameMappings(String[] entries, Api api, Problems problems) {
        Map<String, Pattern> known = entries.length == 0 ? Map.of() : mappable(api);
        SchemaPrefixes prefixes = new SchemaPrefixes(api, problems);
        for (String entry : entries) {
            int equals = entry.lastIndexOf('=');
            String what = entry.substring(0, Math.max(0, equals)).strip();
            String name = entry.substring(equals + 1).strip();
            Pattern form = known.get(what);
            if (equals < 0) {
                problems.error(Location.NONE, "the name mapping \"" + entry + "\" is not of the form \"what=name\"");
            } else if (SchemaPrefixes.isEntry(what, name)) {
                prefixes.add(entry, what, name);
            } else if (form == null) {
                problems.error(
                        Location.NONE,
                        "the name mapping \"" + entry + "\" names nothing in the spec"
                                + Suggestions.didYouMean(what, known.keySet()));
            } else if (!form.matcher(name).matches()) {
                problems.error(
                        Location.NONE,
                        "the name mapping \"" + entry + "\" needs a short name of ASCII letters and digits"
                                + (form.equals(TYPE_NAME) ? " that begins with a capital" : ""));
            } else {
                names.put(what, name);
            }
        }
        prefixes.rename(names);
    }

    Optional<String> get(String what) {
        return Optional.ofNullable(names.get(what));
    }

    /** The name for a property or enum value. */
    Optional<String> member(Api api, Model model, String member) {
        return names.isEmpty() ? Optional.empty() : get(keyOf(api, model) + "." + member);
    }

    /** The name for a model. A nested one is written with a colon, as its property has the plain form. */
    Optional<String> model(Api api, Model model) {
        return names.isEmpty() ? Optional.empty() : get(typeKeyOf(api, model));
    }

    Optional<String> operation(Operation operation) {
        return get("operation:" + operation.key()).or(() -> get("operation:" + operation.id()));
    }

    private static String typeKeyOf(Api api, Model model) {
        boolean inline = model.origin() instanceof Origin.Nested || model.origin() instanceof Origin.OfOperation;
        return (inline ? "type:" : "") + keyOf(api, model);
    }

    private static String keyOf(Api api, Model model) {
        Origin origin = model.origin();
        if (origin instanceof Origin.Nested nested) {
            return keyOf(api, api.model(nested.owner())) + "." + nested.name();
        }
        return origin instanceof Origin.OfOperation inline
                ? inline.operationKey() + "." + inline.name()
                : origin.name();
    }

    private static Map<String, Pattern> mappable(Api api) {
        Map<String, Pattern> known = new HashMap<>();
        for (Model model : api.models().values()) {
            String key = keyOf(api, model);
            if (model instanceof ObjectModel object) {
                object.properties().forEach(property -> known.putIfAbsent(key + "." + property.name(), MEMBER_NAME));
            } else if (model instanceof EnumModel choice) {
                choice.constants()
                        .forEach(constant ->
                                known.putIfAbsent(key + "." + constant.value().asText(), TYPE_NAME));
            }
            known.put(typeKeyOf(api, model), TYPE_NAME);
        }
        api.tags().forEach(tag -> known.put("tag:" + tag.name(), TYPE_NAME));
        for (Operation operation : api.allGroups().stream()
                .flatMap(tag -> tag.operationsWithVariants().stream())
                .toList()) {
            known.put("operation:" + operation.key(), MEMBER_NAME);
            if (!operation.id().isEmpty()) {
                known.put("operation:" + operation.id(), MEMBER_NAME);
            }
            operation.signature().forEach(argument -> known.put("parameter:" + argument.name(), MEMBER_NAME));
        }
        return known;
    }
}
