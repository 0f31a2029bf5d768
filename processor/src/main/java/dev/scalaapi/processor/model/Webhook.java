package dev.scalaapi.processor.model;

import java.util.List;

/**
 * A request that the API sends to its user: a webhook, or a callback of some operations.
 *
 * @param operation its path is what follows the receiver's URL, which is mostly nothing, and a fragment that names it
 * @param triggers the keys of the operations that have it as a callback; empty for a webhook
 */
public record Webhook(Operation operation, List<String> triggers) {
    public boolean isCallback() {
        return !triggers.isEmpty();
    }
}
