package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.Node;
import java.util.List;

/** What the value of a field must be. */
sealed interface ValueShape {
    /** Whether the value is of the right kind, whatever is inside it. */
    boolean fits(Node value);

    /** Completes "it must be". */
    String words();

    /** A value with nothing inside that needs a check. */
    enum Plain implements ValueShape {
        ANY("anything"),
        TEXT("text"),
        /** Such as a version or port, which few put in quotes. */
        TEXT_OR_NUMBER("text"),
        /** In YAML, the type "null" without quotes is no text. */
        TEXT_OR_NULL("text"),
        FLAG("true or false"),
        NUMBER("a number"),
        COUNT("a whole number from zero up");

        private final String words;

        Plain(String words) {
            this.words = words;
        }

        @Override
        public boolean fits(Node value) {
            return switch (this) {
                case ANY -> true;
                case TEXT -> value instanceof Node.Text;
                case TEXT_OR_NUMBER -> value instanceof Node.Text || value instanceof Node.Numeral;
                case TEXT_OR_NULL -> value instanceof Node.Text || value instanceof Node.Null;
                case FLAG -> value instanceof Node.Bool;
                case NUMBER -> value instanceof Node.Numeral;
                case COUNT ->
                    value instanceof Node.Numeral number
                            && number.isWhole()
                            && number.value().signum() >= 0;
            };
        }

        @Override
        public String words() {
            return words;
        }
    }

    record Word(List<String> allowed) implements ValueShape {
        @Override
        public boolean fits(Node value) {
            return value instanceof Node.Text text && allowed.contains(text.value());
        }

        @Override
        public String words() {
            return "one of " + String.join(", ", allowed);
        }
    }

    record ObjectOf(ObjectKind kind) implements ValueShape {
        @Override
        public boolean fits(Node value) {
            return value instanceof Node.Mapping || (kind == ObjectKind.SCHEMA && value instanceof Node.Bool);
        }

        @Override
        public String words() {
            return kind == ObjectKind.SCHEMA ? "a schema" : "an object";
        }
    }

    record ListOf(ValueShape item) implements ValueShape {
        @Override
        public boolean fits(Node value) {
            return value instanceof Node.Sequence;
        }

        @Override
        public String words() {
            return "a list here";
        }
    }

    /** An object whose keys are names of the author's choice. */
    record MapOf(ValueShape value) implements ValueShape {
        @Override
        public boolean fits(Node node) {
            return node instanceof Node.Mapping;
        }

        @Override
        public String words() {
            return "an object";
        }
    }

    /** Where versions differ. The reader takes either in any version. */
    record Either(ValueShape usual, ValueShape other) implements ValueShape {
        @Override
        public boolean fits(Node value) {
            return usual.fits(value) || other.fits(value);
        }

        @Override
        public String words() {
            return usual.words();
        }
    }
}
