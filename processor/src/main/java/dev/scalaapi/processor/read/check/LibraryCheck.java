package dev.scalaapi.processor.read.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has swagger-parser check one object, and turns what it finds into our messages. */
final class LibraryCheck {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    /** Nothing depends on these, and later versions made most of them optional. */
    private static final Set<String> DISPENSABLE = Set.of("info", "paths", "responses", "description", "identifier");

    private static final List<String> STYLES =
            List.of("simple", "label", "matrix", "form", "spaceDelimited", "pipeDelimited", "deepObject", "cookie");

    private final SpecVersion version;
    private final SpecGrammar grammar;
    private final MistakeReporter reporter;
    private final LibraryDeserializer deserializer;

    LibraryCheck(SpecVersion version, SpecGrammar grammar, MistakeReporter reporter, LibraryDeserializer deserializer) {
        this.version = version;
        this.grammar = grammar;
        this.reporter = reporter;
        this.deserializer = deserializer;
    }

    static LibraryDeserializer deserializerFor(SpecVersion version) {
        return version == SpecVersion.SWAGGER_2 ? new SwaggerAdapter() : new OpenApiAdapter(version);
    }

    boolean isField(ObjectKind kind, Node object, String key) {
        return deserializer.fieldsOf(kind, object).contains(key) && !isOverlooked(kind, key);
    }

    /** What the library lets pass although the specification has no such field. */
    private static boolean isOverlooked(ObjectKind kind, String key) {
        return (kind == ObjectKind.OPERATION && key.equals("scheme"))
                || (kind == ObjectKind.HEADER && key.equals("allowReserved"));
    }

    void check(ObjectKind kind, Node object) {
        Translator translator = new Translator(kind, object);
        try {
            deserializer.read(kind, object.location().pointer().token(), shallowCopy(kind, object), translator);
        } catch (RuntimeException gaveUp) {
            object.members().keySet().forEach(translator::unexpected);
        }
        for (String key : object.members().keySet()) {
            if (isOverlooked(kind, key)) {
                translator.unexpected(key);
            }
        }
    }

    /** The object without nested objects, which are checked on their own, and without values of the wrong kind. */
    private ObjectNode shallowCopy(ObjectKind kind, Node object) {
        ObjectNode copy = JSON.objectNode();
        object.members().forEach((key, value) -> {
            ValueShape shape = grammar.shapeOf(kind, key);
            if (key.startsWith("x-")
                    || key.equals("$ref")
                    || SpecGrammar.addedIn32(kind).contains(key)) {
                return;
            } else if (!deserializer.fieldsOf(kind, object).contains(key)) {
                copy.putNull(key);
            } else if (key.equals("components") || (key.equals("schema") && version != SpecVersion.SWAGGER_2)) {
                copy.putObject(key);
            } else if (shape.fits(value) || shape instanceof ValueShape.Word) {
                JsonNode stub = stub(key, value, shape);
                if (stub != null) {
                    copy.set(key, stub);
                }
            }
        });
        return copy;
    }

    private static @Nullable JsonNode stub(String key, Node value, ValueShape shape) {
        if (value instanceof Node.Bool flag && !(shape instanceof ValueShape.ObjectOf)) {
            return JSON.booleanNode(flag.value());
        } else if (shape instanceof ValueShape.MapOf) {
            ObjectNode map = JSON.objectNode();
            if (key.equals("content")) {
                value.members().keySet().forEach(map::putObject);
            }
            return map;
        } else if (shape instanceof ValueShape.ListOf) {
            return key.equals("enum") && !value.items().isEmpty()
                    ? JSON.arrayNode().add("")
                    : JSON.arrayNode();
        } else if (shape == ValueShape.Plain.ANY) {
            return key.equals("default") ? null : JSON.textNode("");
        }
        return value.asText() == null || shape instanceof ValueShape.ObjectOf ? null : JSON.textNode(value.asText());
    }

    private final class Translator implements LibraryDeserializer.Listener {
        private final ObjectKind kind;
        private final Node object;

        Translator(ObjectKind kind, Node object) {
            this.kind = kind;
            this.object = object;
        }

        @Override
        public void unexpected(String key) {
            Node value = object.get(key);
            boolean ours = key.startsWith("x-")
                    || key.equals("$schema")
                    || SpecGrammar.addedIn32(kind).contains(key);
            if (value != null && !ours && !isField(kind, object, key)) {
                reporter.unknownField(kind, value, key, fields());
            } else if (value != null && kind == ObjectKind.LICENSE && key.equals("identifier")) {
                reporter.warning(value, "a license has either a \"url\" or an \"identifier\", not both");
            }
        }

        private Set<String> fields() {
            Set<String> fields = new HashSet<>(deserializer.fieldsOf(kind, object));
            if (version.isAtLeast(SpecVersion.OPENAPI_3_2)) {
                fields.addAll(SpecGrammar.addedIn32(kind));
            }
            fields.removeIf(key -> isOverlooked(kind, key));
            return fields;
        }

        @Override
        public void missing(String key) {
            boolean schema = kind == ObjectKind.PARAMETER && key.equals("content");
            List<String> cures = schema ? List.of("schema", "content", "type") : List.of(key);
            if (!DISPENSABLE.contains(key) && cures.stream().noneMatch(this::isThereOrMisspelt)) {
                reporter.missingField(kind, object, schema ? "schema" : key);
            }
        }

        private boolean isThereOrMisspelt(String field) {
            return object.members().keySet().stream()
                    .anyMatch(key -> Suggestions.closest(key, List.of(field)).isPresent());
        }

        @Override
        public void invalid(String key, String expected) {
            Node value = object.get(key);
            if (value != null && expected.contains("|")) {
                List<String> words = new ArrayList<>(List.of(expected.strip().split("\\|", -1)));
                words.removeIf(Nodes.textOf(value)::equals);
                reporter.wrongValue(value, new ValueShape.Word(words));
            } else if (value != null && key.equals("style")) {
                reporter.warning(
                        value,
                        "this is no style for " + kind.noun()
                                + (STYLES.contains(Nodes.textOf(value))
                                        ? ""
                                        : Suggestions.didYouMean(Nodes.textOf(value), STYLES)));
            }
        }

        /** Its other remarks are on URLs that may be relative, and on what the reader reports in its own words. */
        @Override
        public void remark(String text) {
            if (text.contains("examples already defined")) {
                reporter.conflict(object, "examples", "example");
            } else if (text.contains("value and externalValue")) {
                reporter.conflict(object, "value", "externalValue");
            } else if (text.contains("content when schema")) {
                reporter.conflict(object, "content", "schema");
            } else if (text.contains("multiple media types")) {
                at("content", "a parameter has one media type, so only the first is used");
            } else if (text.contains("no media type") && kind == ObjectKind.PARAMETER) {
                at("content", "\"content\" needs a media type");
            } else if (text.contains("MUST NOT be empty")) {
                at("enum", "\"enum\" needs a value");
            } else if (text.contains("at least one paths")
                    && Stream.of("paths", "components", "webhooks").allMatch(key -> object.get(key) == null)) {
                reporter.warning(object, "a spec needs \"paths\", \"components\" or \"webhooks\"");
            }
        }

        private void at(String key, String message) {
            reporter.warning(Objects.requireNonNullElse(object.get(key), object), message);
        }
    }
}
