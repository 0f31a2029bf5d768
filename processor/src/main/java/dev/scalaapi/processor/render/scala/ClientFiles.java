package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.methods.ClientOperation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Renders the package {@code api}: a client per tag. */
public final class ClientFiles {
    private ClientFiles() {}

    public static List<OutputFile> render(ScalaFiles files) {
        RenderContext context = files.context();
        Set<String> siblings = new HashSet<>();
        context.clientGroups().forEach(tag -> siblings.add(context.clientName(tag)));
        List<Tag> failing = FailureFiles.groupsOf(context);
        failing.forEach(tag -> siblings.add(FailureFiles.nameOf(context, tag)));
        return Stream.concat(
                        context.clientGroups().stream().map(tag -> client(files, files.open("api", siblings), tag)),
                        failing.stream().map(tag -> FailureFiles.render(files, files.open("api", siblings), tag)))
                .toList();
    }

    private static OutputFile client(ScalaFiles files, ScalaScope file, Tag tag) {
        RenderContext context = files.context();
        String name = context.clientName(tag);
        List<ClientOperation> operations = context.clientOperations(tag);
        List<String> members = new ArrayList<>(List.of("client", "request"));
        operations.forEach(each -> members.add(each.name().plain()));
        ScalaScope body = file.with(members);
        ScalaScope companion = file.with(List.of("apply", "baseUrl", "config", "facade"));
        String clientType = companion.support("ScalaClient");
        String configType = companion.name(ScalaMethods.RUNTIME + "ClientConfig");
        String table = context.tableName(tag);
        String tableInCompanion = companion.generated("internal", table);
        List<ClientData.OfOperation> methods = operations.stream()
                .map(each -> new ScalaMethods(body, tag, each).data())
                .toList();
        ClientData.Facade facade = context.options().javaFacades()
                ? new ClientData.Facade(body.javadsl("api", List.of(name)), companion.javadsl("api", List.of(name)))
                : null;
        ClientData.Copy copy = new ClientData.Copy(
                context.names().operations().furtherMethod(tag, "withConfig").scala(),
                body.name(ScalaMethods.RUNTIME + "ClientConfig"),
                file.docLines(OperationDocs.WITH_CONFIG));
        ClientData data = new ClientData(
                name,
                tag.name(),
                tag.meta().description(),
                file.docLines(OperationDocs.of(tag)),
                body.suppression(),
                clientType,
                configType,
                companion.name("java.lang.String"),
                tableInCompanion,
                facade,
                copy,
                methods,
                tag.meta().extensions());
        return files.render(file, name, "api", data);
    }
}
