package dev.scalaapi.runtime.internal.xml;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import java.nio.charset.Charset;
import java.util.List;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** A document that was received, as JSON; and the way to write one. Reading throws only {@link DecodeException}. */
public final class XmlBody {
    private final Shape shape;
    private final byte[] json;
    private final List<Integer> choices;

    private XmlBody(Shape shape, byte[] json, List<Integer> choices) {
        this.shape = shape;
        this.json = json;
        this.choices = choices;
    }

    /** {@code charset} is the parameter of the content type, if it has one. */
    public static XmlBody parse(
            Shaped<?> type, XmlLayout layout, byte[] xml, @Nullable String charset, Direction direction) {
        XmlToJson reader = new XmlToJson(direction, xml.length);
        try {
            JValue tree = reader.document(layout, type.shape(), XmlParser.parse(XmlEncodings.decode(xml, charset)));
            return new XmlBody(type.shape(), toJson(tree), reader.log.choices);
        } catch (DecodeFailure failure) {
            throw failure.toException();
        } catch (StackOverflowError e) {
            throw DecodeFailure.limit("nested too deeply for this thread's stack")
                    .toException();
        }
    }

    private static byte[] toJson(JValue tree) {
        try {
            return TreeCodec.print(tree);
        } catch (IllegalArgumentException e) {
            throw DecodeFailure.limit(String.valueOf(e.getMessage()));
        }
    }

    public byte[] json() {
        return json;
    }

    /** For one read of the JSON, with the branches that the document has chosen. */
    public JsonInput input(Strictness strictness) {
        return new JsonInput(strictness, choices);
    }

    public Object value(Strictness strictness) {
        try {
            return input(strictness).readDocument(Json.codecOf(shape), json);
        } catch (DecodeFailure failure) {
            throw failure.toException();
        }
    }

    /** Throws {@link IllegalArgumentException} for a value that XML cannot hold, such as a control character. */
    public static byte[] write(Shaped<?> type, XmlLayout layout, Object value, Charset charset, Direction direction) {
        return XmlPrinter.print(new ValueToXml(direction).document(layout, type.shape(), value), charset);
    }
}
