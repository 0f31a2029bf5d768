package dev.scalaapi.processor.model;

import java.math.BigDecimal;
import java.util.List;

/** A rule that a value of the right type may still break. Each applies only to values of its own kind. */
public sealed interface Constraint {
    /** A lower bound on a number. */
    record Minimum(BigDecimal bound, boolean exclusive) implements Constraint {}

    /** An upper bound on a number. */
    record Maximum(BigDecimal bound, boolean exclusive) implements Constraint {}

    /** A number is a whole multiple of {@code factor}. */
    record MultipleOf(BigDecimal factor) implements Constraint {}

    /** A bound on a count. {@code keyword} is one of minLength, maxLength, minItems, maxItems, minProperties, maxProperties. */
    record Size(String keyword, int bound) implements Constraint {}

    /** A string holds a match of {@code regex}, which is in the syntax of {@code java.util.regex} and compiles. */
    record Matches(String regex) implements Constraint {}

    /** No two items of a list are equal. */
    record UniqueItems() implements Constraint {}

    /** The value is one of these. Used where an {@code enum} cannot be a type of its own. */
    record Among(List<Node> values) implements Constraint {}

    /** An object has all the properties of at least one set, or of exactly one. */
    record RequiredSets(List<List<String>> sets, boolean exactlyOne) implements Constraint {}
}
