package dev.scalaapi.processor.model;

import java.util.List;

/**
 * A group of operations, in declared order. Each operation is in the group of its first tag.
 *
 * @param summary a name for display, or empty
 * @param kind such as "nav", or empty
 * @param ancestors its parent, that tag's parent and so on
 * @param ofWebhooks whether this is no tag of the spec, but one of {@link Api#webhookGroups}
 */
public record Tag(
        String name,
        Meta meta,
        List<Operation> operations,
        String summary,
        String kind,
        List<String> ancestors,
        boolean ofWebhooks) {
    public Tag withOperations(List<Operation> others) {
        return new Tag(name, meta, others, summary, kind, ancestors, ofWebhooks);
    }

    /** Each operation, followed by its variants. A client has methods for all of these. */
    public List<Operation> operationsWithVariants() {
        return operations.stream().flatMap(Operation::withVariants).toList();
    }
}
