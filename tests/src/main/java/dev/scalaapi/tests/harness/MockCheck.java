package dev.scalaapi.tests.harness;

import dev.scalaapi.processor.examples.Examples;
import dev.scalaapi.processor.examples.PlainRequests;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.Names;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.Pager;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.client.paging.PagedCall;
import dev.scalaapi.runtime.internal.client.request.ArgumentPlace;
import dev.scalaapi.runtime.internal.http.values.HeaderModels;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.Paging;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;
import scala.Some;

/**
 * Starts the mock of a spec, calls each operation through the generated client's descriptors with example arguments,
 * and counts the answers that decode and satisfy their schema. An operation that pages must also give three pages that end.
 *
 * <pre>MockCheck SPEC_OR_FOLDER [COMPILED]</pre>
 *
 * COMPILED holds {@code NAME/classes} for each spec, generated into {@value UserProject#PACKAGE} with
 * {@code server = true}. Without it, each spec is compiled here.
 */
public final class MockCheck {
    private final Examples examples;
    private final Names names;
    private final ClassLoader loader;
    private final Set<String> served = ConcurrentHashMap.newKeySet();

    /** {@code failures} did not decode; {@code invalid} did, but break a constraint. */
    public record Result(int operations, List<String> failures, List<String> invalid) {}

    private MockCheck(Api api, ClassLoader loader) {
        this.examples = new Examples(api);
        this.names = Names.of(api, new String[0], Edition.FIRST, new Problems());
        this.loader = loader;
    }

    public static void main(String[] args) throws Exception {
        int operations = 0;
        int failures = 0;
        int invalid = 0;
        int uncompiled = 0;
        for (Map.Entry<String, Path> spec : SpecFiles.in(Path.of(args[0])).entrySet()) {
            boolean isCompiled = args.length > 1 && !args[1].isEmpty();
            Path classes = isCompiled ? Path.of(args[1], spec.getKey(), "classes") : compiled(spec.getValue());
            if (classes == null
                    || !Files.exists(
                            classes.resolve(UserProject.PACKAGE.replace('.', '/') + "/server/ApiMain.class"))) {
                System.out.println(spec.getKey() + ": not compiled");
                uncompiled++;
                continue;
            }
            try (URLClassLoader loader = Libraries.loader(List.of(classes), MockCheck.class.getClassLoader())) {
                Result result = of(spec.getValue(), loader);
                System.out.println(spec.getKey() + ": "
                        + summary(
                                result.operations(),
                                result.failures().size(),
                                result.invalid().size()));
                Stream.concat(
                                result.failures().stream().limit(10),
                                result.invalid().stream().limit(3))
                        .forEach(line -> System.out.println("    " + line.substring(0, Math.min(line.length(), 400))));
                operations += result.operations();
                failures += result.failures().size();
                invalid += result.invalid().size();
            }
        }
        System.out.println(
                "In all: " + summary(operations, failures, invalid) + ", " + uncompiled + " specs not compiled");
        System.exit(failures + uncompiled == 0 ? 0 : 1);
    }

    private static @Nullable Path compiled(Path spec) {
        try {
            return UserProject.withSpec(spec).elements("server = true").build().classesFolder();
        } catch (AssertionError e) {
            System.out.println(e.getMessage());
            return null;
        }
    }

    private static String summary(int operations, int failures, int invalid) {
        return (operations - failures) + " of " + operations + " answers decode, " + invalid + " break a constraint";
    }

    /** The loader has the spec's compiled code. */
    public static Result of(Path spec, ClassLoader loader) throws ReflectiveOperationException {
        Api api = SpecFiles.read(spec);
        MockCheck check = new MockCheck(api, loader);
        int count = (int) api.operations().stream()
                .flatMap(Operation::withVariants)
                .filter(MockCheck::isCalled)
                .count();
        Result result = new Result(count, new ArrayList<>(), new ArrayList<>());
        Class<?> main = loader.loadClass(UserProject.PACKAGE + ".server.ApiMain");
        try (ApiServer server = ((ApiServer.Builder) main.getMethod("mock").invoke(null))
                .host("127.0.0.1")
                .port(0)
                .requestLog(RequestLog.none())
                .middleware((context, next) -> {
                    check.served.add(context.operationId());
                    return next.proceed();
                })
                .start()) {
            for (Tag tag : api.tags()) {
                check.callAll(tag, server, result);
            }
        }
        return result;
    }

