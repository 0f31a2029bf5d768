package dev.scalaapi.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One answer of an operation. A status appears twice if its media types differ in kind, as JSON and a stream do.
 *
 * @param status three digits, a range such as "4XX", or "default"
 * @param success whether a client returns it rather than fails: 2xx, or else what the operation has in its place
 * @param content null if there is no body
 * @param variant empty, or words for the media type of a further body that a failure may have
 * @param headers those of which {@link Operation#responseHeaders} does not say all
 */
public record Response(
        String status, boolean success, @Nullable Content content, Meta meta, String variant, List<Header> headers) {
    /**
     * A header that is required, or belongs to a failure.
     *
     * @param type only for a failure, and only if it is a scalar that needs no model
     */
    public record Header(
            String name, boolean required, @Nullable Type type) {}
}
