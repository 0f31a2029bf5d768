package dev.scalaapi.processor.model;

import java.util.List;

/**
 * What an operation takes as its body.
 *
 * @param name the body parameter's name in 2.0, else "body"
 * @param otherMediaTypes further types in the same format, which a server accepts as well
 * @param nullIsAbsent whether the schema allows null although the content's type does not, as that counts as no body
 */
public record RequestBody(
        String name,
        Content content,
        List<String> otherMediaTypes,
        boolean required,
        Meta meta,
        boolean nullIsAbsent) {}
