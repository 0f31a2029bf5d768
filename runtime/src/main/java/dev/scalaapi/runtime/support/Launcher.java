package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.server.Cors;
import dev.scalaapi.runtime.internal.server.docs.DocsSite;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.exchange.StartFailure;
import dev.scalaapi.runtime.internal.server.launch.ServiceFinder;
import dev.scalaapi.runtime.internal.server.launch.ServiceFinder.Tag;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.ServerSetup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The work of a generated main: it reads the arguments, fills a builder as a user would, and starts it. */
@SuppressWarnings("SystemOut")
final class Launcher {
    private static final String USAGE = """
            Usage: %s [--mock] [--cors ORIGIN]...
              --mock         answer with the spec's examples; needs no implementation and no credentials
              --cors ORIGIN  let pages of this origin call the server, or all with "*"; a mock allows loopback anyway
              SERVER_HOST    the address to listen on (127.0.0.1)
              SERVER_PORT    the port to listen on (9000; 0 takes a free one)
            """;

    private final String mainName;
    private final List<Tag> tags;
    private final ServiceFinder finder;

    Launcher(Class<?> main, List<Tag> tags) {
        this.mainName = main.getName().replaceFirst("\\$$", "");
        this.tags = tags;
        this.finder =
                new ServiceFinder(main.getClassLoader(), main.getPackageName().replaceFirst("\\.server$", ""));
    }

    /** Gives the exit status. */
    int run(List<String> args) {
        if (args.contains("--help") || args.contains("-h")) {
            System.out.print(USAGE.formatted(mainName));
            return 0;
        }
        String[] origins;
        try {
            origins = originsIn(args);
        } catch (IllegalArgumentException e) {
            System.err.print(e.getMessage() + "\n" + USAGE.formatted(mainName));
            return 2;
        }
        boolean isMock = args.contains("--mock");
        try {
            serve((isMock ? mock() : server()).allowOrigins(origins), isMock ? "Mock listening on " : "Listening on ");
        } catch (StartFailure e) {
            System.err.println(mainName + " did not start.\n" + e.getMessage());
            return 1;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    /** Throws {@link IllegalArgumentException} if an argument is unknown or wrong. */
    private static String[] originsIn(List<String> args) {
        List<String> origins = new ArrayList<>();
        for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (argument.equals("--cors") || argument.startsWith("--cors=")) {
                String list = argument.equals("--cors") && rest.hasNext()
                        ? rest.next()
                        : argument.replaceFirst("--cors=?", "");
                Stream.of(list.split(",", -1)).map(Cors::normalized).forEach(origins::add);
            } else if (!argument.equals("--mock")) {
                throw new IllegalArgumentException("Unknown arguments: " + String.join(" ", args));
            }
        }
        return origins.toArray(String[]::new);
    }

    private static void serve(ApiServer.Builder builder, String greeting) throws InterruptedException {
        try (ApiServer server = builder.start()) {
            String lines = greeting + server.baseUrl();
            if (ServerSettings.of(builder).publishesDocs) {
                String origin = server.baseUrl().replaceFirst("(//[^/]*).*", "$1");
                lines += System.lineSeparator()
                        + (DocsSite.hasPage()
                                ? "Docs at " + origin + DocsSite.PAGE_PATH
                                : "Spec at " + origin + DocsSite.SPEC_PATH + "; for a page at " + DocsSite.PAGE_PATH
                                        + ", " + DocsSite.WEBJAR_ADVICE);
            }
            System.out.println(lines);
            server.join();
        }
    }

    ApiServer.Builder mock() {
        ApiServer.Builder builder = ApiServer.builder().publishDocs();
        ServerSettings.of(builder).allowsLoopbackOrigins = true;
        tags.forEach(tag -> builder.serve(tag.mock().get()));
        return builder;
    }

    /** The setups run first, since they may serve tags themselves. Services are looked for only for the rest. */
    ApiServer.Builder server() {
        ApiServer.Builder builder = ApiServer.builder();
        Set<ServerSetup> applied = Collections.newSetFromMap(new IdentityHashMap<>());
        finder.findAll(ServerSetup.class).forEach(setup -> configure(builder, setup, applied));
        List<RouteTable> served = ServerSettings.of(builder).routes;
        List<String> missing = new ArrayList<>();
        for (Tag tag : tags) {
            if (served.stream().noneMatch(routes -> routes.operations().equals(tag.operations()))) {
                ServiceFinder.Found found = finder.find(tag);
                if (found == null) {
                    missing.add(finder.explainMissing(tag));
                } else {
                    builder.serve(found.routes());
                    if (found.service() instanceof ServerSetup setup) {
                        configure(builder, setup, applied);
                    }
                }
            }
        }
        if (!missing.isEmpty()) {
            throw new StartFailure(String.join("\n", missing) + "\nOr pass --mock to serve the spec's examples.");
        }
        Set<OperationTable> wanted = tags.stream().map(Tag::operations).collect(Collectors.toSet());
        served.removeIf(routes ->
                !wanted.contains(routes.operations()) && !routes.operations().hasWebhooks());
        return builder;
    }

    private static void configure(ApiServer.Builder builder, ServerSetup setup, Set<ServerSetup> applied) {
        try {
            if (applied.add(setup)) {
                setup.configure(builder);
            }
        } catch (Exception e) {
            throw new IllegalStateException(setup.getClass().getName() + " failed to configure the server", e);
        }
    }
}
