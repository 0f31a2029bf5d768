package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.lenient.ErrorSigns;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.json4s.JObject;
import org.json4s.JValue;

/**
 * The body of a failure, read as a model that the spec does not promise. That it decodes proves little, since a model
 * without required properties takes any object. So it must also show that it is of that model.
 *
 * @param foreign how many of the body's properties the model lacks
 * @param absent how many of the model's the body lacks
 */
public record UndeclaredError(Object value, int foreign, int absent) {
    private static final Comparator<UndeclaredError> CLOSEST_FIRST =
            Comparator.comparingInt(UndeclaredError::foreign).thenComparingInt(UndeclaredError::absent);

    /** The body as the model that it fits best. Empty if it fits none, or two alike. */
    public static Optional<Object> among(List<Supplier<JsonCodec<?>>> models, byte[] json) {
        List<UndeclaredError> fits = models.stream()
                .flatMap(model -> read(model.get(), json).stream())
                .sorted(CLOSEST_FIRST)
                .toList();
        return fits.isEmpty() || (fits.size() > 1 && CLOSEST_FIRST.compare(fits.get(0), fits.get(1)) == 0)
                ? Optional.empty()
                : Optional.of(fits.get(0).value());
    }

    public static Optional<UndeclaredError> read(JsonCodec<?> model, byte[] json) {
        JsonInput in = new JsonInput(Strictness.CLIENT);
        Object value;
        try {
            value = in.readDocument(Json.codecOf(model), json);
        } catch (DecodeFailure misfit) {
            return Optional.empty();
        }
        Shape shape = model.shape().bare();
        for (Object held = value; shape instanceof UnionShape union; ) {
            UnionShape.UnionBranch branch = union.branchOf(held);
            if (branch.role() == UnionShape.Role.SEVERAL) {
                return Optional.of(new UndeclaredError(value, 0, 0));
            } else if (!branch.isListed()) {
                return Optional.empty();
            }
            held = branch.unwrap(held);
            shape = branch.held().bare();
        }
        if (shape instanceof ObjectShape object && TreeCodec.parse(json) instanceof JObject sent) {
            return judged(value, object, Trees.members(sent), in.lost + in.unknown == 0);
        }
        return in.keptUnrecognized() ? Optional.empty() : Optional.of(new UndeclaredError(value, 0, 0));
    }

    private static Optional<UndeclaredError> judged(
            Object value, ObjectShape model, Map<String, JValue> sent, boolean keptAll) {
        List<String> known = sent.keySet().stream().filter(model::declares).toList();
        int foreign = sent.size() - known.size();
        int absent = model.members().size() - known.size();
        long required =
                model.members().stream().filter(each -> !each.isOptional()).count();
        boolean saysError = sent.entrySet().stream()
                .anyMatch(each -> model.declares(each.getKey()) && ErrorSigns.isSign(each.getKey(), each.getValue()));
        boolean isShown = (foreign == 0 && keptAll)
                ? saysError || required > 0 || known.size() >= absent
                // A server may add to its errors, but then what is declared must tell.
                : required > 1 || (saysError && (required > 0 || known.size() > foreign));
        return isShown && !known.isEmpty()
                ? Optional.of(new UndeclaredError(value, foreign, absent))
                : Optional.empty();
    }
}
