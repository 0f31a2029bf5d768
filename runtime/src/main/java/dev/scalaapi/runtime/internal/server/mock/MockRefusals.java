package dev.scalaapi.runtime.internal.server.mock;

import dev.scalaapi.runtime.internal.json.ValuePaths;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.server.response.ResponseBodyWriter;
import dev.scalaapi.runtime.internal.server.response.ResultWriter;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.Refusal;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Makes the body that the spec declares for a refusal of the mock: its example, changed to say what is wrong. */
public final class MockRefusals {
    /** The plainest first. */
    private static final List<String> DETAILS = List.of(
            "detail",
            "message",
            "Message",
            "errorMessage",
            "error_message",
            "errorDescription",
            "error_description",
            "msg",
            "description",
            "details",
            "reason",
            "error");

    private static final List<String> STATUSES = List.of("status", "statusCode", "status_code", "code");

    /** The root, and the properties that hold one error or a list of them. */
    private static final List<List<String>> HOLDERS =
            List.of(List.of(), List.of("error"), List.of("errors"), List.of("detail"), List.of("messages"));

    /** No declared property for a text takes this. */
    private static final JValue MISFIT = TreeCodec.parse("[[[]]]");

    private MockRefusals() {}

    /** For a request without an operation: one that has a body for the status, if all that have one agree on its type. */
    public static @Nullable MockHandler standIn(List<RouteTable> served, int status) {
        MockHandler first = null;
        Set<Shape> types = new HashSet<>();
        for (RouteTable routes : served) {
            for (Operation operation : routes.operations().operationsByName().values()) {
                Response response = ResultWriter.declaredFor(operation, status);
                if (routes.kind() == RouteTable.Kind.MOCK && response != null && response.body() != null) {
                    types.add(response.body().codec().shape().core());
                    first = first == null ? (MockHandler) routes.handlerOf(operation) : first;
                }
            }
        }
        return types.size() == 1 ? first : null;
    }

    public static Reply reply(MockHandler mock, Refusal refusal) {
        Response response = ResultWriter.declaredFor(mock.operation(), refusal.status());
        Response.Body declared = response == null ? null : response.body();
        String example =
                response == null ? null : mock.answers().of(response.status()).get(MockAnswers.USUAL);
        if (declared == null || example == null) {
            return refusal.reply();
        }
        TailoredBody body = new TailoredBody(declared.codec(), example);
        body.reportStatus(refusal.status());
        correctStatus(body, refusal.status());
        JValue detail = new JString(refusal.detail());
        boolean isTold = false;
        for (int i = 0; i < HOLDERS.size() && !isTold; i++) {
            isTold = tell(body, HOLDERS.get(i), detail, declared.format());
        }
        return new ResponseBodyWriter(declared).negotiable(refusal.status(), body.value());
    }

    /** The example of a {@code default} response, or of one that several statuses share, is that of one status. */
    private static void correctStatus(TailoredBody body, int status) {
        for (List<String> holder : HOLDERS) {
            for (String key : STATUSES) {
                List<String> path =
                        Stream.concat(holder.stream(), Stream.of(key)).toList();
                JValue old = body.at(path);
                if (String.valueOf(Trees.textOf(old)).matches("[45]\\d\\d")) {
                    body.set(
                            path,
                            old instanceof JString
                                    ? new JString(Integer.toString(status))
                                    : Trees.number(BigDecimal.valueOf(status)));
                }
            }
        }
    }

    private static boolean tell(TailoredBody body, List<String> holder, JValue detail, Format format) {
        JValue held = body.at(holder);
        boolean isList = held instanceof JArray && !Trees.items(held).isEmpty();
        JValue error = isList ? Trees.items(held).get(0) : held;
        Function<JValue, JValue> whole = changed -> isList ? Trees.array(List.of(changed)) : changed;
        if (!(error instanceof JObject object)) {
            // The text of a file is base64, which a sentence is not.
            return error instanceof JString && format != Format.BINARY && body.set(holder, whole.apply(detail));
        }
        for (String key : DETAILS) {
            Function<JValue, JValue> with = value -> whole.apply(ValuePaths.inTree(object, List.of(key), value));
            // An example may leave out the property. The schema declares it if it refuses some value for it.
            boolean fits =
                    Trees.members(object).get(key) instanceof JString || !body.allows(holder, with.apply(MISFIT));
            if (fits && body.set(holder, with.apply(detail))) {
                return true;
            }
        }
        return false;
    }
}
