package dev.scalaapi.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * One answer of an operation. A status appears twice if its media types differ in kind, as JSON and a stream do.
 *
 * @param status three digits, a range such as "4XX", or "default"
 * @param success whether a client returns it rather than fails: 2xx, or else what the operation has in its place
 * @param content null if there is no body
 * @param variant empty, or words for the media type of a further body that a failure may have
 */
public record Response(
        String status, boolean success, @Nullable Content content, Meta meta, String variant) {}
