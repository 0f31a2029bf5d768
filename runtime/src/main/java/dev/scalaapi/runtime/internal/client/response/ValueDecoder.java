package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.Deviation.Repair;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.client.settings.DeviationPolicy;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.values.PlainText;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.lenient.LenientJson;
import dev.scalaapi.runtime.internal.shape.BranchRank;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.xml.XmlBody;
import dev.scalaapi.runtime.internal.xml.XmlLayout;
import dev.scalaapi.runtime.support.Operation;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads the values of one response as strictly as its client is set to, and reports what it repairs. */
final class ValueDecoder {
    /** A stream may go on for ever. Its listener still hears of every deviation. */
    private static final int MOST_KEPT = 20_000;

    private static final byte[] NULL = "null".getBytes(StandardCharsets.UTF_8);

    private final Operation operation;
    private final DeviationPolicy deviationPolicy;
    private final List<Deviation> deviations = new ArrayList<>(0);
    private int reported;

    /** Set for an error or an undeclared status. Such a body may be of another type, which repairs must not hide. */
    private boolean doubtsType;

    private boolean expectsError;

    private String cure = "";

    /** The last value that failed, if it was something else than its type. Such a value explains itself. */
    private String foreign = "";

    ValueDecoder(Operation operation, DeviationPolicy deviationPolicy) {
        this.operation = operation;
        this.deviationPolicy = deviationPolicy;
    }

    boolean isLenient() {
        return deviationPolicy.repairs(operation);
    }

    void doubtType() {
        doubtsType = true;
    }

    void expectError() {
        doubtsType = true;
        expectsError = true;
    }

    /** Throws {@link DecodeException}. No bytes are read as null, or by a lenient client as an empty string. */
    <A> A json(JsonCodec<A> codec, byte[] json) {
        if (json.length == 0 && codec.shape().accepts(JsonKind.NULL)) {
            return json(codec, NULL);
        } else if (json.length == 0
                && isLenient()
                && !doubtsType
                && codec.shape().bare().plain() == Shape.Scalar.STRING) {
            return bareText(codec, "");
        } else if (isLenient()) {
            return repaired(codec, json);
        }
        try {
            JsonInput in = new JsonInput(Strictness.CLIENT);
            A value = in.readDocument(Json.codecOf(codec), json);
            if (in.keptUnrecognized() && operation.isLenient()) {
                refuseUnrecognized(codec, json);
            }
            return value;
        } catch (DecodeFailure failure) {
            cure = cureFor(failure, codec, json);
            throw failure.toException();
        }
    }

    /** XML that fits is read with the branches that its names choose. What deviates is treated as its JSON would be. */
    Object xml(JsonCodec<Object> codec, XmlLayout layout, MediaType type, byte[] bytes) {
        if (bytes.length == 0) {
            return json(codec, bytes);
        }
        XmlBody body = XmlBody.parse(codec, layout, bytes, type.parameters().get("charset"), Direction.RESPONSE);
        JsonInput in = body.input(Strictness.CLIENT);
        try {
            Object value = in.readDocument(Json.codecOf(codec), body.json());
            if (!in.keptUnrecognized() || !operation.isLenient()) {
                return value;
            }
        } catch (DecodeFailure failure) {
            if (!isLenient()) {
                cure = cureFor(failure, codec, body.json());
                throw failure.toException();
            }
        }
        return json(codec, body.json());
    }

    /** A value without JSON's quotes. Only a plain string keeps the white space around it. */
    <A> A text(JsonCodec<A> codec, String text) {
        boolean takesString = codec.shape().accepts(JsonKind.STRING);
        if (takesString && codec.shape().rank() == BranchRank.LISTED && !text.isBlank()) {
            return quoted(codec, text);
        }
        try {
            return PlainText.parse(codec, takesString ? text : text.strip());
        } catch (DecodeException refusal) {
            return quoted(codec, text);
        }
    }

    private <A> A quoted(JsonCodec<A> codec, String text) {
        return json(codec, Json.write(Shape.Scalar.STRING, text.strip()));
    }

    /** Whether this body, which is labelled as JSON, is the bare text of the one string that is expected. */
    static boolean isBareText(JsonCodec<?> codec, String body) {
        Shape shape = codec.shape();
        boolean isText =
                shape.accepts(JsonKind.STRING) && !shape.accepts(JsonKind.OBJECT) && !shape.accepts(JsonKind.ARRAY);
        return isText
                && !body.isBlank()
                && !body.strip().startsWith("\"")
                && !body.strip().equals("null")
                && !LenientJson.isErrorReport(body.getBytes(StandardCharsets.UTF_8));
    }

