package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.methods.FailureCase;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Response;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Renders the sealed failures of a client's operations. They stand in an object for each client, where neither a model
 * nor another tag's operation can take their names.
 */
public final class FailureFiles {
    /** The data of the template "failures". */
    public record Data(String classname, List<String> docLines, String suppression, List<Failure> failures) {}

    /**
     * The sealed type of one operation.
     *
     * @param companionParent with its arguments
     * @param declared the runtime's class of what a case is made from
     */
    public record Failure(
            String classname,
            List<String> docLines,
            String parent,
            String companionParent,
            String declared,
            String integer,
            List<Case> cases) {}

    /**
     * One case class.
     *
     * @param status empty for a range or the default, where it is a parameter
     * @param pattern matches the runtime's key of it. The last takes any, lest scalac warn
     */
    public record Case(
            String name, List<String> docLines, String parameters, String status, String pattern, String arguments) {}

    private FailureFiles() {}

    /** The groups that get such an object. */
    static List<Tag> groupsOf(RenderContext context) {
        return context.clientGroups().stream()
                .filter(tag ->
                        context.options().sealedFailures() && !failingIn(tag).isEmpty())
                .toList();
    }

    static String nameOf(RenderContext context, Tag tag) {
        return context.clientName(tag) + "Failures";
    }

    /** The sealed type and its companion, which an operation shares with its variants. */
    static String typeOf(ScalaScope scope, Tag tag, Operation operation) {
        return scope.generated("api", nameOf(scope.context(), tag)) + "." + nameOf(scope.context(), operation);
    }

    static OutputFile render(ScalaFiles files, ScalaScope file, Tag tag) {
        RenderContext context = files.context();
        List<Operation> operations = failingIn(tag);
        ScalaScope body =
                file.with(operations.stream().map(each -> nameOf(context, each)).toList());
        List<Failure> failures =
                operations.stream().map(each -> failure(body, tag, each)).toList();
        List<String> doc =
                file.docLines("The declared failures of the operations of `" + context.clientName(tag) + "`.");
        Data data = new Data(nameOf(context, tag), doc, file.suppression(), failures);
        return files.render(file, data.classname(), "failures", data);
    }

    private static List<Operation> failingIn(Tag tag) {
        return tag.operations().stream()
                .filter(each -> !FailureCase.allOf(each).isEmpty())
                .toList();
    }

    private static String nameOf(RenderContext context, Operation operation) {
        return context.names().operations().classStem(operation.route()) + "Failure";
    }

    private static Failure failure(ScalaScope scope, Tag tag, Operation operation) {
        RenderContext context = scope.context();
        String name = nameOf(context, operation);
        String method = context.names().operations().method(operation).plain();
        List<FailureCase> cases = FailureCase.allOf(operation);
        List<String> members = new ArrayList<>(List.of("from", "unapply", "caseOf", "declared", "status", "body"));
        cases.forEach(each -> members.add(each.name()));
        ScalaScope companion = scope.with(members);
        return new Failure(
                name,
                scope.docLines("A failure that the spec declares for `" + method + "`."),
                scope.name(ScalaMethods.RUNTIME + "ApiFailure"),
                scope.support("FailureCases") + "[" + name + "](" + scope.generated("internal", context.tableName(tag))
                        + ", " + scope.literal(method) + ")",
                companion.support("DeclaredFailure"),
                companion.name("scala.Int"),
                IntStream.range(0, cases.size())
                        .mapToObj(i -> caseOf(companion, cases.get(i), i == cases.size() - 1))
                        .toList());
    }

    private static Case caseOf(ScalaScope scope, FailureCase failure, boolean isLast) {
        Response response = failure.response();
        boolean isExact = response.status().chars().allMatch(Character::isDigit);
        List<String> parameters = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        if (!isExact) {
            parameters.add("status: " + scope.name("scala.Int"));
            arguments.add("declared.status");
        }
        Content content = response.content();
        if (content != null && content.type() != null) {
            String type = scope.type(content.type());
            parameters.add("body: " + type);
            arguments.add("declared.body[" + type + "]");
        }
        return new Case(
                failure.name(),
                scope.docLines(response.meta().description()),
                String.join(", ", parameters),
                isExact ? response.status() : "",
                isLast ? "_" : scope.literal(failure.key()),
                String.join(", ", arguments));
    }
}
