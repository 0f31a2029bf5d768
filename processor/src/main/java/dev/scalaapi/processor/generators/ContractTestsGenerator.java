package dev.scalaapi.processor.generators;

import com.google.auto.service.AutoService;
import dev.scalaapi.generator.Generator;
import dev.scalaapi.generator.GeneratorContext;
import dev.scalaapi.generator.GeneratorOption;
import dev.scalaapi.processor.examples.WireForms;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.PrettyJson;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes a JUnit class for each tag, which checks a running server against the spec. */
@AutoService(Generator.class)
public final class ContractTestsGenerator implements Generator {
    static final String NAME = "contract-tests";

    /** A line of at most 1000 characters, far below the JVM's limit on a constant. */
    private static final Pattern PIECE = Pattern.compile("[^\\n]{1,1000}\\n?|\\n");

    private static final int MOST_PIECES = 2000;

    record Suite(
            String packageName,
            String classname,
            String table,
            String propertyPrefix,
            boolean successOnly,
            List<Case> tests,
            Map<String, Node> vendorExtensions) {}

    record Case(
            String operationId,
            String nameInTable,
            String title,
            String target,
            List<WireForms.Pair> headers,
            String contentType,
            List<String> body,
            Map<String, Node> vendorExtensions) {}

    /** Optional parameters are sent only with the spec's own examples: a real server may refuse made-up ones. */
    private static final class Verbatim implements ExampleRequest.Notation {
        @Override
        public boolean includes(Parameter parameter) {
            return !parameter.meta().examples().isEmpty();
        }

        @Override
        public String slot(String name, String value) {
            return value;
        }

        @Override
        public String json(Node value) {
            String pretty = PrettyJson.of(value);
            return pretty.lines().count() > MOST_PIECES ? value.toJson() : pretty;
        }

        @Override
        public String text(String text) {
            return text;
        }
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String help() {
        return "Writes JUnit tests that call every operation of a running server and check its answers.";
    }

    @Override
    public List<GeneratorOption> options() {
        return List.of(
                new GeneratorOption(
                        "propertyPrefix",
                        "How the names of the tests' system properties start.",
                        "contract",
                        "[\\w.-]+"),
                new GeneratorOption(
                        "statuses",
                        "Whether any declared status passes, or only a successful one.",
                        "declared",
                        "declared|success"));
    }

    @Override
    public List<String> templates() {
        return List.of("suite");
    }

    @Override
    public void generate(GeneratorContext context) {
        // Only the processor's own context knows the internal classes that the tests stand on.
        RenderContext own = ((GeneratorRun) context).renderContext();
        if (!own.options().client() && !own.options().server()) {
            context.error(Location.NONE, "the generator \"" + NAME + "\" needs client = true or server = true");
            return;
        } else if (!own.classExists().test("org.junit.jupiter.api.Test")) {
            context.error(
                    Location.NONE,
                    "the generator \"" + NAME + "\" writes JUnit tests, and JUnit is not on the class path. Annotate"
                            + " a package under src/test/java, and add the dependency org.junit.jupiter:junit-jupiter");
            return;
        }
        for (Tag tag : context.api().tags()) {
            Suite suite = new Suite(
                    context.packageName() + ".contract",
                    context.className(tag) + "ContractTest",
                    own.qualifiedTableName(tag),
                    context.option("propertyPrefix"),
                    context.option("statuses").equals("success"),
                    tag.operations().stream()
                            .map(operation -> describe(operation, context, own))
                            .toList(),
                    tag.meta().extensions());
            context.write("contract/" + suite.classname() + ".java", context.render("suite", suite));
        }
    }

    private static Case describe(Operation operation, GeneratorContext context, RenderContext own) {
        ExampleRequest request = ExampleRequest.of(operation, context, new Verbatim());
        return new Case(
                context.methodName(operation),
                own.names().operations().method(operation).plain(),
                operation.key(),
                request.target(),
                request.headers(),
                request.contentType(),
                PIECE.matcher(request.body()).results().map(MatchResult::group).toList(),
                operation.meta().extensions());
    }
}
