package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.render.scala.ClientFiles;
import dev.scalaapi.processor.render.scala.OperationFiles;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Renders the package {@code javadsl.api}: a client per tag. */
public final class ClientFacades {
    /** The data of the template "client"; {@code table} is a literal. */
    private record Data(
            String name,
            List<String> doc,
            boolean hasDocs,
            Library lib,
            String table,
            List<ClientMethods.Method> methods,
            List<OptionsClasses.Data> options) {}

    private ClientFacades() {}

    public static List<OutputFile> render(JavaFiles files) {
        Target target = files.target();
        OptionsClasses optionsClasses = new OptionsClasses(target);
        List<OutputFile> out = new ArrayList<>(optionsClasses.sharedBases(files));
        Set<String> siblings = new HashSet<>();
        target.api().tags().forEach(tag -> siblings.add(ClientFiles.className(target, tag)));
        for (Tag tag : target.api().tags()) {
            String name = ClientFiles.className(target, tag);
            Set<String> members = new HashSet<>();
            tag.operations().forEach(operation -> members.add(OptionsClasses.className(target, operation)));
            JavaScope body = files.open("javadsl.api", siblings).inside(name, members, Set.of());
            List<ClientMethods.Method> methods = new ArrayList<>();
            List<OptionsClasses.Data> options = new ArrayList<>();
            for (Operation operation : tag.operations()) {
                ClientMethods ofOperation = new ClientMethods(body, operation);
                methods.addAll(ofOperation.all());
                if (ofOperation.takesOptions()) {
                    options.add(optionsClasses.of(body, operation));
                }
            }
            String table = target.packageName("internal." + OperationFiles.tableName(target, tag));
            Data data = new Data(
                    name,
                    body.comment(OperationDocs.of(tag)),
                    target.options().docComments(),
                    new Library(body),
                    body.literal(table),
                    methods,
                    options);
            out.add(files.render(body, name, "client", data));
        }
        return out;
    }
}
