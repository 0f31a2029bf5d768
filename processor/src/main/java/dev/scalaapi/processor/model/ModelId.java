package dev.scalaapi.processor.model;

/** Identifies a model. It depends on the model's place in the spec, not on the order of anything else. */
public record ModelId(String value) implements Comparable<ModelId> {
    @Override
    public int compareTo(ModelId other) {
        return value.compareTo(other.value);
    }
}
