package dev.scalaapi.processor.model;

import java.util.List;

/** A security scheme that an operation needs, with the scopes it must grant. */
public record SecurityRequirement(String scheme, List<String> scopes) {}
