package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.server.body.RequestBodyReader;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.BodyBuffer;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.security.SecurityGuard;
import dev.scalaapi.runtime.internal.server.weight.Weight;
import dev.scalaapi.runtime.server.BodyCheck;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.runtime.support.Scheme;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One operation, prepared for serving, and how well a request suits it.
 *
 * @param guard null if no credentials are asked for
 * @param negotiates whether the reply depends on the Accept header
 */
public record Endpoint(
        RouteTable routes,
        Operation operation,
        PathTemplate template,
        List<BodyCheck> checks,
        @Nullable SecurityGuard guard,
        MediaVariants variants,
        boolean negotiates) {
    /** {@code operations} are one operation and its variants. */
    static Endpoint of(RouteTable routes, List<Operation> operations, ServerSettings settings) {
        Operation operation = operations.get(0);
        PathTemplate template = PathTemplate.parse(operation.path(), operation.arguments());
        SecurityGuard guard =
                routes.kind() == RouteTable.Kind.MOCK || operation.security().isEmpty()
                        ? null
                        : new SecurityGuard(routes.operations().apiInfo(), operation, settings.authenticators);
        MediaVariants variants = new MediaVariants(routes, operations, template, settings);
        return new Endpoint(routes, operation, template, routes.checks(), guard, variants, variants.negotiates());
    }

    /** Whether it has a form, and knows no such parameter or key in the query. */
    public boolean takesInForm(String name) {
        String root = name.replaceFirst("\\[.*", "");
        Stream<String> inQuery = Stream.concat(
                operation.arguments().stream()
                        .filter(argument -> argument.in() == Argument.In.QUERY)
                        .map(Argument::name),
                routes.operations().apiInfo().schemes().stream()
                        .filter(scheme -> scheme.kind() == Scheme.Kind.API_KEY_QUERY)
                        .map(Scheme::key));
        return variants.takeForm() && inQuery.noneMatch(each -> each.equals(name) || each.equals(root));
    }

    /** How many pairs of the template's query and fragment the request has; negative if it lacks one of the query. */
    int conditionsMet(ActiveRequest request) {
        int met = 0;
        for (Map.Entry<String, String> pair : template.query().entrySet()) {
            if (!hasQueryPair(request, pair)) {
                return -1;
            }
            met++;
        }
        for (Map.Entry<String, String> hint : template.hints().entrySet()) {
            String header = request.exchange.header(hint.getKey());
            if (hasQueryPair(request, hint) || (header != null && satisfies(header, hint.getValue()))) {
                met++;
            }
        }
        return met;
    }

    private static boolean hasQueryPair(ActiveRequest request, Map.Entry<String, String> pair) {
        return request.queryPairs().named(pair.getKey()).stream()
                .anyMatch(value -> value instanceof RawValue.Text text
                        && satisfies(PathTemplate.unescaped(text.raw()), pair.getValue()));
    }

    private static boolean satisfies(String value, String wanted) {
        return wanted.isEmpty() || wanted.contains("{") || wanted.equals(value);
    }

    /** Higher the more of the request's parameters and headers suit this operation. */
    int fit(ActiveRequest request, List<String> pathValues) {
        return 4 * variants.base().arguments().fit(request, pathValues)
                + (variants.takesBody(request.exchange) ? 2 : 0)
                + (variants.isAcceptable(request.exchange) ? 1 : 0);
    }

    /** The heap that {@link #match} takes. */
    Weight weightOfMatch(ActiveRequest request, BodyBuffer body) {
        try {
            RequestBodyReader reader =
                    variants.candidates(request.exchange).get(0).body();
            return reader == null ? Weight.NONE : reader.weightOfPreview(request.exchange, body);
        } catch (ErrorReply refusal) {
            return Weight.NONE;
        }
    }

    /** How well the request suits this operation, with its body. */
    ArgumentReader.Match match(ActiveRequest request, BodyBuffer body) {
        try {
            MediaVariant variant = variants.candidates(request.exchange).get(0);
            RequestBodyReader reader = variant.body();
            return variant.arguments().match(request, reader == null ? null : reader.preview(request.exchange, body));
        } catch (ErrorReply refusal) {
            return ArgumentReader.Match.NONE;
        }
    }
}
