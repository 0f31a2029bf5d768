package dev.scalaapi.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that a spec describes.
 *
 * @param models in the order of their ids
 * @param tags those that have operations, in the order of their names
 * @param secondaryModels those that only variants and webhooks need. They are named last, so they rename no other
 */
public record Api(
        String title,
        String version,
        Meta meta,
        List<Server> servers,
        List<SecurityScheme> securitySchemes,
        Map<ModelId, Model> models,
        List<Tag> tags,
        Set<ModelId> secondaryModels,
        List<Webhook> webhooks) {
    public Model model(ModelId id) {
        return Objects.requireNonNull(models.get(id), id.value());
    }

    /** Internal. */
    public Api withModels(Map<ModelId, Model> others) {
        return new Api(title, version, meta, servers, securitySchemes, others, tags, secondaryModels, webhooks);
    }

    public List<Operation> operations() {
        return tags.stream().flatMap(tag -> tag.operations().stream()).toList();
    }

    /** The webhooks, and the callbacks, each as a group like a tag's if there are any. */
    public List<Tag> webhookGroups() {
        return Stream.of(group("webhooks", false), group("callbacks", true))
                .filter(group -> !group.operations().isEmpty())
                .toList();
    }

    private Tag group(String name, boolean ofCallbacks) {
        List<Operation> all = webhooks.stream()
                .filter(each -> each.isCallback() == ofCallbacks)
                .map(Webhook::operation)
                .toList();
        return new Tag(name, Meta.at(meta.location()), all, "", "", List.of(), true);
    }

    /** The tags, and then the {@link #webhookGroups}. */
    public List<Tag> allGroups() {
        return Stream.concat(tags.stream(), webhookGroups().stream()).toList();
    }

    /** The {@link #operations}, and then those of the webhooks and callbacks. */
    public List<Operation> allOperations() {
        return allGroups().stream()
                .flatMap(group -> group.operations().stream())
                .toList();
    }

    /** The type without its outer null, constraint and alias layers. */
    public Type resolve(Type type) {
        Type bare = type.bare();
        return bare instanceof Type.Ref ref && model(ref.id()) instanceof AliasModel alias
                ? resolve(alias.type())
                : bare;
    }
}
