package dev.scalaapi.processor.render;

import dev.scalaapi.GenerateScalaApi;
import dev.scalaapi.processor.methods.ClientOperation;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.Names;
import dev.scalaapi.processor.names.TypeMappings;
import dev.scalaapi.processor.paging.Pagings;
import dev.scalaapi.processor.render.template.Templates;
import dev.scalaapi.processor.settings.Settings;
import dev.scalaapi.processor.write.Recipes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a renderer works from.
 *
 * @param api the part of the API that is generated
 * @param whole all of it
 * @param classExists whether a canonical class name resolves in the user's compilation
 * @param document makes the whole spec, as one document that refers to no other file
 */
public record RenderContext(
        Settings settings,
        Api api,
        Api whole,
        Names names,
        TypeMappings scalars,
        Templates templates,
        Predicate<String> classExists,
        Supplier<Node> document,
        Recipes recipes,
        Pagings paging) {

    RenderContext withApi(Api part) {
        return new RenderContext(
                settings, part, part, names, scalars, templates, classExists, document, recipes, paging);
    }

    public GenerateScalaApi options() {
        return settings.annotation();
    }

    /** The annotated package, or one below it such as {@code "javadsl.model"}. */
    public String packageName(String below) {
        return below.isEmpty() ? settings.packageName() : settings.packageName() + "." + below;
    }

    /** As {@link #packageName}, but below the annotated package that has this model's classes. */
    public String packageOf(ModelId id, String below) {
        return names.classes()
                .homeOf(id)
                .map(home -> below.isEmpty() ? home : home + "." + below)
                .orElseGet(() -> packageName(below));
    }

    /** Whether the model's classes are generated here, and not shared from another package. */
    public boolean owns(Model model) {
        return names.classes().homeOf(model.id()).isEmpty();
    }

    /** The annotation's base URL, else the spec's first with its variables at their defaults; without a final slash. */
    public String baseUrl() {
        String url = options().baseUrl();
        if (url.isEmpty() && !api.servers().isEmpty()) {
            url = api.servers().get(0).url();
            for (Map.Entry<String, String> variable :
                    api.servers().get(0).variables().entrySet()) {
                url = url.replace("{" + variable.getKey() + "}", variable.getValue());
            }
        }
        return url.replaceFirst("/+$", "");
    }

    /** The groups that get a client. Either side has a sender of webhooks, if only to test its handler. */
    public List<Tag> clientGroups() {
        return options().client() ? api.allGroups() : options().server() ? api.webhookGroups() : List.of();
    }

    /** Each operation of the tag, followed by its variants for other media types. */
    public List<ClientOperation> clientOperations(Tag tag) {
        return tag.operationsWithVariants().stream().map(this::clientOperation).toList();
    }

    public ClientOperation clientOperation(Operation operation) {
        return ClientOperation.of(
                operation,
                names.operations(),
                paging.of(operation).orElse(null),
                options().sealedFailures());
    }

    /** The groups that get a service. It is the API's user who receives webhooks, so a client needs those too. */
    public List<Tag> serviceGroups() {
        return options().server() ? api.allGroups() : options().client() ? api.webhookGroups() : List.of();
    }

    /** The models that are not inside another, aliases included, in the order of their names. */
    public List<Model> topLevelModels() {
        return api.models().values().stream()
                .filter(model -> owns(model) && names.classes().path(model.id()).size() == 1)
                .sorted(Comparator.comparing(model -> names.classes().simple(model.id())))
                .toList();
    }

    /** The models inside this one, in the order of their names. */
    public List<Model> nestedIn(Model owner) {
        return names.classes().inner(owner.id()).models().stream()
                .map(api.models()::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Whether the model, or one that it is inside of, is deprecated. */
    public boolean isDeprecated(Model model) {
        return model.meta().deprecated()
                || (model.origin() instanceof Origin.Nested nested && isDeprecated(api.model(nested.owner())));
    }

    /** The text for a doc comment; empty if those are switched off. */
    public String doc(String text) {
        return options().docComments() ? text.strip() : "";
    }

    /** The type of the undeclared properties of a model's values, if they are kept. */
    public @Nullable Type additionalOf(ObjectModel model) {
        // A value with an unknown discriminator is read as the parent itself, and must lose nothing.
        boolean keepsUnknown = keepsUnknownIn(model) || (model.family() != null && settings.keepsUnknownValues());
        return model.additional() == null && keepsUnknown ? new Type.FreeForm() : model.additional();
    }

    /** Whether the model has a map of undeclared properties for {@code keepUnknownProperties}, and not by its schema. */
    public boolean keepsUnknownIn(ObjectModel model) {
        return settings.keepsUnknownProperties()
                && model.additional() == null
                && !model.id().isOfCall();
    }

    /** The only value that a required property can have, which nobody need spell out. */
    public Optional<EnumModel> fixedValueOf(Property property) {
        return property.alwaysPresent()
                        && !(property.type() instanceof Type.OrNull)
                        && api.resolve(property.type()) instanceof Type.Ref ref
                        && api.model(ref.id()) instanceof EnumModel choice
                        && choice.constants().size() == 1
                        && choice.range() != EnumModel.Range.OPEN
                ? Optional.of(choice)
                : Optional.empty();
    }

    /** The simple name of a tag's client, in both languages. */
    public String clientName(Tag tag) {
        return names.operations().tag(tag) + (tag.ofWebhooks() ? "Sender" : "Api");
    }

    /** The simple name of a tag's table, in the package {@code internal}. */
    public String tableName(Tag tag) {
        return names.operations().tag(tag) + (tag.ofWebhooks() ? "Table" : "Operations");
    }

    public String qualifiedTableName(Tag tag) {
        return packageName("internal." + tableName(tag));
    }
}
