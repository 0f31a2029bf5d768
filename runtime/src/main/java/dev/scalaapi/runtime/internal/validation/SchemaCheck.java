package dev.scalaapi.runtime.internal.validation;

import dev.scalaapi.runtime.internal.shape.Check;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The part of a schema that our own rules cannot judge, for the optional library. The generator has brought it into one
 * dialect: JSON Schema 2020-12 with Java's patterns, in which {@code ref} names one of the {@link Definitions}, and
 * {@code requiredInRequest} and {@code requiredInResponse} hold on one way only.
 */
public final class SchemaCheck implements Check {
    final String json;
    final Definitions definitions;

    /** Gives the rule for a keyword on a single value, from the keyword and its operand. */
    final BiFunction<String, String, Check> ownRules;

    /** What the library has made of it, on first use. A race makes two equal ones. */
    volatile @Nullable Object compiled;

    /** The schemas that the checks of one package refer to, as one JSON object. */
    public static final class Definitions {
        public static final Definitions NONE = new Definitions(() -> "{}");

        final Supplier<String> json;
        volatile @Nullable Object compiled;

        public Definitions(Supplier<String> json) {
            this.json = json;
        }
    }

    public SchemaCheck(String json, Definitions definitions, BiFunction<String, String, Check> ownRules) {
        this.json = json;
        this.definitions = definitions;
        this.ownRules = ownRules;
    }

    /** The library's tree takes twice the room of ours, and a rule inside the schema may make ours of it. */
    @Override
    public int trees() {
        return 4;
    }

    /** The validator runs this check itself, since it can find several faults, at any depth. */
    @Override
    public @Nullable String faultOf(Subject value) {
        return null;
    }
}
