package dev.scalaapi.processor.model;

import java.util.List;

/** A group of operations, in declared order. Each operation is in the group of its first tag. */
public record Tag(String name, Meta meta, List<Operation> operations) {}
