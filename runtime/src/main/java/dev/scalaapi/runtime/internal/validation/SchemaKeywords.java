package dev.scalaapi.runtime.internal.validation;

import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.annotation.Annotation;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.format.Format;
import com.networknt.schema.format.Formats;
import com.networknt.schema.keyword.AbstractKeywordValidator;
import com.networknt.schema.keyword.Keyword;
import com.networknt.schema.keyword.KeywordValidator;
import com.networknt.schema.path.NodePath;
import com.networknt.schema.regex.RegularExpression;
import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Check;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.text.BoundedPattern;
import java.net.IDN;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.json4s.JValue;
import tools.jackson.databind.JsonNode;

/**
 * Sets the library up for the dialect of a {@link SchemaCheck}. The library has the keywords that combine schemas. Those on
 * single values are our own rules, with their limits and words. There is no {@code $ref}, so nothing can be loaded.
 */
final class SchemaKeywords {
    /** The keyword of an error whose message is ours already. */
    static final String WORDED = "worded";

    private static final List<String> OF_LIBRARY = List.of(
            "type",
            "properties",
            "patternProperties",
            "additionalProperties",
            "propertyNames",
            "required",
            "dependentRequired",
            "dependentSchemas",
            "unevaluatedProperties",
            "prefixItems",
            "items",
            "contains",
            "minContains",
            "maxContains",
            "unevaluatedItems",
            "allOf",
            "oneOf",
            "not",
            "if",
            "then",
            "else",
            "true",
            "false");
    private static final List<String> ON_SCALARS = List.of(
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "multipleOf",
            "minLength",
            "maxLength",
            "pattern");
    private static final List<String> ON_ANY =
            List.of("minItems", "maxItems", "minProperties", "maxProperties", "uniqueItems", "enum");

    private static final int MOST_KNOWN = 50_000;

    /** The library's checks of formats are not metered. */
    private static final int LONGEST_FORMATTED = 8192;

    private static final int LONGEST_HOST = 253;

    private interface Step {
        void run(SchemaState state, JsonNode value, JsonNode root, NodePath path);
    }

    private interface StepMaker {
        Step make(SchemaLocation place, JsonNode operand, Schema owner, SchemaContext context) throws Exception;
    }

    private SchemaKeywords() {}

    static SchemaRegistry registry(BiFunction<String, String, Check> ownRules) {
        Dialect.Builder dialect =
                Dialect.builder("urn:scalaapi:checks").specificationVersion(SpecificationVersion.DRAFT_2020_12);
        OF_LIBRARY.forEach(name -> dialect.keyword(metered(name, ofLibrary(name))));
        Stream.concat(ON_SCALARS.stream(), ON_ANY.stream())
                .forEach(name -> dialect.keyword(metered(
                        name, (place, operand, owner, context) -> own(name, ownRules.apply(name, textOf(operand))))));
        dialect.keyword(metered("anyOf", withOneFault(ofLibrary("anyOf"))))
                .keyword(metered("requiredInRequest", requiredIn(Direction.REQUEST)))
                .keyword(metered("requiredInResponse", requiredIn(Direction.RESPONSE)))
                .keyword(metered("ref", (place, operand, owner, context) -> reference(operand.stringValue())))
                .keyword(metered(
                        "hasFormat", (place, operand, owner, context) -> format(operand.stringValue(), context)));
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .regularExpressionFactory(SchemaKeywords::bounded)
                .locale(Locale.ROOT)
                .build();
        return SchemaRegistry.withDialect(
                dialect.build(),
                registry -> registry.schemaRegistryConfig(config).schemaLoader(loader -> loader.block(iri -> true)));
    }

    private static Keyword metered(String name, StepMaker maker) {
        return new Keyword() {
            @Override
            public String getValue() {
                return name;
            }

            @Override
            public KeywordValidator newValidator(
                    SchemaLocation place, JsonNode operand, Schema owner, SchemaContext context) throws Exception {
                JsonNode schema = owner.getSchemaNode();
                boolean needsAnnotations = schema.has("unevaluatedProperties") || schema.has("unevaluatedItems");
                return new Metered(name, operand, place, maker.make(place, operand, owner, context), needsAnnotations);
            }
        };
    }

    /** Counts the work of a keyword, and spares that which cannot change the outcome. */
    private static final class Metered extends AbstractKeywordValidator {
        private final Step step;
        private final boolean needsAnnotations;

        Metered(String name, JsonNode operand, SchemaLocation place, Step step, boolean needsAnnotations) {
            super(name, operand, place);
            this.step = step;
            this.needsAnnotations = needsAnnotations;
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public void validate(ExecutionContext context, JsonNode value, JsonNode root, NodePath path) {
            SchemaState state = (SchemaState) context;
            state.spend(1
                    + value.size() / 8
                    + (value.isString() ? value.stringValue().length() / 64 : 0));
            if (state.isFull()) {
                return;
            }
            JsonNode outer = state.annotated;
            state.annotated = needsAnnotations ? value : outer;
            if (state.annotated == value) {
                // The library goes through these again and again.
                List<Annotation> noted = state.getAnnotations().asMap().get(path);
                state.spend(noted == null ? 0 : noted.size() / 8);
            } else {
                // It would go on taking notes for all values below, and restores these after each schema.
                state.setUnevaluatedPropertiesPresent(false);
                state.setUnevaluatedItemsPresent(false);
            }
            step.run(state, value, root, path);
            state.annotated = outer;
        }
    }

