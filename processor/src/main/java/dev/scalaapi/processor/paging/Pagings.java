package dev.scalaapi.processor.paging;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Paging;
import dev.scalaapi.processor.model.Tag;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** How the operations of an API page. Internal. */
public final class Pagings {
    private final Map<String, Paging> byKey = new HashMap<>();

    private Pagings() {}

    public static Pagings find(Api api) {
        Pagings all = new Pagings();
        for (Tag tag : api.tags()) {
            for (Operation operation : tag.operationsWithVariants()) {
                Inference.of(api, operation).ifPresent(paging -> all.byKey.put(operation.key(), paging));
            }
        }
        return all;
    }

    /** Empty if the operation does not page, which no webhook does. */
    public Optional<Paging> of(Operation operation) {
        // A callback may have the key of an operation.
        return Optional.ofNullable(byKey.get(operation.key()))
                .filter(paging -> operation.responses().contains(paging.response()));
    }
}
