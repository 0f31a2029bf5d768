package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.examples.Examples;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.render.java.JavaFiles;
import dev.scalaapi.processor.render.scala.OperationFiles;
import dev.scalaapi.processor.render.scala.ScalaFiles;
import dev.scalaapi.processor.render.scala.Scope;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists what {@code server = true} generates. */
public final class ServerFiles {
    private static final String ALL_TAGS = "ApiMain";

    /**
     * The data of the template "serverMain".
     *
     * @param arguments of the parent's constructor, as expressions
     */
    public record MainData(String classname, List<String> docLines, String parent, List<String> arguments) {}

    private ServerFiles() {}

    public static List<OutputFile> render(ScalaFiles files) {
        Target target = files.target();
        Set<String> siblings = new HashSet<>(Set.of(ALL_TAGS));
        Set<String> services = new HashSet<>();
        for (Tag tag : target.api().tags()) {
            services.add(serviceName(target, tag));
            siblings.add(mainName(target, tag));
        }
        siblings.addAll(services);
        Examples examples = new Examples(target.api());
        JavaFiles java = target.options().javaFacades() ? new JavaFiles(target) : null;
        List<OutputFile> out = new ArrayList<>();
        for (Tag tag : target.api().tags()) {
            List<Handler> handlers = Handler.allOf(target, tag);
            out.add(ScalaService.render(files, files.open("server", siblings), tag, handlers));
            out.add(tagMain(files, files.open("server", siblings), tag));
            out.add(MockFile.render(files, tag, examples));
            if (java != null) {
                out.add(JavaService.render(java, services, tag, handlers));
            }
        }
        Scope scope = files.open("server", siblings);
        List<String> mains =
                target.api().tags().stream().map(tag -> mainName(target, tag)).toList();
        out.add(main(files, scope, ALL_TAGS, "every operation", mains));
        return out;
    }

    static String serviceName(Target target, Tag tag) {
        return target.names().operations().tag(tag) + "Service";
    }

    /** A tag's name is never empty, so this is never that of the main for all tags. */
    private static String mainName(Target target, Tag tag) {
        return target.names().operations().tag(tag) + "ApiMain";
    }

    private static OutputFile tagMain(ScalaFiles files, Scope scope, Tag tag) {
        Target target = files.target();
        String service = serviceName(target, tag);
        List<String> arguments = new ArrayList<>(List.of(
                scope.generated("internal", OperationFiles.tableName(target, tag)),
                scope.generated("internal", MockFile.name(target, tag)),
                "classOf[" + service + "]"));
        if (target.options().javaFacades()) {
            arguments.add("classOf[" + scope.javadsl("server", List.of(service)) + "]");
            arguments.add("classOf[" + scope.javadsl("server", List.of(service, JavaService.ASYNC)) + "]");
        }
        return main(files, scope, mainName(target, tag), "the operations of " + service, arguments);
    }

    private static OutputFile main(ScalaFiles files, Scope scope, String name, String served, List<String> arguments) {
        List<String> doc =
                scope.docLines("Serves " + served + " on SERVER_HOST and SERVER_PORT; examples with --mock.");
        return files.render(scope, name, "serverMain", new MainData(name, doc, scope.support("ServerMain"), arguments));
    }
}
