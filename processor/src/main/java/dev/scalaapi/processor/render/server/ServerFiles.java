package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.examples.Examples;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.java.JavaFiles;
import dev.scalaapi.processor.render.scala.ScalaFiles;
import dev.scalaapi.processor.render.scala.ScalaScope;
import dev.scalaapi.processor.report.Problems;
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

    /** What a user implements. */
    public static List<OutputFile> services(ScalaFiles files) {
        RenderContext context = files.context();
        Set<String> siblings = siblings(context);
        JavaFiles java = context.options().javaFacades() ? new JavaFiles(context) : null;
        List<OutputFile> out = new ArrayList<>();
        for (Tag tag : context.serviceGroups()) {
            List<ServiceMethod> handlers = ServiceMethod.allOf(context, tag);
            out.add(ScalaService.render(files, files.open("server", siblings), tag, handlers));
            if (java != null) {
                out.add(new JavaService(java, tag, handlers).render());
            }
        }
        return out;
    }

    /** The mains, the mock and the spec to publish. */
    public static List<OutputFile> render(ScalaFiles files, Problems problems) {
        RenderContext context = files.context();
        Set<String> siblings = siblings(context);
        Examples examples = new Examples(context.api());
        AmbiguousRoutes.warn(context.api(), problems);
        examples.warnOfLargeAnswers(problems);
        List<OutputFile> out = new ArrayList<>();
        for (Tag tag : context.api().tags()) {
            out.add(tagMain(files, files.open("server", siblings), tag));
            out.add(MockFile.render(files, tag, examples));
        }
        ScalaScope scope = files.open("server", siblings);
        List<String> mains =
                context.api().tags().stream().map(tag -> mainName(context, tag)).toList();
        out.add(DocumentFile.render(files));
        out.add(main(files, scope, ALL_TAGS, "every operation", mains));
        return out;
    }

    private static Set<String> siblings(RenderContext context) {
        Set<String> siblings = new HashSet<>(Set.of(ALL_TAGS));
        for (Tag tag : context.serviceGroups()) {
            siblings.add(serviceName(context, tag));
            siblings.add(mainName(context, tag));
        }
        return siblings;
    }

    static String serviceName(RenderContext context, Tag tag) {
        return context.names().operations().tag(tag) + (tag.ofWebhooks() ? "Handler" : "Service");
    }

    static String serviceDoc(RenderContext context, Tag tag) {
        return tag.ofWebhooks()
                ? "Receives the API's " + tag.name() + ". Override the methods that you need, and serve its routes."
                : tag.meta().description() + "\n\nImplement it as "
                        + context.packageName(serviceName(context, tag) + "Impl") + " for the generated mains to find.";
    }

    /** A tag's name is never empty, so this is never that of the main for all tags. */
    private static String mainName(RenderContext context, Tag tag) {
        return context.names().operations().tag(tag) + "ApiMain";
    }

    private static OutputFile tagMain(ScalaFiles files, ScalaScope scope, Tag tag) {
        RenderContext context = files.context();
        String service = serviceName(context, tag);
        List<String> arguments = new ArrayList<>(List.of(
                scope.generated("internal", context.tableName(tag)),
                scope.generated("internal", MockFile.name(context, tag)),
                "classOf[" + service + "]"));
        if (context.options().javaFacades()) {
            arguments.add("classOf[" + scope.javadsl("server", List.of(service)) + "]");
            arguments.add("classOf[" + scope.javadsl("server", List.of(service, JavaService.ASYNC)) + "]");
        }
        return main(files, scope, mainName(context, tag), "the operations of " + service, arguments);
    }

    private static OutputFile main(
            ScalaFiles files, ScalaScope scope, String name, String served, List<String> arguments) {
        List<String> doc =
                scope.docLines("Serves " + served + " on SERVER_HOST and SERVER_PORT; examples with --mock.");
        return files.render(scope, name, "serverMain", new MainData(name, doc, scope.support("ServerMain"), arguments));
    }
}
