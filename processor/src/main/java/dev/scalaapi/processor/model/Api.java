package dev.scalaapi.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * All that a spec describes.
 *
 * @param models in the order of their ids
 * @param tags those that have operations, in the order of their names
 */
public record Api(
        String title,
        String version,
        Meta meta,
        List<Server> servers,
        List<SecurityScheme> securitySchemes,
        Map<ModelId, Model> models,
        List<Tag> tags) {

    public Model model(ModelId id) {
        return Objects.requireNonNull(models.get(id), id.value());
    }

    public List<Operation> operations() {
        return tags.stream().flatMap(tag -> tag.operations().stream()).toList();
    }

    /** The type without its outer null, constraint and alias layers. */
    public Type resolve(Type type) {
        Type bare = type.bare();
        return bare instanceof Type.Ref ref && model(ref.id()) instanceof AliasModel alias
                ? resolve(alias.type())
                : bare;
    }
}