    private static StepMaker ofLibrary(String name) {
        Keyword keyword =
                Objects.requireNonNull(Dialects.getDraft202012().getKeywords().get(name), name);
        return (place, operand, owner, context) -> keyword.newValidator(place, operand, owner, context)::validate;
    }

    /** The faults of a branch that was not meant would mislead. */
    private static StepMaker withOneFault(StepMaker choice) {
        return (place, operand, owner, context) -> {
            Step step = choice.make(place, operand, owner, context);
            return (state, value, root, path) -> {
                if (!faultsOf(step, state, value, root, path).isEmpty()) {
                    report(state, path, UnionShape.NONE_LISTED);
                }
            };
        };
    }

    private static List<Error> faultsOf(Step step, SchemaState state, JsonNode value, JsonNode root, NodePath path) {
        List<Error> outer = state.getErrors();
        List<Error> own = new ArrayList<>(0);
        state.setErrors(own);
        step.run(state, value, root, path);
        state.setErrors(outer);
        return own;
    }

    private static StepMaker requiredIn(Direction direction) {
        return (place, operand, owner, context) -> {
            Step step = ofLibrary("required").make(place, operand, owner, context);
            return (state, value, root, path) -> {
                if (state.direction == direction) {
                    step.run(state, value, root, path);
                }
            };
        };
    }

    /** A value meets each definition once, or schemas that share one would double the work with every level. */
    @SuppressWarnings("ReferenceEquality")
    private static Step reference(String name) {
        return (state, value, root, path) -> {
            Schema target = state.definitions.apply(name);
            // Equal scalars may be one node, so their place tells them apart.
            List<Object> key = List.of(
                    new SharedWork.Same(target),
                    new SharedWork.Same(value.isContainer() ? value : path),
                    new SharedWork.Same(value),
                    state.annotated == value);
            List<Error> faults = state.known.get(key);
            if (faults == null) {
                if (state.known.size() > MOST_KNOWN) {
                    state.known.clear();
                }
                // A definition that leads back to itself adds nothing.
                state.known.put(key, List.of());
                faults = faultsOf(target::validate, state, value, root, path);
                if (state.annotated == value) {
                    state.known.remove(key);
                } else {
                    state.known.put(key, faults);
                }
            }
            state.spend(faults.size());
            faults.forEach(state::addError);
        };
    }

    private static Step own(String name, Check rule) {
        boolean isForScalars = ON_SCALARS.contains(name);
        return (state, value, root, path) -> {
            if (isForScalars && value.isContainer()) {
                return;
            }
            JValue tree = JacksonTrees.toOurs(value);
            state.spend(value.isNumber() ? Math.abs(value.decimalValue().scale()) / 8 : Trees.size(tree));
            String fault = rule.faultOf(new CheckedValue(
                    shape -> {
                        throw new IllegalStateException("a tree needs no codec");
                    },
                    Shape.FreeForm.ANY,
                    tree));
            if (fault != null && fault.startsWith(Check.TAKES_TOO_LONG)) {
                throw new SchemaState.GaveUp();
            } else if (fault != null) {
                report(state, path, fault);
            }
        };
    }

    private static Step format(String name, SchemaContext context) {
        return (state, value, root, path) -> {
            if (value.isString() && !hasFormat(name, value.stringValue(), state, context)) {
                report(state, path, TextFormats.refusal(name));
            }
        };
    }

    private static boolean hasFormat(String name, String text, SchemaState state, SchemaContext context) {
        if (TextFormats.knows(name)) {
            return TextFormats.fits(name, text);
        } else if (text.length() > LONGEST_FORMATTED) {
            throw new SchemaState.GaveUp();
        }
        Format format = Formats.DEFAULT.stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return format.matches(state, context, text)
                && (!name.equals("hostname") || hasSoundLabels(text, state, context));
    }

    /** The library looks into encoded labels only under the other format, and there refuses those that the JDK cannot decode. */
    private static boolean hasSoundLabels(String host, SchemaState state, SchemaContext context) {
        return host.length() <= LONGEST_HOST
                && Stream.of(host.split("\\."))
                        .allMatch(label ->
                                IDN.toUnicode(label, IDN.ALLOW_UNASSIGNED).equals(label)
                                        || hasFormat("idn-hostname", label, state, context));
    }

    private static RegularExpression bounded(String regex) {
        BoundedPattern pattern = new BoundedPattern(regex);
        return text -> switch (pattern.search(text)) {
            case FOUND -> true;
            case NOT_FOUND -> false;
            case GAVE_UP -> throw new SchemaState.GaveUp();
        };
    }

    private static String textOf(JsonNode operand) {
        return operand.isString()
                ? operand.stringValue()
                : new String(TreeCodec.print(JacksonTrees.toOurs(operand)), StandardCharsets.UTF_8);
    }

    private static void report(SchemaState state, NodePath path, String message) {
        state.addError(Error.builder()
                .keyword(WORDED)
                .instanceLocation(path)
                .messageSupplier(() -> message)
                .build());
    }
}
