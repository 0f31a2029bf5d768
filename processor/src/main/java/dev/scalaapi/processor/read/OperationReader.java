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
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.SecurityRequirement;
import dev.scalaapi.processor.model.Server;
import dev.scalaapi.processor.model.StreamFlag;
import dev.scalaapi.processor.read.MethodPlan.Result;
import dev.scalaapi.processor.read.OfferGroups.Group;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.MetadataReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one operation, and its variants. */
final class OperationReader {
    private static final Set<String> CONDITIONS = Set.of("if-none-match", "if-modified-since");

    private final SpecContext spec;
    private final SecurityReader security;
    private final TagReader declaredTags;
    private final boolean requestObjects;
    private final ParameterReader parameters;
    private final BodyReader bodies;
    private final ResponseReader responses;
    private final FlaggedStreams streams;

    /** An operation of the spec, and the path item that holds it. */
    record Found(String method, String path, Node item, Node operation) {
        String key() {
            return method + " " + path;
        }

        /** The key of the variant with these words, if there are any. */
        String key(String words) {
            return words.isEmpty() ? key() : key() + " " + words;
        }
    }

    /** What a method takes. The fields of a form are among the parameters. */
    private record Inputs(
            List<Parameter> parameters,
            @Nullable RequestBody body,
            @Nullable ModelId arguments) {}

    OperationReader(SpecContext spec, SecurityReader security, TagReader declaredTags, boolean requestObjects) {
        this.spec = spec;
        this.security = security;
        this.declaredTags = declaredTags;
        this.requestObjects = requestObjects;
        EncodingReader encodings = new EncodingReader(spec);
        ContentReader contents = new ContentReader(spec, encodings);
        this.parameters = new ParameterReader(spec, contents);
        this.bodies = new BodyReader(spec, contents, encodings, parameters);
        this.responses = new ResponseReader(spec, contents, encodings, parameters);
        this.streams = new FlaggedStreams(spec);
    }

    /**
     * Reads what the operation's own method needs. The supplier reads what its variants need, and gives the whole. It is
     * called once all own methods are read, so that a variant takes the name of none of their models.
     */
    Supplier<Operation> read(Found found) {
        return new Reading(found)::finish;
    }

    /** One operation while it is read. Methods that send or get the same share what was read for it. */
    private final class Reading {
        private final Found found;
        private final List<Parameter> withoutBody;
        private final BodyReader.@Nullable Declared body;
        private final List<MethodPlan> methods;
        private final FlaggedStreams.@Nullable Split split;
        private final Map<String, Inputs> inputs = new HashMap<>();
        private final Map<String, ResponseReader.Outputs> outputs = new HashMap<>();
        private final @Nullable ModelId headers;
        private final List<List<SecurityRequirement>> requirements;

        Reading(Found found) {
            this.found = found;
            Node node = found.operation();
            List<ParameterReader.Declared> declared = parameters.declaredBy(found.item(), node);
            withoutBody = parameters.read(declared, found.key(), found.path(), node);
            body = bodies.declaredBy(node, declared);
            List<Result> results =
                    responses.resultsOf(found, withoutBody.stream().anyMatch(OperationReader::isCondition));
            List<Group> sent = body == null ? List.of() : body.groups();
            split = streams.of(found, declared, sent, results.get(0));
            methods = spec.rules().methods(sent, split == null ? results : split.plainResults());
            MethodPlan own = methods.get(0);
            inputsOf(own);
            outputsOf(own);
            headers = responses.headersModel(found, own.result());
            requirements = security.requirementsOf(node);
        }

        Operation finish() {
            // The first use of an inline schema names it, so to read these in another order would rename models.
            methods.forEach(this::inputsOf);
            List<Response> furtherFailures =
                    responses.furtherFailures(found, methods.get(0).result());
            Stream<MethodPlan> streaming = split == null
                    ? Stream.empty()
                    : methods.stream().filter(each -> flagOf(each) != null).map(split::streaming);
            List<Operation> variants = Stream.concat(methods.stream().skip(1), streaming)
                    .map(each -> operation(each, furtherFailures, List.of()))
                    .toList();
            return operation(methods.get(0), furtherFailures, variants);
        }

        /** Null unless the method gives the plain result or the stream, as a flag says. */
        private @Nullable StreamFlag flagOf(MethodPlan method) {
            Inputs takes = inputsOf(method);
            return split == null ? null : split.flagOf(found, method, Argument.of(takes.parameters(), takes.body()));
        }

        private Inputs inputsOf(MethodPlan method) {
            return inputs.computeIfAbsent(method.body(), words -> {
                // Models are named after a method, and an older edition may have none with just these words.
                String key = found.key(method.words());
                List<Parameter> all = new ArrayList<>(withoutBody);
                RequestBody sent =
                        body == null ? bodies.swaggerForm(found.operation(), all) : bodies.read(body, words, key, all);
                return new Inputs(List.copyOf(all), sent, argumentsModel(found, key, Argument.of(all, sent)));
            });
        }

        private ResponseReader.Outputs outputsOf(MethodPlan method) {
            return outputs.computeIfAbsent(method.result().words(), unused -> responses.read(found, method.result()));
        }

        private Operation operation(MethodPlan method, List<Response> furtherFailures, List<Operation> variants) {
            Node node = found.operation();
            Inputs takes = inputsOf(method);
            ResponseReader.Outputs gives = outputsOf(method);
            StreamFlag flag = flagOf(method);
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
                    takes.parameters(),
                    takes.body(),
                    Stream.concat(gives.responses().stream(), furtherFailures.stream())
                            .toList(),
                    gives.result(),
                    gives.resultIsChoice(),
                    headers,
                    takes.arguments(),
                    requirements,
                    servers(found),
                    split != null && (split.isSeparate() || (flag != null && flag.streams())) ? flag : null,
                    method.variant(),
                    variants);
        }
    }

    private static boolean isCondition(Parameter parameter) {
        return parameter.in() == Parameter.In.HEADER
                && CONDITIONS.contains(parameter.name().toLowerCase(Locale.ROOT));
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

    private @Nullable ModelId argumentsModel(Found found, String key, List<Argument> signature) {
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
        Meta meta = Meta.of(found.operation().location(), "The arguments of " + key + ".");
        spec.schemas().add(ObjectModel.of(id, new Origin.OfOperation(key, "arguments"), meta, List.copyOf(properties)));
        return id;
    }
}