    <A> A bareText(JsonCodec<A> codec, String body) {
        A value = text(codec, body);
        note(Repair.CONVERTED, "is text without JSON's quotes, and was taken as it is");
        return value;
    }

    /** A deviation of the response as a whole. */
    synchronized void note(Repair repair, String message) {
        deviations.add(new Deviation(operation.id(), "$", "$", repair, message));
    }

    /** Tells the listener of the deviations since the last time. */
    void report() {
        List<Deviation> fresh;
        synchronized (this) {
            if (reported == deviations.size()) {
                return;
            }
            fresh = List.copyOf(deviations.subList(reported, deviations.size()));
            reported = Math.min(deviations.size(), MOST_KEPT);
            deviations.subList(reported, deviations.size()).clear();
        }
        fresh.forEach(deviationPolicy.listener());
    }

    synchronized List<Deviation> deviations() {
        return List.copyOf(deviations);
    }

    /** Names the setting that would have avoided the last failure, to end its message with. Empty if none would. */
    String cure() {
        return cure;
    }

    String foreign() {
        return foreign;
    }

    void forgetFailure() {
        cure = "";
        foreign = "";
    }

    String lenientSetting() {
        return operation.isLenient() ? "ClientConfig.withLenient(true)" : "lenient = true in @GenerateScalaApi";
    }

    private <A> A repaired(JsonCodec<A> codec, byte[] json) {
        LenientJson.Result<A> result;
        try {
            result = LenientJson.read(codec, json, deviationPolicy.zone(), operation.id(), expectsError);
        } catch (DecodeFailure failure) {
            cure = cureFor(failure, codec, json);
            throw failure.toException();
        }
        if (doubtsType && !result.resembles()) {
            throw new DecodeException("$", "the value lacks most of what its type requires");
        } else if (!result.deviations().isEmpty()) {
            synchronized (this) {
                deviations.addAll(result.deviations());
            }
        }
        return result.value();
    }

    /** The models of a lenient API take any value, and a client that is told to be strict must not. */
    private void refuseUnrecognized(JsonCodec<?> codec, byte[] json) {
        for (Deviation deviation : LenientJson.read(codec, json, deviationPolicy.zone(), "", expectsError)
                .deviations()) {
            if (deviation.repair() == Repair.UNRECOGNIZED) {
                cure = "; " + lenientSetting() + " keeps it";
                throw new DecodeException(deviation.path(), "the value is none that the spec lists");
            }
        }
    }

    private String cureFor(DecodeFailure failure, JsonCodec<?> codec, byte[] json) {
        boolean showsValue = failure.kind() == DecodeFailure.Kind.FOREIGN || LenientJson.isErrorReport(json);
        foreign = showsValue ? new String(json, StandardCharsets.UTF_8) : "";
        return switch (failure.kind()) {
            case LIMIT, FOREIGN -> "";
            case INT_OVERFLOW ->
                "; edition = 2 in @GenerateScalaApi makes an integer without a format or bounds a Long, and typeMappings any other";
            case LONG_OVERFLOW -> "; typeMappings = \"integer=BigInt\" in @GenerateScalaApi holds it";
            case UNLISTED ->
                operation.isLenient()
                        ? cureByRepair(codec, json)
                        : "; keepUnknownValues = true or lenient = true in @GenerateScalaApi keeps it";
            case MISFIT -> cureByRepair(codec, json);
        };
    }

    private String cureByRepair(JsonCodec<?> codec, byte[] json) {
        if (isLenient()) {
            return "";
        }
        DecodeFailure.Kind obstacle = LenientJson.obstacle(codec, json);
        if (obstacle == DecodeFailure.Kind.FOREIGN) {
            foreign = new String(json, StandardCharsets.UTF_8);
        }
        boolean curable = obstacle == null
                || (!operation.isLenient()
                        && (obstacle == DecodeFailure.Kind.UNLISTED || obstacle == DecodeFailure.Kind.INT_OVERFLOW))
                || isBareText(codec, new String(json, StandardCharsets.UTF_8));
        return curable ? "; " + lenientSetting() + " reads what can be had" : "";
    }
}
