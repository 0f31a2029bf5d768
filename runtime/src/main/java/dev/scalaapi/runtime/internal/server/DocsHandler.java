package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.server.docs.DocsSite;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.FailureReplies;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.routing.Routing;
import dev.scalaapi.runtime.support.EmbeddedSpec;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers the requests for a server's specs and their page. */
final class DocsHandler {
    private final DocsSite site;

    DocsHandler(ServerSettings settings) {
        Map<String, DocsSite.Api> byPackage = new LinkedHashMap<>();
        // Webhooks have a path of their own, which is not their API's.
        for (RouteTable routes : settings.routes.stream()
                .sorted(Comparator.comparing(each -> each.operations().hasWebhooks()))
                .toList()) {
            OperationTable table = routes.operations();
            byPackage.putIfAbsent(
                    table.getClass().getPackageName(),
                    new DocsSite.Api(
                            table.apiInfo().title(), Routing.basePath(routes, settings), () -> specBeside(table)));
        }
        boolean isMock = settings.routes.stream().allMatch(routes -> routes.kind() == RouteTable.Kind.MOCK);
        site = new DocsSite(List.copyOf(byPackage.values()), !isMock);
    }

    /** Found by name, since clients use the tables too, and should not need the spec's class. */
    private static String specBeside(OperationTable table) {
        String name = table.getClass().getPackageName() + ".OpenApiDocument$";
        try {
            Class<?> type = Class.forName(name, true, table.getClass().getClassLoader());
            return ((EmbeddedSpec) type.getField("MODULE$").get(null)).json();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the generated class " + name + " holds the spec, and must be kept", e);
        }
    }

    PreparedReply reply(ActiveRequest request) {
        String path = request.path();
        if ((path + "/").equals(DocsSite.PAGE_PATH)) {
            return PreparedReply.empty(302).withHeader("Location", DocsSite.PAGE_PATH.substring(1));
        }
        try {
            return site.find(path)
                    .orElseGet(() -> ProblemJson.of(
                            404,
                            DocsSite.hasPage() ? "No such file." : "For this page, " + DocsSite.WEBJAR_ADVICE + "."));
        } catch (RuntimeException e) {
            return FailureReplies.failed(request, e);
        }
    }
}
