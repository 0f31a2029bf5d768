package dev.scalaapi.runtime.internal.validation;

import com.networknt.schema.Error;
import com.networknt.schema.ExecutionConfig;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import dev.scalaapi.runtime.internal.shape.Check;
import dev.scalaapi.runtime.internal.shape.Direction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What the library carries through the checks of one validation, and what our keywords add to that. */
final class SchemaState extends ExecutionContext {
    /** Ten schemas for each level of the deepest JSON. */
    private static final ExecutionConfig LIMITS =
            ExecutionConfig.builder().maxEvaluationDepth(5120).build();

    private static final int MOST_FAULTS = 1000;
    private static final long BASE_STEPS = 1_000_000;
    private static final long STEPS_PER_VALUE = 200;

    final Direction direction;

    /** The faults that a definition has found in a value. */
    final Map<List<Object>, List<Error>> known = new HashMap<>();

    /** Gives the definitions of the check at hand. */
    Function<String, Schema> definitions = name -> {
        throw new IllegalStateException(name);
    };

    /** The value whose evaluated properties or items some keyword is waiting for. */
    @Nullable
    JsonNode annotated;

    private long stepsLeft = BASE_STEPS;

    /** Ends a check, since a mere fault would count for the value under a {@code not}. */
    static final class GaveUp extends RuntimeException {
        private static final long serialVersionUID = 1L;

        GaveUp() {
            super(Check.TAKES_TOO_LONG + " against its schema", null, false, false);
        }
    }

    SchemaState(Direction direction) {
        super(LIMITS);
        this.direction = direction;
    }

    /** For a second try, after one that was broken off half-way. */
    SchemaState restarted() {
        SchemaState again = new SchemaState(direction);
        again.stepsLeft = stepsLeft;
        return again;
    }

    /** Whether the value at hand has as many faults as are ever listed. */
    boolean isFull() {
        return getErrors().size() >= MOST_FAULTS;
    }

    @Override
    public void addError(Error error) {
        if (!isFull()) {
            super.addError(error);
        }
    }

    void allowFor(long values, int bytes) {
        stepsLeft += STEPS_PER_VALUE * values + bytes;
    }

    void spend(long steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new GaveUp();
        }
    }
}
