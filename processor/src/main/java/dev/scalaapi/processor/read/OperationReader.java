package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.SecurityRequirement;
import dev.scalaapi.processor.model.Server;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.MetadataReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads one operation, and its variants. */
final class OperationReader {
    private static final String WITH_XML = "with xml";
    private static final ResponseReader.Choice AS_XML = new ResponseReader.Choice("as xml", true);

    private static final Set<String> CONDITIONS = Set.of("if-none-match", "if-modified-since");

    private final SpecContext spec;
    private final SecurityReader security;
    private final TagReader declaredTags;
    private final boolean requestObjects;
    private final ParameterReader parameters;
    private final BodyReader bodies;
    private final ResponseReader responses;

    /** An operation of the spec, and the path item that holds it. */
    record Found(String method, String path, Node item, Node operation) {
        String key() {
            return method + " " + path;
        }
    }

    /** The parameters with the fields of a form among them, and the body. */
    private record Inputs(
            String words,
            boolean clientOnly,
            List<Parameter> parameters,
            @Nullable RequestBody body) {}

    OperationReader(
            SpecContext spec,
            ContentReader contents,
            SecurityReader security,
            TagReader declaredTags,
            boolean requestObjects) {
        this.spec = spec;
        this.security = security;
        this.declaredTags = declaredTags;
        this.requestObjects = requestObjects;
        this.parameters = new ParameterReader(spec, contents);
        this.bodies = new BodyReader(spec, contents, parameters);
        this.responses = new ResponseReader(spec, contents, parameters);
    }

    /** Reads what the operation's own method needs. The supplier reads the rest, and gives the whole operation. */
    Supplier<Operation> read(Found found) {
        Node node = found.operation();
        List<ParameterReader.Declared> declared = parameters.declaredBy(found.item(), node);
        List<Parameter> plain = parameters.read(declared, found.key(), found.path(), node);
        List<BodyReader.Choice> choices = bodies.choices(node, declared);
        Inputs inputs = inputs(found, plain, choices.get(0));
        boolean isConditional = plain.stream()
                .anyMatch(each -> each.in() == Parameter.In.HEADER
                        && CONDITIONS.contains(each.name().toLowerCase(Locale.ROOT)));
        ResponseReader.Source source =
                new ResponseReader.Source(node, found.key(), found.method().equals("HEAD"), isConditional);
        ResponseReader.Answers answers = responses.read(source);
        ModelId arguments = argumentsModel(found, found.key(), inputs);
        List<List<SecurityRequirement>> requirements = security.requirementsOf(node);
        return () -> {
            List<Inputs> allInputs = new ArrayList<>(List.of(inputs));
            choices.stream().skip(1).forEach(choice -> allInputs.add(inputs(found, plain, choice)));
            Map<ResponseReader.Choice, ResponseReader.Answers> allAnswers = new LinkedHashMap<>();
            ResponseReader.Answers whole = answers.with(responses.furtherFailures(source));
            allAnswers.put(new ResponseReader.Choice("", false), whole);
            responses
                    .choices(source)
                    .forEach(choice -> allAnswers.put(choice, responses.read(source, choice, answers.headers())));
            List<Operation> variants = new ArrayList<>();
            // Where edition 1 has XML as text both ways, one further method types both.
            boolean joinsXml = allInputs.stream()
                            .anyMatch(each -> each.clientOnly() && each.words().equals(WITH_XML))
                    && allAnswers.containsKey(AS_XML);
            for (Inputs each : allInputs) {
                allAnswers.forEach((choice, results) -> {
                    boolean sendsXml = joinsXml && each.words().equals(WITH_XML);
                    boolean getsXml = joinsXml && choice.equals(AS_XML);
                    String words = sendsXml && getsXml ? choice.words() : (each.words() + " " + choice.words()).strip();
                    boolean isHalf = (sendsXml && choice.words().isEmpty())
                            || (getsXml && each.words().isEmpty());
                    if (!words.isEmpty() && !isHalf) {
                        ModelId model = each.words().isEmpty()
                                ? arguments
                                : argumentsModel(found, found.key() + " " + each.words(), each);
                        Operation.Variant variant =
                                new Operation.Variant(words, each.clientOnly() || choice.clientOnly());
                        variants.add(operation(found, each, results, model, requirements, variant, List.of()));
                    }
                });
            }
            return operation(found, inputs, whole, arguments, requirements, null, List.copyOf(variants));
        };
    }

    private static Inputs inputs(Found found, List<Parameter> plain, BodyReader.Choice choice) {
        String words = choice.words().isEmpty() ? "" : "with " + choice.words();
        List<Parameter> all = new ArrayList<>(plain);
        RequestBody body = choice.reading().read(words.isEmpty() ? found.key() : found.key() + " " + words, all);
        return new Inputs(words, choice.clientOnly(), List.copyOf(all), body);
    }

    private Operation operation(
            Found found,
            Inputs inputs,
            ResponseReader.Answers answers,
            @Nullable ModelId arguments,
            List<List<SecurityRequirement>> requirements,
            Operation.@Nullable Variant variant,
            List<Operation> variants) {
        Node node = found.operation();
        List<String> tags = Nodes.texts(node.get("tags")).stream()
                .filter(tag -> !tag.isBlank())
                .toList();
        return new Operation(
                Nodes.text(node, "operationId"),
                found.method(),
                found.path(),
                declaredTags.groupFor(tags),
                tags,
                Nodes.text(node, "summary"),
                MetadataReader.of(node),
                inputs.parameters(),
                inputs.body(),
                answers.responses(),
                answers.result(),
                answers.resultIsChoice(),
                answers.headers(),
                arguments,
                requirements,
                servers(found),
                variant,
                variants);
    }

    private List<Server> servers(Found found) {
        if (spec.swagger()) {
            return found.operation().get("schemes") == null
                    ? List.of()
                    : ServerReader.ofSwagger(spec.root(), found.operation());
        }
        List<Server> own = ServerReader.listedIn(found.operation());
        return own.isEmpty() ? ServerReader.listedIn(found.item()) : own;
    }

    private @Nullable ModelId argumentsModel(Found found, String key, Inputs inputs) {
        List<Argument> signature = Argument.of(inputs.parameters(), inputs.body());
        if (signature.isEmpty() || !(requestObjects || Argument.areTooMany(signature))) {
            return null;
        }
        Set<String> names = new HashSet<>();
        List<Property> properties = new ArrayList<>();
        for (Argument argument : signature) {
            String name = argument.name();
            while (!names.add(name)) {
                name += " "
                        + (argument.parameter() == null
                                ? "body"
                                : argument.parameter().in().name().toLowerCase(Locale.ROOT));
            }
            properties.add(new Property(
                    name,
                    argument.type(),
                    argument.required(),
                    Property.Access.READ_WRITE,
                    argument.defaultValue(),
                    argument.meta()));
        }
        ModelId id = new ModelId(key + " #arguments");
        Meta meta = new Meta(found.operation().location(), "The arguments of " + key + ".", false, List.of(), Map.of());
        spec.schemas()
                .add(new ObjectModel(
                        id,
                        new Origin.OfOperation(key, "arguments"),
                        meta,
                        List.copyOf(properties),
                        null,
                        false,
                        List.of(),
                        List.of(),
                        null));
        return id;
    }
}
