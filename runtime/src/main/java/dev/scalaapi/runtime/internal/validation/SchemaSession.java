package dev.scalaapi.runtime.internal.validation;

import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The {@link SchemaCheck}s of one validation. It touches the library only if that is there. */
public final class SchemaSession {
    private static final AtomicBoolean HAS_WARNED = new AtomicBoolean();

    private final Direction direction;
    private final byte @Nullable [] sent;
    private final boolean isMergePatch;
    private final boolean onlyChoosesBranch;
    private @Nullable SchemaEvaluation evaluation;

    /** Looks for the library when it is first asked for. */
    private static final class Library {
        static final @Nullable String FAILURE = failure();

        private static @Nullable String failure() {
            try {
                SchemaEvaluation.probe();
                return null;
            } catch (LinkageError missingOrTooOld) {
                return missingOrTooOld.toString();
            }
        }
    }

    SchemaSession(Direction direction, byte @Nullable [] sent, boolean isMergePatch, boolean onlyChoosesBranch) {
        this.direction = direction;
        this.sent = sent;
        this.isMergePatch = isMergePatch;
        this.onlyChoosesBranch = onlyChoosesBranch;
    }

    /** The faults of the value at this place, with paths that start there. */
    List<Violation> faultsOf(SchemaCheck check, List<Object> place, CodecLookup codecs, Shape shape, Object value) {
        if (Library.FAILURE != null) {
            if (!onlyChoosesBranch) {
                warnIfLibraryIsMissing();
            }
            return List.of();
        } else if (evaluation == null) {
            evaluation = new SchemaEvaluation(direction, sent);
        }
        // In a list, a patch holds whole values.
        boolean isPartial = isMergePatch && place.stream().allMatch(String.class::isInstance);
        return evaluation.faultsOf(
                check,
                place,
                isPartial,
                shape,
                () -> JsonOutput.toBytes(withoutFiles(codecs.of(shape)), value, Direction.NONE));
    }

    /** Says it once. */
    public static void warnIfLibraryIsMissing() {
        String failure = Library.FAILURE;
        if (failure == null || HAS_WARNED.getAndSet(true)) {
            return;
        }
        System.getLogger("dev.scalaapi.server")
                .log(
                        System.Logger.Level.WARNING,
                        "Values are not checked against parts of their schemas, such as \"if\" and \"not\". Add the"
                                + " dependency com.networknt:json-schema-validator:3.0.9 to check them (" + failure
                                + ")");
    }

    /** A file may be huge, and can be read only once. */
    private static ValueCodec<Object> withoutFiles(ValueCodec<Object> codec) {
        return new ValueCodec<>() {
            @Override
            public Object read(JsonInput in) {
                return codec.read(in);
            }

            @Override
            public void write(Object value, JsonOutput out) {
                out.blanksFiles = true;
                try {
                    codec.write(value, out);
                } finally {
                    out.blanksFiles = false;
                }
            }
        };
    }
}
