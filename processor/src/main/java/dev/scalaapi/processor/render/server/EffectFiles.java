package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.scala.Effect;
import dev.scalaapi.processor.render.scala.EffectClient;
import dev.scalaapi.processor.render.scala.ScalaFiles;
import dev.scalaapi.processor.render.scala.ScalaScope;
import dev.scalaapi.processor.render.server.ScalaService.HandlerData;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Renders the package of an effect: the clients and services once more, in its types. */
public final class EffectFiles {
    /**
     * The data of the template "effectService".
     *
     * @param typeParameters of the trait; {@code boundTypeParameters} are those of {@code routes}. All three may be empty
     * @param routes what that method gives
     * @param binder the runtime's class that it calls
     * @param errors the object with the declared failures, or empty
     */
    public record ServiceData(
            String classname,
            List<String> docLines,
            String suppression,
            String typeParameters,
            String boundTypeParameters,
            String typeArguments,
            String table,
            String routes,
            String binder,
            String routeTable,
            String errors,
            List<Handler> handlers) {}

    /** One method of the trait, and whether a service may leave it out. */
    public record Handler(HandlerData method, boolean isOptional) {}

    private EffectFiles() {}

    public static List<OutputFile> render(ScalaFiles files, Effect effect) {
        RenderContext context = files.context();
        Set<String> siblings = new HashSet<>();
        context.clientGroups().forEach(tag -> siblings.add(context.clientName(tag)));
        context.serviceGroups().forEach(tag -> siblings.add(ServerFiles.serviceName(context, tag)));
        List<OutputFile> out = new ArrayList<>();
        context.clientGroups()
                .forEach(tag -> out.add(EffectClient.render(files, effect.open(files, siblings), effect, tag)));
        context.serviceGroups().forEach(tag -> out.add(service(files, effect.open(files, siblings), effect, tag)));
        return out;
    }

    private static OutputFile service(ScalaFiles files, ScalaScope file, Effect effect, Tag tag) {
        RenderContext context = files.context();
        List<ServiceMethod> methods = ServiceMethod.allOf(context, tag);
        ScalaScope body =
                file.with(methods.stream().map(each -> each.name().plain()).toList());
        ScalaScope companion = file.with(List.of("Errors", "routes", "service", "table", "call"));
        String name = ServerFiles.serviceName(context, tag);
        List<Handler> handlers = methods.stream()
                .map(each -> new Handler(ScalaService.method(body, companion, each, effect), each.isOptional()))
                .toList();
        boolean hasErrors = methods.stream().anyMatch(each -> !each.failures().isEmpty());
        ServiceData data = new ServiceData(
                name,
                file.docLines(
                        tag.ofWebhooks()
                                ? ServerFiles.serviceDoc(context, tag)
                                : tag.meta().description()),
                file.suppression(),
                effect.typeParameters(),
                effect.boundTypeParameters(companion),
                effect.typeArguments(),
                companion.generated("internal", context.tableName(tag)),
                effect.bound(companion, companion.name("dev.scalaapi.runtime.server.Routes")),
                effect.runtime(companion, "Routes"),
                body.support("RouteTable"),
                hasErrors ? companion.generated("server", name) + ".Errors" : "",
                handlers);
        return files.render(file, name, "effectService", data);
    }
}
