package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Webhook;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.read.schema.Dialect;
import dev.scalaapi.processor.read.schema.MetadataReader;
import dev.scalaapi.processor.read.schema.SchemaOptions;
import dev.scalaapi.processor.read.schema.SchemaReader;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads a whole spec. */
public final class ApiReader {
    private ApiReader() {}

    /**
     * The API; empty, with an error, if the tree is no spec of a supported version.
     *
     * @param requestObjects whether every operation with arguments gets a model of them
     * @param edition decides what schemas become, and {@code rules} what operations do
     */
    public static Optional<Api> read(
            Node root,
            References references,
            boolean requestObjects,
            Edition edition,
            boolean checksFormats,
            List<String> distinctTypes,
            OperationRules rules,
            Problems problems) {
        SpecVersion version = SpecVersion.of(root, problems).orElse(null);
        if (version == null) {
            return Optional.empty();
        }

        Node components = root.get("components");
        Map<String, Node> declared = new LinkedHashMap<>(Nodes.members(root, "definitions"));
        if (components != null) {
            declared.putAll(Nodes.members(components, "schemas"));
        }
        declared.entrySet()
                .removeIf(entry -> entry.getKey().startsWith("x-") && !(entry.getValue() instanceof Node.Mapping));
        SchemaReader schemas = new SchemaReader(
                declared,
                references,
                version,
                edition,
                Dialect.of(root, declared.keySet()),
                new SchemaOptions(version.isAtLeast(SpecVersion.OPENAPI_3_1), checksFormats, distinctTypes),
                problems);
        SpecContext spec = new SpecContext(root, version, edition, rules, references, schemas, problems);
        SecurityReader security = new SecurityReader(spec);
        TagReader declaredTags = new TagReader(spec);
        OperationReader operations = new OperationReader(spec, security, declaredTags, requestObjects);
        PathsReader pathsReader = new PathsReader(spec, operations);
        Supplier<List<Operation>> paths = pathsReader.read();
        Set<ModelId> primary = schemas.settle();
        List<Webhook> webhooks = new ArrayList<>();
        // What only a variant or a webhook needs neither renames a model nor stops a build.
        List<Tag> tags = problems.withErrorsAsWarnings(() -> {
            List<Tag> read = declaredTags.group(paths.get());
            schemas.settle();
            webhooks.addAll(new WebhookReader(spec, pathsReader, operations).read());
            schemas.settle();
            return read;
        });

        Map<ModelId, Model> models = schemas.finish();

        Set<ModelId> secondary = new HashSet<>(models.keySet());
        secondary.removeAll(primary);
        Node info = Objects.requireNonNullElse(root.get("info"), new Node.Mapping(Map.of(), root.location()));
        return Optional.of(new Api(
                Nodes.text(info, "title"),
                Nodes.text(info, "version"),
                MetadataReader.ofApi(root, info),
                spec.swagger() ? ServerReader.ofSwagger(root, root) : ServerReader.listedIn(root),
                security.schemes(),
                models,
                tags,
                Set.copyOf(secondary),
                List.copyOf(webhooks)));
    }
}
