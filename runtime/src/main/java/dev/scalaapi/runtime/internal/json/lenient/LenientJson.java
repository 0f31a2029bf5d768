package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.Repaired;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** The lenient read. JSON that conforms is read once, by its codec, as in any other read. */
public final class LenientJson {
    private LenientJson() {}

    /**
     * What was read.
     *
     * @param resembles whether no more was made up than was found, so that the JSON was likely meant to be of this type
     */
    public record Result<A>(A value, List<Deviation> deviations, boolean resembles) {}

    /** Throws {@link DecodeFailure}. A date-time without an offset is read in {@code zone}. */
    public static <A> Result<A> read(Shaped<A> type, byte[] json, ZoneId zone, String operationId) {
        return read(type, json, zone, operationId, false);
    }

    /** {@code expectsError} if the type is that of an error. Otherwise, what looks like one is not repaired. */
    public static <A> Result<A> read(
            Shaped<A> type, byte[] json, ZoneId zone, String operationId, boolean expectsError) {
        try {
            JsonInput in = new JsonInput(Strictness.CLIENT);
            A value = in.readDocument(Json.codecOf(type), json);
            if (!in.keptUnrecognized()) {
                return new Result<>(value, List.of(), true);
            }
        } catch (DecodeFailure failure) {
            if (failure.isLimit()) {
                throw failure;
            }
        }
        try {
            return repair(type, json, zone, operationId, expectsError);
        } catch (UnreadableValue e) {
            throw e.toFailure();
        }
    }

    /** For the {@code Serializer} of either language. */
    public static <A> Repaired<A> readStored(Shaped<A> type, String json, ZoneId zone) {
        try {
            Result<A> result = read(type, json.getBytes(StandardCharsets.UTF_8), zone, "");
            return new Repaired<>(result.value(), result.deviations());
        } catch (DecodeFailure failure) {
            boolean isForeign = failure.kind() == DecodeFailure.Kind.FOREIGN;
            throw (isForeign ? failure.because(failure.reason() + ": " + JsonPaths.quote(json)) : failure)
                    .toException();
        }
    }

    /** Whether this is a JSON object with nothing but the report of an error. */
    public static boolean isErrorReport(byte[] json) {
        try {
            return TreeCodec.parse(json) instanceof JObject object
                    && ErrorSigns.anyIn(Trees.members(object))
                    && Trees.members(object).keySet().stream().allMatch(ErrorSigns::isUsual);
        } catch (DecodeException notJson) {
            return false;
        }
    }

    /** What still stops a lenient read of this JSON; null if nothing does. */
    public static DecodeFailure.@Nullable Kind obstacle(Shaped<?> type, byte[] json) {
        try {
            repair(type, json, ZoneOffset.UTC, "", false);
            return null;
        } catch (UnreadableValue e) {
            return e.failure.kind();
        } catch (DecodeFailure failure) {
            return failure.kind();
        }
    }

    private static <A> Result<A> repair(
            Shaped<A> type, byte[] json, ZoneId zone, String operationId, boolean expectsError) {
        JValue sent = new JsonInput(Strictness.CLIENT).readDocument(TreeCodec.ANY, json);
        RepairLog log = new RepairLog();
        try {
            A value = Casts.value(new RepairingReader(zone, expectsError)
                    .readDocument(type.shape(), new SentValue(sent, ValuePath.ROOT, log)));
            return new Result<>(value, log.deviations(operationId), log.kept >= log.madeUp);
        } catch (StackOverflowError e) {
            throw DecodeFailure.limit("nested too deeply for this thread's stack");
        }
    }
}