    private static boolean isCalled(Operation operation) {
        return operation.variant() == null || operation.setsStreamFlag();
    }

    private void callAll(Tag tag, ApiServer server, Result result) throws ReflectiveOperationException {
        String name = UserProject.PACKAGE + ".internal." + names.operations().tag(tag) + "Operations$";
        OperationTable table =
                (OperationTable) loader.loadClass(name).getField("MODULE$").get(null);
        // An example may redirect to any host.
        Caller caller = new Caller(
                table,
                ClientConfig.defaults().withBaseUrlForAll(server.baseUrl()).withMaxRedirects(0));
        for (Operation operation : tag.operationsWithVariants().stream()
                .filter(MockCheck::isCalled)
                .toList()) {
            try {
                List<Violation> violations = call(caller, operation);
                if (!violations.isEmpty()) {
                    result.invalid().add(operation.key() + ": invalid: " + violations);
                }
            } catch (RuntimeException e) {
                result.failures().add(operation.key() + ": " + e.getMessage());
            }
        }
    }

    private List<Violation> call(Caller caller, Operation operation) {
        dev.scalaapi.runtime.support.Operation descriptor = Objects.requireNonNull(caller.table()
                .operationsByName()
                .get(names.operations().method(operation).plain()));
        List<Argument> signature = operation.signature();
        Object[] values = new Object[signature.size()];
        for (int i = 0; i < values.length; i++) {
            Object value = Json.read(descriptor.arguments().get(i).codec(), example(operation, signature.get(i)));
            values[i] = signature.get(i).required() ? value : new Some<>(value);
        }
        if (descriptor.paging() != null) {
            checkPages(caller, descriptor, values);
        }
        served.clear();
        dev.scalaapi.runtime.internal.client.response.CallResult outcome = caller.call(descriptor, values);
        if (!served.contains(descriptor.id())) {
            throw new IllegalStateException("was answered by " + served);
        } else if (descriptor.responseHeaders() != null) {
            HeaderModels.read(descriptor.responseHeaders(), outcome.headers());
        }
        Object value = outcome.value();
        if (value == null || outcome.codec() == null) {
            return List.of();
        }
        Object body = descriptor.result() != null && value instanceof Product branch && branch.productArity() > 0
                ? branch.productElement(0)
                : value;
        if (body instanceof Binary binary) {
            binary.bytes();
        } else if (body instanceof ItemStream<?> items) {
            items.foreach(
                    item -> Objects.requireNonNull(item instanceof ServerSentEvent<?> event ? event.data() : item));
        }
        return Json.validate(outcome.codec(), value, Direction.RESPONSE);
    }

    /** Without the optional parameters, whose examples may name any page. */
    private static void checkPages(Caller caller, dev.scalaapi.runtime.support.Operation descriptor, Object[] values) {
        Object[] needed = values.clone();
        for (int i = 0; i < needed.length; i++) {
            dev.scalaapi.runtime.support.Argument argument =
                    descriptor.arguments().get(i);
            boolean isBody = argument.in() == dev.scalaapi.runtime.support.Argument.In.BODY;
            needed[i] = (argument.isRequired() || isBody) ? values[i] : Option.empty();
        }
        Pager<?, ?> pager = new Pager<>(new PagedCall(caller, descriptor, needed));
        long pages = StreamSupport.stream(pager.pages().spliterator(), false)
                .filter(page -> !page.items().isEmpty())
                .count();
        Paging paging = Objects.requireNonNull(descriptor.paging());
        boolean startsLater = paging.argument() >= 0
                && !Trees.isNull(new ArgumentPlace(descriptor, paging.argument(), paging.inArgument()).read(needed));
        if (pages != 3 && !startsLater) {
            throw new IllegalStateException("has " + pages + " pages");
        }
    }

    private String example(Operation operation, Argument argument) {
        List<Node> candidates = argument.parameter() == null && operation.body() != null
                ? operation.body().content().examples()
                : argument.meta().examples();
        Type type = argument.type();
        if (argument.parameter() == null
                && operation.body() != null
                && !operation
                        .body()
                        .content()
                        .representations()
                        .get(0)
                        .lengths()
                        .isEmpty()) {
            type = operation.body().content().typeOfExample();
        }
        return PlainRequests.example(operation, argument.parameter(), examples.of(type, candidates, true))
                .toJson();
    }
}
