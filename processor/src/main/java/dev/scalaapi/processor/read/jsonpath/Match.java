package dev.scalaapi.processor.read.jsonpath;

import dev.scalaapi.processor.model.Node;
import org.jspecify.annotations.Nullable;

/** A selected node, and the way to it from the root. */
public record Match(Node node, @Nullable Match parent) {}
