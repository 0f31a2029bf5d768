package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the header in which an operation takes an idempotency key. */
final class KeyHeaders {
    private static final Pattern BY_NAME = Pattern.compile(
            "idempoten(cy|ce|t)(key|token|id|requestid)?$|repeatabilityrequestid|dedup.*(key|token|id)$");

    /** Most request ids only trace, so the description must say more. */
    private static final Pattern MAYBE =
            Pattern.compile("(request|message|transaction|operation)(id|key|token)$|clienttoken$");

    private static final Pattern BY_WORDS = Pattern.compile(
            "(?i)idempoten|duplicat|(only|at most|more than) once|safely retr|(stores|keeps|remembers) (the )?keys?\\b");
    private static final Pattern ORDERED = Pattern.compile("(?i)uuid[ -]?(v|version )7|version 7 uuid");

    private KeyHeaders() {}

    static Optional<Parameter> of(Operation operation) {
        return first(operation, each -> BY_NAME.matcher(plainName(each)).find())
                .or(() -> first(
                        operation,
                        each -> MAYBE.matcher(plainName(each)).find()
                                && BY_WORDS.matcher(each.meta().description()).find()));
    }

    /** Whether the key must be a UUID of version 7, for which there is no format. */
    static boolean isOrdered(Parameter header) {
        return ORDERED.matcher(header.meta().description()).find();
    }

    private static Optional<Parameter> first(Operation operation, Predicate<Parameter> isKey) {
        return operation.parameters().stream()
                .filter(each -> each.in() == Parameter.In.HEADER)
                .filter(each ->
                        !(each.type().bare() instanceof Type.Scalar scalar && scalar.kind() == ScalarKind.BOOLEAN))
                .filter(isKey)
                .findFirst();
    }

    private static String plainName(Parameter header) {
        return header.name().replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }
}
